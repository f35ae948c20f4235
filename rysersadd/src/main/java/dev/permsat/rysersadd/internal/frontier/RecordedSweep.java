package dev.permsat.rysersadd.internal.frontier;

import static java.util.Objects.requireNonNullElseGet;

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
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A {@link Sweep} that is run backwards, over the states of every cut, which are kept or come from {@link Checkpoints}.
 * That gives all marginals at once, by reverse-mode differentiation (Baur and Strassen, Theoretical Computer Science,
 * 1983), and a sample by tracing one path back.
 */
final class RecordedSweep implements Sampler {
    /** An edge, by the numbers of its row and its column among the vertices. */
    record Edge(int row, int column) {}

    private static final int TASKS_PER_THREAD = 8;

    private final SweepPlan plan;

    /** Every cut, or none if they are computed again for each use. */
    private final List<Sweep.Cut> kept;

    /** For sampling: the blocks of each cut by their keys. */
    private final Map<Integer, Map<BitSet, Sweep.Block>> indices = new HashMap<>();

    private RecordedSweep(SweepPlan plan, List<Sweep.Cut> kept) {
        this.plan = plan;
        this.kept = kept;
    }

    /** Returns a sampler that keeps every cut, so that a sample needs no sweep. */
    static Sampler kept(SweepPlan plan, Budget budget) {
        return new RecordedSweep(plan, new Sweep(plan, true, budget).recordTo(plan.order.length));
    }

    /** Returns a sweep that keeps nothing between uses. Its samples are those of {@link #kept}. */
    static RecordedSweep checkpointed(SweepPlan plan) {
        return new RecordedSweep(plan, List.of());
    }

    private void rewind(ObjIntConsumer<Sweep.Cut> visitor, Budget budget) {
        if (kept.isEmpty()) {
            Checkpoints.rewind(plan, visitor, budget);
        }
        for (int at = kept.size() - 1; at >= 0; at--) {
            visitor.accept(kept.get(at), at);
        }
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
        AtomicReference<Adjoints> adjoints = new AtomicReference<>();
        double work = plan.work();
        DoubleAdder done = new DoubleAdder();
        rewind(
                (cut, at) -> {
                    Adjoints later = requireNonNullElseGet(
                            adjoints.get(), () -> last(cut.step().numbers().coefficients(), bySize));
                    adjoints.set(stepBack(cut, at, later, wanted, marginals, budget));
                    done.add(plan.words[at]);
                    budget.report(done.sum() / work);
                },
                budget);
        return marginals;
    }

    private static Adjoints last(int coefficients, IntFunction<BigInteger> bySize) {
        List<BigInteger> factors =
                IntStream.range(0, coefficients).mapToObj(bySize).toList();
        int bits = factors.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
        ValueFormat numbers = new ValueFormat(coefficients, bits / Long.SIZE + 1);
        return new Adjoints(numbers, Map.of(new BitSet(), numbers.block(factors)), new AtomicInteger(bits));
    }

    /** The adjoints at one cut, by block. None exceeds 2^bits in absolute value. */
    private record Adjoints(ValueFormat numbers, Map<BitSet, long[]> blocks, AtomicInteger bits) {}

    private Adjoints stepBack(
            Sweep.Cut cut,
            int at,
            Adjoints later,
            IntPredicate wanted,
            Map<Edge, BigInteger> marginals,
            Budget budget) {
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

    /** The state that a sample has been traced back to, by its block and its place there. */
    private static final class State {
        BitSet key = new BitSet();
        int index;
    }

    /** The graph is not graded, no weight is negative, and every row must be matched. */
    @Override
    public int[] draw(SplittableRandom random, Budget budget) {
        int[] columns = new int[plan.graph.rows()];
        State state = new State();
        rewind(
                (cut, at) -> {
                    budget.check();
                    List<Choice> choices = predecessors(cut, at, state.key, state.index);
                    Choice choice = choices.get(
                            Sampler.choose(choices.stream().map(Choice::weight).toList(), random));
                    if (choice.move.edge != Slots.NONE) {
                        int partner = partner(plan.order[at], choice.move);
                        columns[Math.min(plan.order[at], partner)] = Math.max(plan.order[at], partner) - columns.length;
                    }
                    state.key = choice.key;
                    state.index = choice.index;
                },
                budget);
        return columns;
    }

    /** Returns the states of a cut that lead to one of the next, each with its share of that state's value. */
    private List<Choice> predecessors(Sweep.Cut cut, int at, BitSet key, int index) {
        Map<BitSet, Sweep.Block> blocks =
                kept.isEmpty() ? byKey(cut) : indices.computeIfAbsent(at, first -> byKey(cut));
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

    private static Map<BitSet, Sweep.Block> byKey(Sweep.Cut cut) {
        return cut.blocks().stream().collect(Collectors.toMap(Sweep.Block::matched, Function.identity()));
    }

    private int partner(int vertex, Move move) {
        return plan.graph.neighbours()[vertex][move.edge];
    }
}
