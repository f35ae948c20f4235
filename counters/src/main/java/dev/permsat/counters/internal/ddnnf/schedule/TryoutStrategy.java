package dev.permsat.counters.internal.ddnnf.schedule;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A short search with a plan's {@linkplain Plan#alternative() other heuristic}. After a review, a count often ends at once, so there
 * the main search goes first. For a circuit it cannot, because the samples of a seed depend on which search ends.
 *
 * @param <T> the result: a count or a circuit node
 */
final class TryoutStrategy<T> implements Strategy<T> {
    /** The main search first has one tick for every so many of this one. */
    private static final int HEAD_START = 4;

    private final Task<T> task;
    private final Budget budget;
    private @Nullable Plan plan;
    private long effort;
    private long due = NEVER;

    TryoutStrategy(Task<T> task) {
        this.task = task;
        budget = task.searching;
    }

    /** Asks for a turn of so many ticks, if a plan has another heuristic. */
    void propose(Plan latest, long ticks) {
        if (latest.alternative().isPresent() && Switch.TRYOUT.isOn(budget)) {
            plan = latest;
            effort = budget.limit("tryout ticks", ticks);
            due = task.counts() ? task.searched() + budget.limit("tryout delay", effort / HEAD_START) : 0;
        }
    }

    @Override
    public long due() {
        return due;
    }

    @Override
    public Optional<Solution<T>> work(long ticks) {
        due = NEVER;
        Plan own = requireNonNull(plan);
        return Solution.of(
                own.formula(),
                own.search(own.alternative().orElseThrow(), task.algebras, budget)
                        .caching(task.beside.memory())
                        .work(effort));
    }

    @Override
    public Threads threads() {
        return Threads.ONE;
    }
}
