package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Parallel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Sums the matchings of a graph by frontier-based dynamic programming (Kawahara, Inoue, Iwashita and Minato, IEICE
 * Transactions on Fundamentals, 2017), which physicists call the transfer-matrix method. An instance executes one
 * {@link SweepPlan}.
 *
 * <p>The vertices are taken in the plan's order. The <i>frontier</i> is the set of later vertices that have an earlier
 * neighbour. A <i>state</i> says which of them are already matched, and its value is the total weight of the partial
 * matchings that lead to it.
 *
 * <p>The usual method hashes each state. Here a good share of all subsets is reachable near the widest cut, so states
 * are held in dense arrays called blocks (see {@link BlockLayout}), and only blocks are hashed. Blocks that are all
 * zero, or that cannot be completed, are dropped. The blocks whose keys differ only in the {@link Slots} that a step
 * changes form a group. Groups do not interact, so each is advanced by one thread.
 */
final class Sweep {

    /** The values of all states in which exactly the outer slots {@code matched} are matched. */
    record Block(BitSet matched, int balance, long[] values) {}

    /** A step to the next cut. No value grows in it by more than {@code growth} bits. */
    record Step(List<Move> moves, BlockLayout layout, ValueFormat numbers, DeadEnds deadEnds, int growth) {}

    /** The states at a cut, and the step that leads on from it. */
    record Cut(List<Block> blocks, BlockLayout layout, ValueFormat numbers, Step step) {}

    private final SweepPlan plan;
    private final MatchingGraph graph;
    private final Budget budget;
    private final Slots slots;
    private final BlockPool pool;

    /** Whether the states of past cuts are kept, so that their arrays must not be reused. */
    private boolean recording;

    /**
     * A block that is zero because its terms cancelled still passes on derivatives, so a reversible sweep must keep it.
     */
    private final boolean keepsZeros;
    /** No current coefficient exceeds 2^bits in absolute value. */
    private final AtomicInteger bits = new AtomicInteger();

    private BlockLayout layout;
    private ValueFormat numbers = new ValueFormat(1, 1);
    private List<Block> blocks;
    private int position;

    /** How many rows and how many columns have been swept or are on the frontier: no matching so far is larger. */
    private final int[] reached = new int[2];

    /** Prepares a sweep. If it is {@code reversible}, its cuts serve a {@link RecordedSweep}. */
    Sweep(SweepPlan plan, boolean reversible, Budget budget) {
        this(plan, reversible && plan.graph.hasNegativeWeight(), new Slots(plan.graph, plan.innerSlots), budget);
        blocks = List.of(new Block(new BitSet(), 0, pool.take(1)));
        blocks.get(0).values[0] = 1;
    }

    private Sweep(SweepPlan plan, boolean keepsZeros, Slots slots, Budget budget) {
        this.plan = plan;
        this.graph = plan.graph;
        this.keepsZeros = keepsZeros;
        this.slots = slots;
        this.budget = budget;
        layout = slots.layout();
        pool = new BlockPool(budget);
        blocks = List.of();
    }

    /** Returns a sweep that goes on from this one's cut, with states and a budget of its own. */
    Sweep copy(Budget own) {
        Sweep copy = new Sweep(plan, keepsZeros, slots.copy(), own);
        copy.position = position;
        copy.numbers = numbers;
        copy.bits.set(bits.get());
        System.arraycopy(reached, 0, copy.reached, 0, reached.length);
        copy.blocks = blocks.stream()
                .map(block -> {
                    int words = layout.size(block.balance) * numbers.stride();
                    long[] values = copy.pool.take(words);
                    System.arraycopy(block.values, 0, values, 0, words);
                    return new Block(block.matched, block.balance, values);
                })
                .toList();
        return copy;
    }

    /** Returns how many vertices have been swept. */
    int position() {
        return position;
    }

    /** Lets go of all memory but that of the current states, and returns how much that is. */
    long bytes() {
        return pool.release();
    }

    /** Returns the total weight of the matchings, by size if the graph is graded; or an empty array for zero. */
    BigInteger[] run() {
        double work = plan.work();
        double done = 0;
        while (position < plan.order.length && !blocks.isEmpty()) {
            done += plan.words[position];
            runTo(position + 1);
            budget.report(done / work);
        }
        return IntStream.range(0, blocks.isEmpty() ? 0 : numbers.coefficients())
                .mapToObj(k -> numbers.coefficient(blocks.get(0).values, k))
                .toArray(BigInteger[]::new);
    }

    /** Goes on to a later cut, and returns this sweep. */
    Sweep runTo(int end) {
        for (; position < end; position++) {
            advance(prepare(position), plan.threads(position, budget));
        }
        return this;
    }

