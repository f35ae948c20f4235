package dev.permsat.counters.internal.ddnnf.schedule;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.plan.LookaheadBranching;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.search.Search;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Lookahead;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A second search, with a {@link LookaheadBranching}, for a wide formula of mostly ternary clauses. It waits until the first has
 * spent a fixed share of its estimate, and then runs without a pause.
 *
 * @param <T> the result: a count or a circuit node
 */
final class LookaheadStrategy<T> implements Strategy<T> {
    /** A decomposition that predicts fewer components guides a search better than lookahead does. */
    private static final double WIDE = 0x1p80;

    private static final double TERNARY_SHARE = 0.75;

    /** The estimated ticks for each one that the first search gets before. */
    private static final double RATIO = 16;

    /** A run is given up at this multiple of the estimate, which misses the few branches that have models. */
    private static final int OVERRUN = 64;

    private final Task<T> task;
    private final Budget budget;
    private @Nullable Plan plan;
    private double estimate;
    private long due;

    LookaheadStrategy(Task<T> task) {
        this.task = task;
        budget = task.beside;
        due = task.sweep.isEmpty() && Switch.LOOKAHEAD.isOn(budget) ? task.firstReview : NEVER;
    }

    @Override
    public long due() {
        return due;
    }

    /** The first turn makes the estimate, and the second is the run. */
    @Override
    public Optional<Solution<T>> work(long ticks) {
        due = NEVER;
        if (plan == null) {
            plan = requireNonNull(task.latest);
            if (suits(plan)) {
                estimate = Lookahead.estimate(plan.formula(), budget);
                due = task.await(this, budget.limit("lookahead turn", estimate / RATIO));
            }
            return Optional.empty();
        }
        task.release(this);
        Search<T> search = plan.search(
                        new LookaheadBranching(plan.formula(), plan.branching(), budget), task.algebras, task.searching)
                .caching(budget.memory())
                .telling(task.listener);
        return Solution.of(
                plan.formula(),
                search.workTogether(budget.limit("lookahead ticks", (long) (OVERRUN * estimate)), task.threads()));
    }

    private boolean suits(Plan candidate) {
        Formula formula = candidate.formula();
        return !formula.hasExistential()
                && candidate.cost() >= budget.limit("lookahead cost", WIDE)
                && Arrays.stream(formula.clauses())
                                .filter(clause -> clause.length == 3)
                                .count()
                        >= budget.limit("ternary share", TERNARY_SHARE) * formula.clauses().length;
    }
}
