package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Computes the weighted model count during the search, without building a circuit. The weights are scaled to integers,
 * so all arithmetic is exact.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 *
 * @param <T> the type of the integers
 */
public final class CountingAlgebra<T> extends RingAlgebra<T> {
    private final Formula formula;
    private final List<T> weight;

    /** By variable, whether both its literals weigh 1, so that it needs no multiplication. */
    private final boolean[] plain;

    private final List<T> factors = new ArrayList<>();

    public CountingAlgebra(Formula formula, IntegerWeights<T> weights) {
        super(weights.ring());
        this.formula = formula;
        weight = Arrays.stream(formula.originals()).map(weights::product).toList();
        plain = new boolean[formula.variables()];
        for (int v = 0; v < plain.length; v++) {
            plain[v] = weight.get(2 * v).equals(ring.one())
                    && weight.get(2 * v + 1).equals(ring.one());
        }
    }

    private CountingAlgebra(CountingAlgebra<T> other) {
        super(other.ring);
        formula = other.formula;
        weight = other.weight;
        plain = other.plain;
    }

    @Override
    public CountingAlgebra<T> fork() {
        return new CountingAlgebra<>(this);
    }

    @Override
    public T conjoin(IntList literals, int from, List<T> parts) {
        factors.clear();
        int doublings = 0;
        for (int at = from; at < literals.size(); at++) {
            int literal = literals.get(at);
            if (literal < 0 && plain[~literal]) {
                doublings += formula.isProjected(~literal) ? 1 : 0;
            } else if (literal < 0) {
                factors.add(either(~literal));
            } else if (!plain[literal >> 1]) {
                factors.add(weight.get(literal));
            }
        }
        T product = ring.product(parts);
        return ring.shiftLeft(factors.isEmpty() ? product : ring.multiply(product, ring.product(factors)), doublings);
    }

    /** All assignments satisfy the clause, except the one that falsifies every literal. */
    @Override
    public T clause(Components components, int component, int[] literals) {
        T all = ring.product(Arrays.stream(literals)
                .mapToObj(literal -> either(literal >> 1))
                .toList());
        return ring.subtract(
                all,
                ring.product(Arrays.stream(literals)
                        .mapToObj(literal -> weight.get(literal ^ 1))
                        .toList()));
    }

    private T either(int variable) {
        return ring.add(weight.get(2 * variable), weight.get(2 * variable + 1));
    }
}
