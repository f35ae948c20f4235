package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts a d-DNNF's models under assumptions, by recounting only the nodes above the assumed variables (Sundermann,
 * Raab, Heß, Thüm and Schaefer, "Reusing d-DNNFs for efficient feature-model counting", ACM TOSEM 2024). Several
 * threads may ask at once.
 *
 * <p>An assumption moves a variable's weight to one literal: that weighs twice as much, and the other nothing. An
 * unweighted variable then still sums to 2 wherever the circuit leaves it out, and the result is halved once for each
 * assumption.
 *
 * @param <T> the type of the integers in which the weights are counted
 */
public final class CountQueries<T> {
    /** Conjunctions are narrowed to this width, so that a change in one child does not cost a product over all. */
    private static final int WIDTH = 4;

    private final Nnf nnf;
    private final NodeCounts<T> counts;
    private final int[][] parents;
    private final Map<Integer, Integer> nodeOfLiteral = new HashMap<>();

    /** Tables of the changed counts, by node, that no query is using. They hold only nulls. */
    private final Queue<List<@Nullable T>> idle = new ConcurrentLinkedQueue<>();

    /** Prepares a circuit as {@link Evaluation} takes it. */
    public CountQueries(Nnf circuit, Cnf problem, Ring<T> ring, Budget budget) {
        nnf = Reshaping.narrow(circuit, WIDTH);
        counts = new NodeCounts<>(nnf, problem, ring, budget);
        parents = nnf.parents();
        IntStream.range(0, nnf.nodes())
                .filter(node -> nnf.kind[node] == Nnf.LITERAL)
                .forEach(node -> nodeOfLiteral.put(nnf.label[node], node));
    }

    /** Returns the total weight of the models that have some literals of projection variables. */
    public Complex count(int[] literals, Budget budget) {
        Set<Integer> assumed = Arrays.stream(literals).boxed().collect(Collectors.toSet());
        if (assumed.stream().anyMatch(literal -> assumed.contains(-literal))) {
            return Complex.ZERO;
        }
        Ring<T> ring = counts.weights.ring();
        List<@Nullable T> changed = Objects.requireNonNullElseGet(
                idle.poll(), () -> new ArrayList<>(Collections.<@Nullable T>nCopies(nnf.nodes(), null)));
        IntFunction<T> count = node -> Objects.requireNonNullElse(changed.get(node), counts.of(node));
        BitSet touched = new BitSet();
        assumed.stream()
                .flatMap(literal -> Stream.of(literal, -literal))
                .filter(nodeOfLiteral::containsKey)
                .map(nodeOfLiteral::get)
                .forEach(touched::set);
        // Parents come after their children, so each node is recounted once.
        for (int node = touched.nextSetBit(0); node >= 0; node = touched.nextSetBit(node + 1)) {
            budget.check();
            T value = nnf.kind[node] != Nnf.LITERAL
                    ? counts.gate(node, count)
                    : assumed.contains(nnf.label[node]) ? ring.shiftLeft(counts.of(node), 1) : ring.zero();
            if (!value.equals(counts.of(node))) {
                changed.set(node, value);
                for (int parent : parents[node]) {
                    touched.set(parent);
                }
            }
        }
        Complex total = counts.total(count.apply(nnf.root()));
        touched.stream().forEach(node -> changed.set(node, null));
        idle.add(changed);
        return total.multiply(Complex.of(new Rational(BigInteger.ONE, BigInteger.ONE.shiftLeft(assumed.size()))));
    }
}
