package dev.permsat.rysersadd.internal.diagram;

import dev.permsat.core.Budget;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One attempt at a whole-diagram operation: what its workers have in common, and how they stop each other. */
final class Operation {
    /** Unwinds an attempt that the kernel will make again. It is control flow, so it has no stack trace. */
    static final class Stop extends RuntimeException {
        enum Reason {
            /** The table, or the memory for large leaves, is full. */
            FULL,
            /** The operation has proved long enough to share between threads. */
            LONG
        }

        final Reason reason;

        Stop(Reason reason) {
            super(null, null, false, false);
            this.reason = reason;
        }
    }

    /** A subproblem that another thread may take. */
    final class Part extends RecursiveAction {
        private final int op;
        private final int level;
        private final int f;
        private final int g;
        private int result;

        Part(int op, int level, int f, int g) {
            this.op = op;
            this.level = level;
            this.f = f;
            this.g = g;
        }

        @Override
        protected void compute() {
            try {
                rethrowFailure();
                result = ((Crew.Member) Thread.currentThread())
                        .worker
                        .join(Operation.this)
                        .applyBelow(op, level, f, g);
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        }

        int result() {
            rethrowFailure();
            return result;
        }
    }

    final OperationCache cache;
    final int lastSummed;
    boolean shared;

    private final Budget budget;
    private final AtomicLong leafRoom;

    /** How many summed variables lie above each level, up to the one after the last. */
    private final int[] summedAbove;

    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private int pollsAlone;

    /** It stops as {@code LONG} after so many polls, unless it is shared by then; 0 means never. */
    Operation(OperationCache cache, int[] summed, AtomicLong leafRoom, int pollsAlone, Budget budget) {
        this.cache = cache;
        this.leafRoom = leafRoom;
        this.pollsAlone = pollsAlone;
        this.budget = budget;
        int last = -1;
        for (int level : summed) {
            last = Math.max(last, level);
        }
        lastSummed = last;
        summedAbove = new int[last + 2];
        for (int level : summed) {
            summedAbove[level + 1] = 1;
        }
        for (int level = 0; level <= last; level++) {
            summedAbove[level + 1] += summedAbove[level];
        }
    }

    boolean sums(int level) {
        return summedAbove[level + 1] > summedAbove[level];
    }

    /** Returns how many summed variables lie strictly between two levels, the upper of which may be -1. */
    int summedBetween(int upper, int lower) {
        return summedAbove[Math.min(lower, lastSummed + 1)] - summedAbove[upper + 1];
    }

    Part fork(int op, int level, int f, int g) {
        Part part = new Part(op, level, f, g);
        var unused = part.fork();
        return part;
    }

    void poll() {
        rethrowFailure();
        budget.check();
        if (!shared && pollsAlone > 0 && --pollsAlone == 0) {
            throw new Stop(Stop.Reason.LONG);
        }
    }

    void chargeLeaves(long bytes) {
        budget.check();
        if (leafRoom.addAndGet(-bytes) < 0) {
            throw full();
        }
    }

    Stop full() {
        Stop stop = new Stop(Stop.Reason.FULL);
        fail(stop);
        return stop;
    }

    void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
    }

    private void rethrowFailure() {
        Throwable cause = failure.get();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
