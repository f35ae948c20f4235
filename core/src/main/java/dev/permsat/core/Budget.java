package dev.permsat.core;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * The time, memory and threads that a computation may use. It is immutable, and may be shared between threads.
 *
 * <p>A computation polls {@link #check()} and asks {@link #requireMemory(long)} before it grows a large table, so it
 * ends in a {@link LimitException} before it can exhaust the heap that it shares with others.
 */
public final class Budget {
    private static final long NEVER = Long.MAX_VALUE;
    private static final long ORIGIN = System.nanoTime();

    private final long deadline;
    private final long memory;
    private final int threads;
    private final DoubleConsumer progress;

    private Budget(long deadline, long memory, int threads, DoubleConsumer progress) {
        this.deadline = deadline;
        this.memory = memory;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns a budget with no time limit, two thirds of the heap and every processor. */
    public static Budget standard() {
        Runtime runtime = Runtime.getRuntime();
        return new Budget(NEVER, runtime.maxMemory() / 3 * 2, runtime.availableProcessors(), fraction -> {});
    }

    /** Returns this budget, ending no later than so long from now. */
    public Budget withTimeout(Duration timeout) {
        long end = timeout.toDays() > 36_500 ? NEVER : now() + timeout.toNanos();
        return new Budget(Math.min(deadline, end), memory, threads, progress);
    }

    public Budget withMemory(long bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("memory must be positive");
        }
        return new Budget(deadline, bytes, threads, progress);
    }

    public Budget withThreads(int count) {
        if (count <= 0) {
            throw new IllegalArgumentException("threads must be positive");
        }
        return new Budget(deadline, memory, count, progress);
    }

    /** Returns this budget with a listener for the share of the work done, from 0 to 1. Any thread may call it. */
    public Budget withProgress(DoubleConsumer listener) {
        return new Budget(deadline, memory, threads, listener);
    }

    public long memory() {
        return memory;
    }

    public int threads() {
        return threads;
    }

    /** Returns the time left, if there is a limit. */
    public Optional<Duration> remaining() {
        return deadline == NEVER ? Optional.empty() : Optional.of(Duration.ofNanos(Math.max(0, deadline - now())));
    }

    /** Throws a {@link LimitException} if the time is up or the calling thread is interrupted. */
    public void check() {
        if (deadline != NEVER && now() >= deadline) {
            throw new LimitException(LimitException.Kind.TIME, "time limit reached");
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new LimitException(LimitException.Kind.TIME, "interrupted");
        }
    }

    /** Throws a {@link LimitException} unless a computation may hold so many bytes in all. */
    public void requireMemory(long bytes) {
        if (bytes > memory) {
            String limit = memory >= 1 << 20 ? (memory >> 20) + " MB" : memory + " bytes";
            throw new LimitException(LimitException.Kind.MEMORY, "needs more than " + limit + " of memory");
        }
    }

    /** Tells the listener what share of the work is done. */
    public void report(double fraction) {
        progress.accept(fraction);
    }

    private static long now() {
        return System.nanoTime() - ORIGIN;
    }
}
