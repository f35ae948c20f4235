package dev.permsat.core.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, the caller's among them, and leaves none running when it returns or throws. */
public final class Parallel {
    /** Kernels come here thousands of times a second, too often to start threads anew. Idle ones end after a while. */
    static final ExecutorService POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "permsat-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Set<Thread> helpers = new HashSet<>();

    private Parallel(int tasks, IntConsumer task) {
        this.tasks = tasks;
        this.task = task;
    }

    /**
     * Calls {@code task} once for each index below {@code tasks}, in ascending order of start. After a failure no more
     * start, and it is rethrown. An interrupt of the caller is passed on to the other threads.
     */
    public static void forEach(int tasks, int threads, IntConsumer task) {
        if (Math.min(tasks, threads) <= 1) {
            for (int index = 0; index < tasks; index++) {
                task.accept(index);
            }
            return;
        }
        Parallel run = new Parallel(tasks, task);
        for (int helper = 1; helper < Math.min(tasks, threads); helper++) {
            POOL.execute(run::help);
        }
        run.work();
        run.awaitHelpers();
        Throwable thrown = run.failure.get();
        if (thrown != null) {
            throw unchecked(thrown);
        }
    }

    /** Returns what another thread threw, to be thrown again; an error is thrown at once. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }

    private void work() {
        try {
            for (int index; failure.get() == null && (index = next.getAndIncrement()) < tasks; ) {
                task.accept(index);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    /** A helper that comes too late finds no task left, so nobody has to wait for it. */
    private void help() {
        synchronized (this) {
            helpers.add(Thread.currentThread());
        }
        work();
        synchronized (this) {
            helpers.remove(Thread.currentThread());
            notifyAll();
        }
    }

    private synchronized void awaitHelpers() {
        boolean interrupted = false;
        while (!helpers.isEmpty()) {
            if (interrupted || failure.get() != null) {
                helpers.forEach(Thread::interrupt);
            }
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
