package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighted model counting, marginals and sampling on a d-DNNF circuit.
 *
 * <ul>
 * <li>The count is that of the root, in {@link NodeCounts}.
 * <li>All marginals come from one top-down pass of backpropagation, known as the differential approach (Darwiche,
 *     Journal of the ACM, 2003).
 * <li>A sample descends from the root, and picks a child of each disjunction in proportion to its count, as in KUS
 *     (Sharma, Gupta, Roy and Meel, LPAR 2018). Here each sample has a descent of its own.
 * </ul>
 */
public final class Evaluation {
    private final Nnf nnf;
    private final Cnf problem;
    private final NodeCounts<BigInteger> counts;
    private final IntegerWeights<BigInteger> weights;
    private final int[] span;
    private final Budget budget;
    private long bytes;

    /**
     * Evaluates a circuit under the projection and weights of a problem, whose clauses are ignored. The circuit must
     * mention only projection variables, and be smooth over the weighted ones.
     */
    public Evaluation(Nnf nnf, Cnf problem, Budget budget) {
        this(new NodeCounts<>(nnf, problem, Ring.integers(), budget), problem, budget);
    }

    /** Evaluates a circuit without weights. */
    public Evaluation(Nnf nnf, Budget budget) {
        this(nnf, nnf.scope(), budget);
    }

    private Evaluation(NodeCounts<BigInteger> counts, Cnf problem, Budget budget) {
        this.nnf = counts.nnf;
        this.problem = problem;
        this.counts = counts;
        this.weights = counts.weights;
        this.span = counts.span;
        this.budget = budget;
        this.bytes = counts.bytes;
    }

    /** Returns a copy that shares the counts, for use under another budget or on another thread. */
    public Evaluation under(Budget other) {
        return new Evaluation(counts, problem, other);
    }

    public Rational count() {
        return counts.total(counts.of(nnf.root())).real();
    }

    /** Returns for each projection variable the total weight of the models in which it is true. */
    public SortedMap<Integer, Rational> marginals() {
        // The partial derivative of the total with respect to a node's count is the weight of all ways to extend a
        // model of that node to a model of the root. Parents are visited first, so it is complete when it is read.
        BigInteger[] derivative = new BigInteger[nnf.nodes()];
        Arrays.fill(derivative, BigInteger.ZERO);
        derivative[nnf.root()] = BigInteger.ONE.shiftLeft(counts.freeVariables);
        // For each variable, the weight of the models through its positive literal minus that through its negation.
        Map<Integer, BigInteger> surplus = new HashMap<>();
        for (int node = nnf.root(); node >= 0; node--) {
            budget.check();
            if (nnf.kind[node] == Nnf.LITERAL) {
                BigInteger through = charge(derivative[node].multiply(counts.of(node)));
                surplus.merge(
                        Math.abs(nnf.label[node]), nnf.label[node] > 0 ? through : through.negate(), BigInteger::add);
            } else if (derivative[node].signum() != 0) {
                backpropagate(node, derivative);
            }
            derivative[node] = BigInteger.ZERO;
        }
        // Models that pass through neither literal of a variable come in pairs, one with each value. So the total plus
        // the surplus is exactly twice the weight of the models in which the variable is true.
        BigInteger total = counts.of(nnf.root()).shiftLeft(counts.freeVariables);
        SortedMap<Integer, Rational> marginals = new TreeMap<>();
        projectionVariables()
                .forEach(v -> marginals.put(
                        v,
                        weights.unscale(charge(total.add(surplus.getOrDefault(v, BigInteger.ZERO))
                                        .shiftRight(1)))
                                .real()));
        return marginals;
    }

    /** Returns an endless stream of models, or an empty one if the count is 0. No weight may be negative. */
    public Stream<int[]> samples(long seed) {
        if (weights.anyMatch(weight -> weight.signum() < 0)) {
            throw new IllegalArgumentException("negative weights are no probabilities to sample by");
        }
        SplittableRandom random = new SplittableRandom(seed);
        return counts.of(nnf.root()).signum() == 0 ? Stream.empty() : Stream.generate(() -> sample(random));
    }

    /** Returns what a child contributes to a disjunction's count, after smoothing. */
    private BigInteger share(int disjunction, int child) {
        return counts.of(child).shiftLeft(span[disjunction] - span[child]);
    }

    /** Adds a gate's contribution to the derivative of each of its children, by the chain rule. */
    private void backpropagate(int node, BigInteger[] derivative) {
        int[] children = nnf.children(node);
        if (nnf.kind[node] == Nnf.OR) {
            for (int child : children) {
                derivative[child] = derivative[child].add(derivative[node].shiftLeft(span[node] - span[child]));
            }
            return;
        }
        // A child of a conjunction gets the product of its siblings' counts. Prefix and suffix products find that
        // without dividing by the child's own count, which may be zero.
        BigInteger[] before = new BigInteger[children.length];
        for (int k = 0; k < children.length; k++) {
            before[k] = k == 0 ? derivative[node] : times(before[k - 1], counts.of(children[k - 1]));
        }
        BigInteger after = BigInteger.ONE;
        for (int k = children.length - 1; k >= 0; k--) {
            derivative[children[k]] = derivative[children[k]].add(times(before[k], after));
            after = times(after, counts.of(children[k]));
        }
    }

    /** Draws one model. A variable that the descent does not meet is free, and gets a fair coin toss. */
    private int[] sample(SplittableRandom random) {
        budget.check();
        int[] literal = new int[nnf.variables + 1];
        IntList open = new IntList();
        open.add(nnf.root());
        while (!open.isEmpty()) {
            int node = open.pop();
            if (nnf.kind[node] == Nnf.LITERAL) {
                literal[Math.abs(nnf.label[node])] = nnf.label[node];
            } else if (span[node] > 0 && nnf.kind[node] == Nnf.AND) {
                open.addAll(nnf.children(node));
            } else if (span[node] > 0) {
                BigInteger ticket = uniformBelow(counts.of(node), random);
                int edge = nnf.firstChild[node];
                while ((ticket = ticket.subtract(share(node, nnf.child[edge]))).signum() >= 0) {
                    edge++;
                }
                open.add(nnf.child[edge]);
            }
        }
        return projectionVariables()
                .map(v -> literal[v] != 0 ? literal[v] : random.nextBoolean() ? v : -v)
                .toArray();
    }

    private IntStream projectionVariables() {
        return IntStream.rangeClosed(1, nnf.variables).filter(problem::isShown);
    }

    /** Charges the memory of a number to the budget, and returns the number. */
    private BigInteger charge(BigInteger number) {
        bytes += NodeCounts.bytesOf(number);
        budget.requireMemory(bytes);
        return number;
    }

    private static BigInteger times(BigInteger a, BigInteger b) {
        return b.equals(BigInteger.ONE) ? a : a.multiply(b);
    }

    /** Draws an integer uniformly from 0 to {@code bound - 1}, by rejection sampling. */
    private static BigInteger uniformBelow(BigInteger bound, SplittableRandom random) {
        byte[] bytes = new byte[(bound.bitLength() + 7) / 8];
        while (true) {
            random.nextBytes(bytes);
            BigInteger drawn = new BigInteger(1, bytes).shiftRight(8 * bytes.length - bound.bitLength());
            if (drawn.compareTo(bound) < 0) {
                return drawn;
            }
        }
    }
}
