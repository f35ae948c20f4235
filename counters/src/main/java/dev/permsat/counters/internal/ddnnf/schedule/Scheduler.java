package dev.permsat.counters.internal.ddnnf.schedule;

import dev.permsat.core.internal.Parallel;
import dev.permsat.counters.internal.ddnnf.search.Search;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Runs the strategies as an algorithm portfolio (Gomes and Selman, Artificial Intelligence 2001), until one has the solution. A
 * thread always takes the first strategy in the list that is due and free. The search comes last and is always due, so it gets the
 * time that the others leave, and they measure their shares against it.
 *
 * <p>Once a count has lasted, every thread does so. The methods then run side by side, and the remaining threads share the search.
 *
 * @param <T> the result: a count or a circuit node
 */
public final class Scheduler<T> {
    /** A turn of the search ends after so many ticks at the latest, so that its thread sees what the others have done. */
    private static final long LONGEST_TURN = 2_000_000;

    private record Turn<T>(Strategy<T> strategy, long ticks) {}

    private final Task<T> task;
    private final List<Strategy<T>> strategies;
    private final Set<Strategy<T>> busy = new HashSet<>();
    private volatile Optional<Solution<T>> solution = Optional.empty();
    private volatile boolean over;

    /** Whether any thread but the caller's has joined. */
    private volatile boolean helped;

    Scheduler(Task<T> task, List<Strategy<T>> strategies) {
        this.task = task;
        this.strategies = strategies;
    }

    public static <T> Solution<T> solve(Task<T> task) {
        return new Scheduler<>(
                        task,
                        List.of(
                                new CoverStrategy<>(task),
                                new ForwardCheckingStrategy<>(task),
                                new Inprocessing<>(task),
                                new BottomUpStrategy<>(task),
                                new SearchStrategy<>(task)))
                .run();
    }

    Solution<T> run() {
        int threads = task.counts() ? task.searching.threads() : 1;
        long alone = threads == 1 ? Strategy.NEVER : 1 + task.searching.limit("helper delay", 2 * Search.LONG_TICKS);
        // One long SAT call may pass both this time and the first review, which needs all threads for the backbone.
        while (solution.isEmpty() && (task.searched() < alone || isAnyOverdue())) {
            takeTurn(false, alone);
        }
        if (solution.isEmpty()) {
            task.parallel = true;
            try {
                Parallel.forEach(threads, threads, this::workBesideOthers);
            } catch (CancellationException solved) {
                // A loop that fails interrupts its other threads, which ends their turns.
            }
        }
        return solution.orElseThrow();
    }

    private boolean isAnyOverdue() {
        return strategies.stream().anyMatch(strategy -> !strategy.isConcurrent() && strategy.due() <= task.searched());
    }

    /** The caller's thread, number 0, cannot be interrupted by the others, so it leaves the long turns to them. */
    private void workBesideOthers(int thread) {
        if (thread > 0) {
            helped = true;
        }
        try {
            while (!over && solution.isEmpty()) {
                takeTurn(thread == 0 && helped, Strategy.NEVER);
            }
            if (solution.isPresent()) {
                throw new CancellationException();
            }
        } finally {
            over = true;
        }
    }

    private void takeTurn(boolean onlyConcurrent, long until) {
        Turn<T> turn = claim(onlyConcurrent, until);
        Optional<Solution<T>> found = turn.strategy.work(turn.ticks);
        synchronized (this) {
            busy.remove(turn.strategy);
            solution = solution.isPresent() ? solution : found;
        }
    }

    private synchronized Turn<T> claim(boolean onlyConcurrent, long until) {
        long now = task.searched();
        long ticks = Math.min(LONGEST_TURN, until - now);
        for (Strategy<T> strategy : strategies) {
            if (strategy.isConcurrent() || !(onlyConcurrent || busy.contains(strategy))) {
                long wait = strategy.due() - now;
                if (wait <= 0) {
                    busy.add(strategy);
                    return new Turn<>(strategy, ticks);
                }
                ticks = Math.min(ticks, wait);
            }
        }
        throw new IllegalStateException("the search is always due");
    }
}
