package dev.permsat.counters.internal.ddnnf.schedule;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.diagram.BottomUpCompiler;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@link BottomUpCompiler}, which has a share of the time while a search lasts. It gets most of the time if a
 * decomposition is narrow, yet too wide to promise that the search ends soon. Otherwise it starts later and gets
 * little.
 *
 * @param <T> the result: a count or a circuit node
 */
final class BottomUpStrategy<T> implements Strategy<T> {
    // How many ticks a count runs alone.
    private static final long NARROW_COUNT_DELAY = 20_000_000;
    private static final long COUNT_DELAY = 100_000_000;

    // The ticks of the search for each tick of the diagram.
    private static final double NARROW_RATIO = 0.25;
    private static final double WIDE_RATIO = 16;

    /** A search that is predicted to meet fewer components will end by itself. */
    private static final double WITHIN_REACH = 0x1p31;

    /**
     * A diagram that grows exponentially is the usual failure, so it waits until the search has spent this much for
     * each pair.
     */
    private static final double TICKS_PER_PAIR = 48;

    /** The ticks of the search between two turns. */
    private static final long INTERVAL = 1_000_000;

    private final Task<T> task;
    private final Budget budget;
    private final long delay;
    private final long narrowDelay;
    private @Nullable BottomUpCompiler<T> compiler;
    private long lastTurn;
    private double allowed;
    private long due;

    BottomUpStrategy(Task<T> task) {
        this.task = task;
        budget = task.beside;
        delay = budget.limit("bottom-up delay", task.counts() ? COUNT_DELAY : Task.CIRCUIT_DELAY);
        narrowDelay = task.counts() ? budget.limit("narrow bottom-up delay", NARROW_COUNT_DELAY) : delay;
        due = task.sweep.isEmpty() && Switch.BOTTOM_UP.isOn(budget) ? Math.min(delay, narrowDelay) : NEVER;
        lastTurn = due;
    }

    @Override
    public long due() {
        return due;
    }

    @Override
    public Threads threads() {
        return Threads.ONE;
    }

    /** Catches up with what the search has spent since the last turn. */
    @Override
    public Optional<Solution<T>> work(long ticks) {
        long now = task.searched();
        long elapsed = now - lastTurn;
        lastTurn = now;
        due = now + 1 + budget.limit("bottom-up interval", INTERVAL);
        Plan plan = requireNonNull(task.latest);
        boolean narrow = plan.cost() > budget.limit("bottom-up threshold", WITHIN_REACH)
                && (plan.cost() < Math.scalb(1.0, BottomUpCompiler.NARROW)
                        || (compiler != null && compiler.width() < BottomUpCompiler.NARROW));
        if (now < (narrow ? narrowDelay : delay)) {
            return Optional.empty();
        }
        if (compiler == null) {
            compiler = BottomUpCompiler.of(plan.formula(), task.algebras, task.counts(), budget)
                    .orElse(null);
        }
        if (compiler == null) {
            due = NEVER;
            return Optional.empty();
        }
        allowed += (elapsed + 1) / budget.limit("bottom-up ratio", narrow ? NARROW_RATIO : WIDE_RATIO);
        long pairs = (long) ((now + 1) / budget.limit("ticks per pair", TICKS_PER_PAIR));
        return Solution.of(compiler.formula(), compiler.advance((long) allowed, pairs));
    }
}
