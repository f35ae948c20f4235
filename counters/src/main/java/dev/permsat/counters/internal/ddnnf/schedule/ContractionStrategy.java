package dev.permsat.counters.internal.ddnnf.schedule;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import dev.permsat.counters.internal.ddnnf.tensor.TensorNetwork;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The contraction of a {@link TensorNetwork}, for a count. Its time is known beforehand, so it waits until that is in proportion to
 * the time so far, and then runs without a pause. Until then it looks for a cheaper contraction, after each review and at
 * geometrically growing intervals.
 *
 * @param <T> the type of the count
 */
final class ContractionStrategy<T> implements Strategy<T> {
    /** The ticks of the search before the first look, and the factor by which they grow from one to the next. */
    private static final long DELAY = 250_000;

    private static final int GROWTH = 4;

    /** The steps of annealing for each tick of the search. */
    private static final int ANNEALING = 4;

    /** A contraction may have this many times fewer terms than the search's decomposition predicts components. */
    private static final double HOPE = 16;

    /** More annealing seldom makes a contraction cheaper by more than this factor. */
    private static final double GAIN = 4;

    /** A decomposition that predicts so many components has tensors that fit in no memory. */
    private static final double HOPELESS = 0x1p46;

    /** The ticks of a run for each one of the search. */
    private static final double RATIO = 2;

    /** The first ticks count for more, up to a limit. They are slow, because the JIT compiler is not done. */
    private static final double EARLY_RATIO = 16;

    private static final double EARLY_CREDIT = 3e7;

    private final Task<T> task;
    private final Budget budget;
    private @Nullable Plan seen;
    private TensorNetwork<T>.@Nullable Planned best;
    private Optional<TensorNetwork<T>> network = Optional.empty();

    /** The least that the network can be hoped to take. */
    private double leastTicks;

    private long nextLook;
    private long start = NEVER;

    ContractionStrategy(Task<T> task) {
        this.task = task;
        budget = task.beside;
        nextLook = task.counts() && task.sweep.isEmpty() && Switch.CONTRACTION.isOn(budget)
                ? 1 + budget.limit("contraction delay", DELAY)
                : NEVER;
    }

    @Override
    public long due() {
        return hasNewPlan() ? 0 : Math.min(start, nextLook);
    }

    @Override
    public Optional<Solution<T>> work(long ticks) {
        long now = task.searched();
        if (best != null && now >= start) {
            return Solution.of(best.formula(), best.count());
        }
        if (seen == null || hasNewPlan()) {
            consider(requireNonNull(task.latest));
        }
        nextLook = network.isPresent() ? GROWTH * now : NEVER;
        network.filter(any -> startFor(leastTicks) < nextLook)
                .flatMap(own -> own.plan(ANNEALING * now))
                .ifPresent(planned -> {
                    leastTicks = planned.ticks() / GAIN;
                    if (startFor(planned.ticks()) < start) {
                        best = planned;
                        start = startFor(planned.ticks());
                    }
                });
        return Optional.empty();
    }

    private void consider(Plan plan) {
        seen = plan;
        network = plan.cost() < budget.limit("contraction cost", HOPELESS)
                ? TensorNetwork.of(plan.formula(), task.weights.orElseThrow(), budget)
                : Optional.empty();
        network.ifPresent(own -> leastTicks = own.ticks(plan.cost() / HOPE));
    }

    @SuppressWarnings("ReferenceEquality") // Each review that has found something makes a new plan.
    private boolean hasNewPlan() {
        return seen != null && seen != task.latest;
    }

    private long startFor(double ticks) {
        return (long) budget.limit("contraction turn", Math.max(ticks / EARLY_RATIO, (ticks - EARLY_CREDIT) / RATIO));
    }
}
