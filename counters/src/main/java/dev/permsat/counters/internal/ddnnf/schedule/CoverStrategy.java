package dev.permsat.counters.internal.ddnnf.schedule;

import dev.permsat.counters.internal.ddnnf.cover.CoverSweep;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.Optional;

/**
 * The {@link CoverSweep}, for the count of Exactly-One constraints. It is never much slower than the search in the same order, so
 * it has the first turn, and keeps that until it ends or gives up.
 *
 * @param <T> the type of the count
 */
final class CoverStrategy<T> implements Strategy<T> {
    private final Task<T> task;
    private long due;

    CoverStrategy(Task<T> task) {
        this.task = task;
        boolean applies =
                task.counts() && task.sweep.isPresent() && !task.sweep.get().easy();
        due = applies && Switch.COVER.isOn(task.searching) ? 0 : NEVER;
    }

    @Override
    public long due() {
        return due;
    }

    @Override
    public Optional<Solution<T>> work(long ticks) {
        due = NEVER;
        return CoverSweep.count(task.sweep.orElseThrow(), task.weights.orElseThrow(), task.searching)
                .map(count -> new Solution<>(task.formula, count));
    }
}
