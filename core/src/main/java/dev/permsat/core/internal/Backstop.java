package dev.permsat.core.internal;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import java.time.Duration;
import java.util.Optional;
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
        Optional<Duration> remaining = budget.remaining();
        if (remaining.isEmpty()) {
            return work.apply(budget);
        }
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Future<?> running = Parallel.POOL.submit(() -> {
            try {
                outcome.complete(work.apply(budget));
            } catch (Throwable thrown) {
                outcome.completeExceptionally(thrown);
            }
        });
        try {
            return outcome.get(remaining.get().plus(GRACE).toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException failed) {
            throw Parallel.unchecked(requireNonNull(failed.getCause()));
        } catch (java.util.concurrent.TimeoutException late) {
            running.cancel(true);
            throw new LimitException(LimitException.Kind.TIME, "time limit reached");
        } catch (InterruptedException interrupt) {
            running.cancel(true);
            Thread.currentThread().interrupt();
            throw new LimitException(LimitException.Kind.TIME, "interrupted");
        }
    }
}