    /** Goes on to a later cut, and returns all cuts on the way but that one. */
    List<Cut> recordTo(int end) {
        recording = true;
        List<Cut> cuts = new ArrayList<>();
        for (; position < end; position++) {
            Step step = prepare(position);
            cuts.add(new Cut(blocks, layout, numbers, step));
            advance(step, plan.threads(position, budget));
        }
        return cuts;
    }

    /** Updates the frontier for the vertex at a position, and lists that vertex's moves. */
    private Step prepare(int at) {
        budget.check();
        int vertex = plan.order[at];
        int own = slots.of(vertex);
        int[] around = graph.neighbours()[vertex];
        int[] before = Arrays.stream(around).map(slots::of).toArray();
        reach(vertex);
        slots.leave(vertex);
        for (int partner : around) {
            if (plan.position[partner] > at && slots.of(partner) == Slots.NONE) {
                reach(partner);
                slots.enter(partner);
            }
        }
        BlockLayout next = slots.layout();
        List<Move> moves = new ArrayList<>();
        BigInteger growth = BigInteger.ONE.add(graph.unmatched()[vertex].abs());
        if (own != Slots.NONE) {
            Move.Effect alreadyMatched = new Move.Effect(own, Slots.NONE, Slots.NONE, Slots.NONE);
            moves.add(new Move(alreadyMatched, BigInteger.ONE, Slots.NONE, graph.graded(), slots, layout, next));
        }
        if (graph.unmatched()[vertex].signum() != 0) {
            Move.Effect stayUnmatched = new Move.Effect(Slots.NONE, own, Slots.NONE, Slots.NONE);
            moves.add(new Move(
                    stayUnmatched, graph.unmatched()[vertex], Slots.NONE, graph.graded(), slots, layout, next));
        }
        for (int k = 0; k < around.length; k++) {
            if (plan.position[around[k]] > at) {
                Move.Effect takePartner = new Move.Effect(Slots.NONE, own, before[k], slots.of(around[k]));
                moves.add(new Move(takePartner, graph.weights()[vertex][k], k, graph.graded(), slots, layout, next));
                growth = growth.add(graph.weights()[vertex][k].abs());
            }
        }
        // Each move adds at most one earlier value to a state, so values grow by at most the factor growth, the sum of
        // the moves' absolute weights. With this many limbs no sum can overflow.
        int limbs = Math.max(numbers.limbs(), (bits.get() + growth.bitLength()) / Long.SIZE + 1);
        return new Step(
                moves,
                next,
                new ValueFormat(graph.graded() ? 1 + Math.min(reached[0], reached[1]) : 1, limbs),
                new DeadEnds(plan, at, slots),
                growth.bitLength());
    }

    private void reach(int vertex) {
        reached[vertex < graph.rows() ? 0 : 1] += slots.of(vertex) == Slots.NONE ? 1 : 0;
    }

    private void advance(Step step, int threads) {
        BitSet touched = new BitSet();
        step.moves.forEach(move -> move.addTouched(touched));
        Map<BitSet, List<Block>> byRest = new LinkedHashMap<>(2 * blocks.size());
        for (Block block : blocks) {
            BitSet rest = (BitSet) block.matched.clone();
            rest.andNot(touched);
            byRest.computeIfAbsent(rest, unused -> new ArrayList<>()).add(block);
        }
        List<List<Block>> groups = new ArrayList<>(byRest.values());
        blocks = List.of();
        bits.set(0);
        Parallel.forEach(groups.size(), threads, index -> advance(step, groups.get(index)));
        blocks = groups.stream().flatMap(List::stream).toList();
        layout = step.layout;
        numbers = step.numbers;
        pool.trim();
    }

    /** Replaces the blocks of a group by those that the step makes of them. */
    private void advance(Step step, List<Block> group) {
        Map<BitSet, Block> made = new LinkedHashMap<>();
        for (Block source : group) {
            budget.check();
            for (Move move : step.moves) {
                Move.Mapping mapping = move.mapping(source.balance);
                BitSet matched = mapping.from().length == 0 ? null : move.apply(source.matched);
                if (matched != null && !step.deadEnds.isDead(matched)) {
                    Block target = made.computeIfAbsent(
                            matched,
                            key -> new Block(
                                    key,
                                    mapping.balance(),
                                    pool.take((long) step.layout.size(mapping.balance()) * step.numbers.stride())));
                    step.numbers.accumulate(move, mapping, source.values, numbers, target.values);
                }
            }
            if (!recording) {
                pool.give(source.values);
            }
        }
        group.clear();
        for (Block block : made.values()) {
            int size = step.numbers.bits(block.values, step.layout.size(block.balance));
            if (size < 0 && !keepsZeros) {
                pool.give(block.values);
            } else {
                group.add(block);
                if (size > bits.get()) {
                    bits.accumulateAndGet(size, Math::max);
                }
            }
        }
    }
}
