package dev.permsat.core.internal;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Keeps a time limit without the help of the work that it limits. */
public final class Backstop {
    /** Work that polls its budget ends within this time, and can then tidy up and give its own reason. */
    private static final Duration GRACE = Duration.ofMillis(400);

    private Backstop() {}

    /**
     * Does some work, on another thread if there is a time limit. If that has not ended just after the limit, it is
     * interrupted and left behind, to stop when it next polls; what it then returns or throws is dropped.
     */
    public static <T> T within(Budget budget, Function<Budget, T> work) {
        return budget.remaining().isEmpty() ? work.apply(budget) : within(budget, new CompletableFuture<>(), work);
    }

    /** As above; but once {@code stop} gives a reason, the work is ended in the same way, as refused for that reason. */
    public static <T> T within(Budget budget, CompletableFuture<String> stop, Function<Budget, T> work) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Future<?> running = Parallel.POOL.submit(() -> {
            try {
                outcome.complete(work.apply(budget));
            } catch (Throwable thrown) {
                outcome.completeExceptionally(thrown);
            }
        });
        if (await(
                        CompletableFuture.anyOf(outcome, stop),
                        budget.remaining().orElse(Duration.ofDays(36_500)).plus(GRACE))
                && !outcome.isDone()) {
            running.cancel(true);
            await(outcome, GRACE);
            throw new LimitException(LimitException.Kind.REFUSED, stop.join());
        }
        if (!outcome.isDone()) {
            running.cancel(true);
            throw new LimitException(
                    LimitException.Kind.TIME,
                    Thread.currentThread().isInterrupted() ? "interrupted" : "time limit reached");
        }
        try {
            return outcome.join();
        } catch (java.util.concurrent.CompletionException failed) {
            throw Parallel.unchecked(requireNonNull(failed.getCause()));
        }
    }

    /** Returns whether something has happened within so long. An interrupt ends the wait, and stays set. */
    private static boolean await(Future<?> event, Duration longest) {
        try {
            event.get(longest.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | java.util.concurrent.TimeoutException seenBelow) {
            // The future itself says which.
        }
        return event.isDone();
    }
}
