package dev.permsat.counters.internal.ddnnf.schedule;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.ddnnf.plan.ConstraintSweep;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.search.CountingAlgebra;
import dev.permsat.counters.internal.ddnnf.search.Search;
import dev.permsat.counters.internal.ddnnf.simplify.CountPreservingSimplifier;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A formula to count or to compile, and what the strategies share while they work on it.
 *
 * @param <T> the result: a count or a circuit node
 */
public final class Task<T> {
    /**
     * How many ticks a search for a circuit runs without a rival. A circuit that it finds in seconds must stay the same, since a
     * seed's samples depend on it.
     */
    static final long CIRCUIT_DELAY = 200_000_000;

    /** For the same reason, the backbone of a circuit may always take so many ticks. */
    private static final double CIRCUIT_BACKBONE = 4e8;

    /** Variable elimination can enlarge the formula, so preprocessing gets this multiple of the memory it first needs. */
    private static final int ROOM_TO_GROW = 3;

    /** What runs beside the search takes only one part in so many of its memory, because its cache may be full. */
    private static final int SIDE_SHARE = 8;

    final Formula formula;
    final Function<Formula, Algebra<T>> algebras;

    /** The weights of a count. Without them a circuit is wanted. */
    final Optional<IntegerWeights<T>> weights;

    /** Is often told the ticks of the current search, and may throw. */
    final LongConsumer listener;

    /** The formula's Exactly-One constraints, if it consists of such. Its search then has one plan, and no rival. */
    final Optional<ConstraintSweep> sweep;

    /** The time at which the search has lasted long enough for other means to be considered. */
    final long firstReview;

    // The search stays in memory while other strategies work, so the memory is divided.
    final Budget searching;
    final Budget beside;
    final Budget preparing;

    /** The plan that the search is to follow. Another one makes it start anew. */
    volatile @Nullable Plan followed;

    /** The plan with the best formula, which may not be worth a new start. */
    volatile @Nullable Plan latest;

    /** The strategies that promise to end, each with the ticks that it has agreed to wait. */
    private final Map<Strategy<T>, Double> waiting = new ConcurrentHashMap<>();

    private final AtomicLong searched = new AtomicLong();

    private Task(
            Formula formula,
            Function<Formula, Algebra<T>> algebras,
            Optional<IntegerWeights<T>> weights,
            LongConsumer listener,
            Budget budget) {
        this.formula = formula;
        this.algebras = algebras;
        this.weights = weights;
        this.listener = listener;
        sweep = ConstraintSweep.of(
                formula, weights.isPresent() ? ConstraintSweep.Goal.COUNT : ConstraintSweep.Goal.CIRCUIT, budget);
        firstReview = Math.max(1, budget.limit("first review", Search.LONG_TICKS));
        long needed =
                ROOM_TO_GROW * CountPreservingSimplifier.bytes(formula, weights.isPresent() ? budget.threads() : 1);
        long bytes = sweep.isPresent() ? 0 : Math.min(needed, budget.memory() / 2);
        preparing = budget.withMemory(bytes + 1);
        searching = budget.withMemory(budget.memory() - bytes);
        beside = searching.withMemory(searching.memory() / SIDE_SHARE + 1);
    }

    /** Returns the task of counting a formula. */
    public static <T> Task<T> count(Formula formula, IntegerWeights<T> weights, Budget budget) {
        return new Task<>(
                formula, own -> new CountingAlgebra<>(own, weights), Optional.of(weights), ticks -> {}, budget);
    }

    /** Returns the task of compiling a formula. The listener is often told the ticks of the current search, and may throw. */
    public static <T> Task<T> compile(
            Formula formula, Function<Formula, Algebra<T>> algebras, LongConsumer listener, Budget budget) {
        return new Task<>(formula, algebras, Optional.empty(), listener, budget);
    }

    /**
     * Returns whether only a count is wanted. That allows what would change a circuit: to treat defined existential variables as
     * projection variables, and to work on several threads, in a way that depends on their timing.
     */
    boolean counts() {
        return weights.isPresent();
    }

    int threads() {
        return counts() ? searching.threads() : 1;
    }

    /** Notes that a strategy promises to end, and wants to start at some time. Returns the time at which it may. */
    long await(Strategy<T> strategy, double time) {
        waiting.put(strategy, time);
        return Math.max(counts() ? 0 : beside.limit("circuit delay", CIRCUIT_DELAY), (long) Math.ceil(time));
    }

    void release(Strategy<T> strategy) {
        waiting.remove(strategy);
    }

    /** Returns the ticks after which looking for the backbone, which stops the clock, would keep such a strategy waiting. */
    double patience() {
        double least = waiting.values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
        return Math.max(least, counts() ? 0 : beside.limit("circuit backbone ticks", CIRCUIT_BACKBONE));
    }

    /** Returns the time, which is the ticks (elementary steps) of all searches so far. */
    long searched() {
        return searched.get();
    }

    void advanceTo(long time) {
        searched.accumulateAndGet(time, Math::max);
    }
}
