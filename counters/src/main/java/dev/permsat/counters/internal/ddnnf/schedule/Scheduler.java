package dev.permsat.counters.internal.ddnnf.schedule;

import dev.permsat.core.internal.Parallel;
import dev.permsat.counters.internal.ddnnf.schedule.Strategy.Threads;
import dev.permsat.counters.internal.ddnnf.search.Search;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * Runs the strategies as an algorithm portfolio (Gomes and Selman, Artificial Intelligence 2001), until one has the solution. A
 * thread always takes the first strategy in the list that is due and free. The search comes last and is always due, so it gets the
 * time that the others leave, and they measure their shares against it.
 *
 * <p>Once a count has lasted, every thread does so. The methods then run side by side, and the remaining threads share the search.
 * They all pause for a strategy that has a use for {@linkplain Strategy.Threads#ALL all} of them.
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
    private volatile boolean failed;

    /** Whether any thread but the caller's has joined. */
    private volatile boolean helped;

    Scheduler(Task<T> task, List<Strategy<T>> strategies) {
        this.task = task;
        this.strategies = strategies;
    }

    public static <T> Solution<T> solve(Task<T> task) {
        TryoutStrategy<T> tryout = new TryoutStrategy<>(task);
        return new Scheduler<>(
                        task,
                        List.of(
                                new CoverStrategy<>(task),
                                new ForwardCheckingStrategy<>(task),
                                new LookaheadStrategy<>(task),
                                new ContractionStrategy<>(task),
                                new Inprocessing<>(task, tryout),
                                tryout,
                                new BottomUpStrategy<>(task),
                                new SearchStrategy<>(task)))
                .run();
    }

    Solution<T> run() {
        long alone = task.threads() == 1 ? Strategy.NEVER : 1 + task.searching.limit("helper delay", Search.LONG_TICKS);
        while (solution.isEmpty()) {
            if (task.searched() < alone || isPauseDue()) {
                takeTurn(any -> true, task.searched() < alone ? alone : Strategy.NEVER);
            } else {
                workSideBySide();
            }
        }
        return solution.orElseThrow();
    }

    private void workSideBySide() {
        helped = false;
        try {
            Parallel.forEach(task.threads(), task.threads(), this::workBesideOthers);
        } catch (CancellationException solved) {
            // A loop that fails interrupts its other threads, which ends their turns.
        }
    }

    /**
     * Takes turns until a pause is due, and then searches until the turns of the others are over. The caller's thread, number 0,
     * cannot be interrupted by the others, so it leaves the long turns to them.
     */
    private void workBesideOthers(int thread) {
        if (thread > 0) {
            helped = true;
        }
        try {
            while (!failed && solution.isEmpty() && !(isPauseDue() && isOnlySearching())) {
                takeTurn(
                        need -> need == Threads.SPARE
                                || (need == Threads.ONE && !(thread == 0 && helped) && !isPauseDue()),
                        Strategy.NEVER);
            }
        } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
        }
        if (solution.isPresent()) {
            throw new CancellationException();
        }
    }

    private synchronized boolean isPauseDue() {
        for (Strategy<T> strategy : strategies) {
            if (strategy.threads() == Threads.ALL && strategy.due() <= task.searched()) {
                return true;
            }
        }
        return false;
    }

    private synchronized boolean isOnlySearching() {
        return busy.isEmpty();
    }

    private void takeTurn(Predicate<Threads> allowed, long until) {
        Turn<T> turn = claim(allowed, until);
        Optional<Solution<T>> found = turn.strategy.work(turn.ticks);
        synchronized (this) {
            busy.remove(turn.strategy);
            solution = solution.isPresent() ? solution : found;
        }
    }

    private synchronized Turn<T> claim(Predicate<Threads> allowed, long until) {
        long now = task.searched();
        long ticks = Math.min(LONGEST_TURN, until - now);
        for (Strategy<T> strategy : strategies) {
            if (allowed.test(strategy.threads()) && !busy.contains(strategy)) {
                long wait = strategy.due() - now;
                if (wait <= 0) {
                    if (strategy.threads() != Threads.SPARE) {
                        busy.add(strategy);
                    }
                    return new Turn<>(strategy, ticks);
                }
                ticks = Math.min(ticks, wait);
            }
        }
        throw new IllegalStateException("the search is always due");
    }
}
