package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Parallel;
import dev.permsat.rysersadd.internal.sample.Sampler;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A {@link Sweep} that has kept the states of every cut, and can therefore be run backwards. That gives all marginals
 * at once, by reverse-mode differentiation (Baur and Strassen, Theoretical Computer Science, 1983), and a sample by
 * tracing one path back.
 */
final class RecordedSweep implements Sampler {
    /** An edge, by the numbers of its row and its column among the vertices. */
    record Edge(int row, int column) {}

    private static final int TASKS_PER_THREAD = 8;

    private final SweepPlan plan;
    private final List<Sweep.Cut> cuts = new ArrayList<>();

    /** How many coefficients the result has, which is 0 if there is no matching. */
    private final int coefficients;

    /** For sampling: the blocks of each cut by their keys. */
    private final Map<Integer, Map<BitSet, Sweep.Block>> indices = new HashMap<>();

    RecordedSweep(SweepPlan plan, Budget budget) {
        this.plan = plan;
        coefficients = new Sweep(plan, cuts, budget).run().length;
    }

    /**
     * Returns the total weight of the matchings through each edge at the vertices that are wanted. A state's
     * <i>adjoint</i> is the total weight of the ways to complete it, so that is the sum of value · weight · adjoint
     * over the moves that take the edge.
     *
     * @param bySize a factor for the matchings of each size, or for all of them if the graph is not graded
     */
    Map<Edge, BigInteger> marginals(IntPredicate wanted, IntFunction<BigInteger> bySize, Budget budget) {
        Map<Edge, BigInteger> marginals = new ConcurrentHashMap<>();
        if (coefficients == 0) {
            return marginals;
        }
        List<BigInteger> factors =
                IntStream.range(0, coefficients).mapToObj(bySize).toList();
        int bits = factors.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
        ValueFormat last = new ValueFormat(coefficients, bits / Long.SIZE + 1);
        Adjoints adjoints = new Adjoints(last, Map.of(new BitSet(), last.block(factors)), new AtomicInteger(bits));
        double work = plan.work();
        double done = 0;
        for (int at = cuts.size() - 1; at >= 0; at--) {
            adjoints = stepBack(at, adjoints, wanted, marginals, budget);
            done += plan.words[at];
            budget.report(done / work);
        }
        return marginals;
    }

    /** The adjoints at one cut, by block. None exceeds 2^bits in absolute value. */
    private record Adjoints(ValueFormat numbers, Map<BitSet, long[]> blocks, AtomicInteger bits) {}

    private Adjoints stepBack(
            int at, Adjoints later, IntPredicate wanted, Map<Edge, BigInteger> marginals, Budget budget) {
        Sweep.Cut cut = cuts.remove(at);
        int vertex = plan.order[at];
        List<Move> moves = cut.step().moves();
        ValueFormat numbers = new ValueFormat(
                cut.numbers().coefficients(),
                Math.max(later.numbers.limbs(), (later.bits.get() + cut.step().growth()) / Long.SIZE + 1));
        Adjoints earlier =
                new Adjoints(numbers, new ConcurrentHashMap<>(cut.blocks().size()), new AtomicInteger());
        budget.requireMemory(2L
                * Long.BYTES
                * numbers.stride()
                * cut.blocks().stream()
                        .mapToLong(block -> cut.layout().size(block.balance()))
                        .sum());
        int threads = plan.threads(at, budget);
        int tasks = threads == 1 ? 1 : TASKS_PER_THREAD * threads;
        Parallel.forEach(tasks, threads, task -> {
            Map<Move, InnerProduct> sums = new HashMap<>();
            moves.stream()
                    .filter(move ->
                            move.edge != Slots.NONE && (wanted.test(vertex) || wanted.test(partner(vertex, move))))
                    .forEach(move -> sums.put(move, new InnerProduct(cut.numbers(), later.numbers)));
            for (int index = task; index < cut.blocks().size(); index += tasks) {
                budget.check();
                pull(cut.blocks().get(index), cut, later, earlier, sums);
            }
            sums.forEach((move, sum) -> marginals.merge(
                    new Edge(Math.min(vertex, partner(vertex, move)), Math.max(vertex, partner(vertex, move))),
                    sum.value().multiply(plan.graph.weights()[vertex][move.edge]),
                    BigInteger::add));
        });
        return earlier;
    }

