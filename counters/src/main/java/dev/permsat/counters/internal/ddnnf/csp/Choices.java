package dev.permsat.counters.internal.ddnnf.csp;

import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Turns the choice of a domain's value into decisions on variables, for an {@link Algebra}. Domains may share
 * variables. The first domain on a path that has a variable gives it its literal.
 *
 * @param <T> a count or a circuit node
 */
final class Choices<T> {
    private final int[][] domains;
    private final int[][] domainsWith;
    private final Algebra<T> algebra;
    private final IntList literals = new IntList();

    Choices(ConstraintNetwork network, int variables, Algebra<T> algebra) {
        this.algebra = algebra;
        domains = network.domains();
        domainsWith = Graph.invert(
                variables, Stream.of(domains).map(Formula::variablesOf).toArray(int[][]::new));
    }

    /**
     * Returns the disjunction of some values of a domain, each conjoined with what was found below it.
     *
     * @param below has one result for each of the values, in their order
     * @param earlier tells the domains whose values were chosen before
     */
    T disjoin(int domain, long values, List<T> below, IntPredicate earlier) {
        // The two values of a variable's own domain need only one literal between them.
        int positions = domains[domain].length == 2 ? 1 : domains[domain].length;
        long unassigned = 0;
        for (int position = 0; position < positions; position++) {
            boolean assigned = false;
            for (int other : domainsWith[domains[domain][position] >> 1]) {
                assigned |= earlier.test(other);
            }
            unassigned |= assigned ? 0 : 1L << position;
        }
        return chain(domains[domain], values, below, unassigned);
    }

    /** Either the first value holds, or it fails and so on. Of several values, none can have been assigned earlier. */
    private T chain(int[] domain, long values, List<T> below, long unassigned) {
        int first = Long.numberOfTrailingZeros(values);
        literals.clear();
        for (long rest = unassigned; rest != 0; rest &= rest - 1) {
            int position = Long.numberOfTrailingZeros(rest);
            literals.add(domain[position] ^ (position == first ? 0 : 1));
        }
        T holds = algebra.conjoin(literals, 0, below.subList(0, 1));
        if (below.size() == 1) {
            return holds;
        }
        T others = chain(domain, values & (values - 1), below.subList(1, below.size()), unassigned & ~(1L << first));
        literals.clear();
        literals.add(domain[first] ^ 1);
        return algebra.decide(domain[first] >> 1, holds, algebra.conjoin(literals, 0, List.of(others)));
    }
}
