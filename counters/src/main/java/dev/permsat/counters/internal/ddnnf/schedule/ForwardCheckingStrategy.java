package dev.permsat.counters.internal.ddnnf.schedule;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.csp.ForwardChecking;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@link ForwardChecking}, which takes over from a search that lasts. Its effort can be estimated, unlike the
 * search's, so it waits until the search has spent a fixed share of that estimate, and then runs without a pause.
 *
 * @param <T> the result: a count or a circuit node
 */
final class ForwardCheckingStrategy<T> implements Strategy<T> {
    /** The estimated ticks for each one that the search gets first. They take about a quarter of the time each. */
    private static final double RATIO = 32;

    /** A run is given up at this multiple of the estimate. */
    private static final int OVERRUN = 8;

    private final Task<T> task;
    private final Budget budget;
    private @Nullable ForwardChecking<T> waiting;
    private double estimate;
    private long due;

    ForwardCheckingStrategy(Task<T> task) {
        this.task = task;
        budget = task.beside;
        due = task.sweep.isEmpty() && Switch.CSP.isOn(budget) ? task.firstReview : NEVER;
    }

    @Override
    public long due() {
        return due;
    }

    /** The first turn makes the estimate, and the second is the run. */
    @Override
    public Optional<Solution<T>> work(long ticks) {
        due = NEVER;
        if (waiting == null) {
            ForwardChecking.of(task.formula, task.algebras, budget).ifPresent(this::consider);
            return Optional.empty();
        }
        T value = waiting.run((long) (OVERRUN * estimate));
        waiting = null;
        task.release(this);
        return Solution.of(task.formula, value);
    }

    @Override
    public Threads threads() {
        return waiting == null ? Threads.ALL : Threads.ONE;
    }

    /** Asks for a turn if forward checking promises to be quicker than the search. */
    private void consider(ForwardChecking<T> checking) {
        estimate = checking.estimate();
        if (budget.limit("csp estimate", estimate)
                < requireNonNull(task.followed).cost()) {
            waiting = checking;
            due = task.await(this, budget.limit("csp turn", estimate / RATIO));
        }
    }
}
