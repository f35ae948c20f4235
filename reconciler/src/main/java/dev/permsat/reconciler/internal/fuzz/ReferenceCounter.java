package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.internal.Rewrites;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The reference implementation that gives the fuzzer its true counts: DPLL with decomposition into components (Bayardo
 * and Pehoushek, AAAI 2000) and a cache of their counts, for projected and weighted formulas too. It is slow, but short
 * enough to verify by reading, and it shares no code with the counters that it judges.
 */
public final class ReferenceCounter {
    /** An estimate of the memory that one clause takes in the cache. */
    private static final int BYTES_PER_CLAUSE = 100;

    private final Cnf cnf;
    private final Budget budget;
    private final Map<Set<Set<Integer>>, Complex> cache = new HashMap<>();
    private long bytes;

    private ReferenceCounter(Cnf cnf, Budget budget) {
        this.cnf = cnf;
        this.budget = budget;
    }

    public static Complex count(Cnf cnf, Budget budget) {
        Set<Set<Integer>> clauses = Rewrites.clauses(cnf).stream()
                .map(clause -> Set.copyOf(Arrays.stream(clause).boxed().toList()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new ReferenceCounter(cnf, budget)
                .count(
                        clauses,
                        IntStream.rangeClosed(1, cnf.variables()).boxed().collect(Collectors.toSet()));
    }

    /** Counts the models of some clauses over a set of variables, which includes all that occur in the clauses. */
    private Complex count(Set<Set<Integer>> clauses, Set<Integer> variables) {
        if (clauses.contains(Set.of())) {
            return Complex.ZERO;
        }
        Complex product = Complex.ONE;
        Set<Integer> free = new HashSet<>(variables);
        for (Set<Set<Integer>> component : components(clauses)) {
            occurrences(component).keySet().forEach(free::remove);
            product = product.multiply(countComponent(component));
        }
        for (int v : free) {
            product = cnf.isShown(v) ? product.multiply(cnf.complexWeight(v).add(cnf.complexWeight(-v))) : product;
        }
        return product;
    }

    /**
     * Counts a connected set of clauses. It assigns the literals of its unit clauses, or else branches on the commonest
     * projection variable, or else on the commonest existential variable.
     */
    private Complex countComponent(Set<Set<Integer>> clauses) {
        Complex count = cache.get(clauses);
        if (count != null) {
            return count;
        }
        budget.check();
        bytes += (long) BYTES_PER_CLAUSE * clauses.size();
        budget.requireMemory(bytes);
        Map<Integer, Integer> occurrences = occurrences(clauses);
        Set<Integer> units = clauses.stream()
                .filter(clause -> clause.size() == 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        if (units.isEmpty()) {
            int v = Collections.max(
                    occurrences.keySet(), Comparator.comparing(cnf::isShown).thenComparing(occurrences::get));
            Complex high = branch(clauses, occurrences.keySet(), Set.of(v));
            // An existential variable is chosen only if the component has no projection variable. Each branch is then
            // zero or one, and a non-zero branch is the whole count.
            count = !cnf.isShown(v) && !high.equals(Complex.ZERO)
                    ? high
                    : high.add(branch(clauses, occurrences.keySet(), Set.of(-v)));
        } else {
            count = units.stream().anyMatch(literal -> units.contains(-literal))
                    ? Complex.ZERO
                    : branch(clauses, occurrences.keySet(), units);
        }
        cache.put(clauses, count);
        return count;
    }

    /** Returns the total weight of the models in which some literals hold. */
    private Complex branch(Set<Set<Integer>> clauses, Set<Integer> variables, Set<Integer> literals) {
        Set<Set<Integer>> rest = clauses.stream()
                .filter(clause -> clause.stream().noneMatch(literals::contains))
                .map(clause -> clause.stream().anyMatch(literal -> literals.contains(-literal))
                        ? clause.stream()
                                .filter(literal -> !literals.contains(-literal))
                                .collect(Collectors.toUnmodifiableSet())
                        : clause)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Integer> others = variables.stream()
                .filter(v -> !literals.contains(v) && !literals.contains(-v))
                .collect(Collectors.toSet());
        return literals.stream()
                .filter(literal -> cnf.isShown(Math.abs(literal)))
                .map(cnf::complexWeight)
                .reduce(count(rest, others), Complex::multiply);
    }

    private static Map<Integer, Integer> occurrences(Set<Set<Integer>> clauses) {
        Map<Integer, Integer> occurrences = new HashMap<>();
        clauses.forEach(clause -> clause.forEach(literal -> occurrences.merge(Math.abs(literal), 1, Integer::sum)));
        return occurrences;
    }

    /** Splits clauses into connected components, where two clauses are connected if they share a variable. */
    private static List<Set<Set<Integer>>> components(Set<Set<Integer>> clauses) {
        Map<Integer, List<Set<Integer>>> clausesWith = new HashMap<>();
        clauses.forEach(clause -> clause.forEach(literal -> clausesWith
                .computeIfAbsent(Math.abs(literal), v -> new ArrayList<>())
                .add(clause)));
        List<Set<Set<Integer>>> components = new ArrayList<>();
        for (Set<Integer> seed : clauses) {
            Set<Set<Integer>> component = new LinkedHashSet<>();
            for (Deque<Integer> open = new ArrayDeque<>(seed); !open.isEmpty(); ) {
                for (Set<Integer> clause :
                        Objects.requireNonNullElse(clausesWith.remove(Math.abs(open.pop())), List.<Set<Integer>>of())) {
                    if (component.add(clause)) {
                        open.addAll(clause);
                    }
                }
            }
            if (!component.isEmpty()) {
                components.add(component);
            }
        }
        return components;
    }
}