    /**
     * Adds the terms of one block to the sums, and computes its adjoints. Those overwrite its values where they fit.
     */
    private static void pull(
            Sweep.Block block, Sweep.Cut cut, Adjoints later, Adjoints earlier, Map<Move, InnerProduct> sums) {
        Map<Move, long[]> targets = new LinkedHashMap<>();
        for (Move move : cut.step().moves()) {
            Move.Mapping mapping = move.mapping(block.balance());
            BitSet key = mapping.from().length == 0 ? null : move.apply(block.matched());
            long[] next = key == null ? null : later.blocks.get(key);
            if (next != null) {
                targets.put(move, next);
                InnerProduct sum = sums.get(move);
                if (sum != null) {
                    sum.add(move, mapping, block.values(), next);
                }
            }
        }
        int states = cut.layout().size(block.balance());
        int words = states * earlier.numbers.stride();
        long[] own = words <= block.values().length ? block.values() : new long[words];
        Arrays.fill(own, 0, words, 0);
        targets.forEach((move, next) ->
                earlier.numbers.accumulateBack(move, move.mapping(block.balance()), next, later.numbers, own));

        int bits = earlier.numbers.bits(own, states);
        if (bits >= 0) {
            earlier.blocks.put(block.matched(), own);
            earlier.bits.accumulateAndGet(bits, Math::max);
        }
    }

    /** A state, and the move from it that a sample takes. */
    private record Choice(BitSet key, int index, Move move, BigInteger weight) {}

    /** The graph is not graded, no weight is negative, and every row must be matched. */
    @Override
    public int[] draw(SplittableRandom random, Budget budget) {
        int[] columns = new int[plan.graph.rows()];
        BitSet key = new BitSet();
        int index = 0;
        for (int at = cuts.size() - 1; at >= 0; at--) {
            budget.check();
            List<Choice> choices = predecessors(at, key, index);
            Choice choice = choices.get(
                    Sampler.choose(choices.stream().map(Choice::weight).toList(), random));
            if (choice.move.edge != Slots.NONE) {
                int partner = partner(plan.order[at], choice.move);
                columns[Math.min(plan.order[at], partner)] = Math.max(plan.order[at], partner) - columns.length;
            }
            key = choice.key;
            index = choice.index;
        }
        return columns;
    }

    /** Returns the states of a cut that lead to one of the next, each with its share of that state's value. */
    private List<Choice> predecessors(int at, BitSet key, int index) {
        Sweep.Cut cut = cuts.get(at);
        Map<BitSet, Sweep.Block> blocks = indices.computeIfAbsent(
                at,
                first -> cut.blocks().stream().collect(Collectors.toMap(Sweep.Block::matched, Function.identity())));
        List<Choice> choices = new ArrayList<>();
        for (Move move : cut.step().moves()) {
            Sweep.Block block = blocks.get(move.undo(key));
            if (block != null) {
                Move.Mapping mapping = move.mapping(block.balance());
                int place = Arrays.binarySearch(mapping.to(), (char) index);
                if (place >= 0) {
                    BigInteger value = cut.numbers().coefficient(block.values(), mapping.from()[place]);
                    choices.add(new Choice(
                            block.matched(),
                            mapping.from()[place],
                            move,
                            move.edge == Slots.NONE
                                    ? value
                                    : value.multiply(plan.graph.weights()[plan.order[at]][move.edge])));
                }
            }
        }
        return choices;
    }

    private int partner(int vertex, Move move) {
        return plan.graph.neighbours()[vertex][move.edge];
    }
}
