package dev.permsat.core.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, and leaves none running when it returns or throws. */
public final class Parallel {
    private Parallel() {}

    /**
     * Calls {@code task} once for each index below {@code tasks}, in ascending order of start. The first failure
     * interrupts the other threads and is rethrown; an interrupt of the caller is passed on to them.
     */
    public static void forEach(int tasks, int threads, IntConsumer task) {
        if (Math.min(tasks, threads) <= 1) {
            for (int index = 0; index < tasks; index++) {
                task.accept(index);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Thread[] workers = new Thread[Math.min(tasks, threads)];
        Runnable work = () -> {
            try {
                for (int index; failure.get() == null && (index = next.getAndIncrement()) < tasks; ) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error e) {
                if (failure.compareAndSet(null, e)) {
                    interruptAll(workers);
                }
            }
        };
        Arrays.setAll(workers, index -> new Thread(work, "permsat-worker-" + index));
        for (Thread worker : workers) {
            worker.start();
        }
        joinAll(workers);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void joinAll(Thread[] workers) {
        boolean interrupted = false;
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    interruptAll(workers);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void interruptAll(Thread[] workers) {
        for (Thread worker : workers) {
            worker.interrupt();
        }
    }
}
