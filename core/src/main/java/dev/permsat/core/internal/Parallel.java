package dev.permsat.core.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, the caller's among them, and leaves none running when it returns or throws. */
public final class Parallel {
    /** Kernels come here thousands of times a second, too often to start threads anew. Idle ones end after a while. */
    static final ExecutorService POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "permsat-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Where several computations share some threads, a permit for each thread that none of them is using. */
    private static final ThreadLocal<@Nullable Semaphore> IDLE = new ThreadLocal<>();

    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Set<Thread> helpers = new HashSet<>();

    private final @Nullable Semaphore idle = IDLE.get();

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
        run.work(Math.min(tasks, threads) - 1);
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

    /** Does some work whose loops take a helper only while they hold one of these permits. */
    public static <T> T sharing(Semaphore idle, Supplier<T> work) {
        IDLE.set(idle);
        try {
            return work.get();
        } finally {
            IDLE.remove();
        }
    }

    /** Before each task it calls for the helpers that it still lacks, because a thread may have fallen idle. */
    private void work(int wanted) {
        try {
            int lacking = wanted;
            for (int index; failure.get() == null && (index = next.getAndIncrement()) < tasks; ) {
                for (; lacking > 0 && (idle == null || idle.tryAcquire()); lacking--) {
                    POOL.execute(this::help);
                }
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
        work(0);
        if (idle != null) {
            idle.release();
        }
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
