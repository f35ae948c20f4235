package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The weighted count of every node of a d-DNNF, found bottom-up. A conjunction multiplies, which decomposability
 * justifies, and a disjunction adds, which determinism justifies (Darwiche, Journal of Applied Non-Classical Logics,
 * 2001). It is immutable.
 *
 * <p>Smoothing is implicit. The count of a node is over {@code span[node]} variables. A disjunction takes the greatest
 * span of its children, and doubles a child's count once for each variable that the child lacks. That is exact only for
 * unweighted variables, so the circuit must be smooth over the others. All arithmetic is on integers, by way of
 * {@link IntegerWeights}.
 *
 * @param <T> the type of the integers
 */
final class NodeCounts<T> {
    private static final int BYTES_PER_NUMBER = 80;

    final Nnf nnf;
    final IntegerWeights<T> weights;

    /** For each node, the number of variables that it would mention after smoothing. */
    final int[] span;

    /** The number of projection variables outside the root's span. Each of them doubles the count. */
    final int freeVariables;

    /** The memory that the counts take. */
    final long bytes;

    private final List<T> counts;

    /** Counts under the projection and weights of a problem. The circuit must mention only projection variables. */
    NodeCounts(Nnf nnf, Cnf problem, Ring<T> ring, Budget budget) {
        this.nnf = nnf;
        weights = new IntegerWeights<>(problem, ring);
        span = new int[nnf.nodes()];
        counts = new ArrayList<>(nnf.nodes());
        long total = 0;
        for (int node = 0; node < span.length; node++) {
            budget.check();
            span[node] = nnf.kind[node] == Nnf.LITERAL ? 1 : 0;
            for (int edge = nnf.firstChild[node]; edge < nnf.firstChild[node + 1]; edge++) {
                span[node] = nnf.kind[node] == Nnf.AND
                        ? span[node] + span[nnf.child[edge]]
                        : Math.max(span[node], span[nnf.child[edge]]);
            }
            counts.add(nnf.kind[node] == Nnf.LITERAL ? weights.of(nnf.label[node]) : gate(node, counts::get));
            total += bytesOf(ring.pack(of(node)));
            budget.requireMemory(total);
        }
        bytes = total;
        freeVariables = (int) IntStream.rangeClosed(1, nnf.variables)
                        .filter(problem::isShown)
                        .count()
                - span[nnf.root()];
    }

    static long bytesOf(BigInteger number) {
        return BYTES_PER_NUMBER + (long) number.bitLength() / Byte.SIZE;
    }

    T of(int node) {
        return counts.get(node);
    }

    /** Returns the problem's count, given that of the root. */
    Complex total(T root) {
        return weights.unscale(weights.ring().shiftLeft(root, freeVariables));
    }

    /** Returns the count of a conjunction or a disjunction, given those of its children. */
    T gate(int node, IntFunction<T> count) {
        Ring<T> ring = weights.ring();
        T sum = ring.zero();
        List<T> factors =
                new ArrayList<>(nnf.kind[node] == Nnf.AND ? nnf.firstChild[node + 1] - nnf.firstChild[node] : 0);
        for (int edge = nnf.firstChild[node]; edge < nnf.firstChild[node + 1]; edge++) {
            T value = count.apply(nnf.child[edge]);
            if (nnf.kind[node] == Nnf.OR) {
                sum = ring.add(sum, ring.shiftLeft(value, span[node] - span[nnf.child[edge]]));
            } else if (value.equals(ring.zero())) {
                return value;
            } else if (!value.equals(ring.one())) {
                factors.add(value);
            }
        }
        return nnf.kind[node] == Nnf.OR ? sum : ring.product(factors);
    }
}
