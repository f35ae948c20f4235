package dev.permsat.counters.internal.ddnnf.schedule;

import static java.util.Objects.requireNonNull;

import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.search.Search;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Search}, by the plan that {@link Inprocessing} has chosen. It takes every formula, and it advances the clock.
 *
 * @param <T> the result: a count or a circuit node
 */
final class SearchStrategy<T> implements Strategy<T> {
    /** A search, and the time at which it began. */
    private record Attempt<T>(Plan plan, Search<T> search, long start) {}

    private final Task<T> task;
    private @Nullable Attempt<T> current;

    SearchStrategy(Task<T> task) {
        this.task = task;
    }

    @Override
    public long due() {
        return 0;
    }

    @Override
    public Optional<Solution<T>> work(long ticks) {
        Attempt<T> attempt = attempt();
        T value = attempt.search.work(ticks);
        task.advanceTo(attempt.start + attempt.search.ticks());
        return Solution.of(attempt.plan.formula(), value);
    }

    @Override
    public Threads threads() {
        return Threads.SPARE;
    }

    @SuppressWarnings("ReferenceEquality") // Only the very same plan lets the search go on.
    private synchronized Attempt<T> attempt() {
        Plan plan = requireNonNull(task.followed);
        if (current == null || current.plan != plan) {
            current = null; // Its cache may fill the memory.
            Search<T> search = plan.search(plan.branching(), task.algebras, task.searching);
            current = new Attempt<>(plan, search.telling(task.listener), task.searched());
        }
        return current;
    }
}
