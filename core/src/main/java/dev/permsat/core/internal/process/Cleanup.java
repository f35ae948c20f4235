package dev.permsat.core.internal.process;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Releases processes and temporary folders even if the JVM is told to exit. Each resource is a {@link Runnable} that
 * releases it. A shutdown hook runs the pending ones newest first, so a process is killed before its folder is removed.
 */
final class Cleanup {
    /** Creates a resource. */
    @FunctionalInterface
    interface Factory<T> {
        T make() throws IOException;
    }

    private static final Deque<Runnable> PENDING = new ArrayDeque<>();

    /** Is no shutdown hook. Trying to remove it as one tells whether the hooks have been started. */
    private static final Thread NO_HOOK = new Thread(() -> {});

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::runAll));
    }

    private Cleanup() {}

    /** Creates a resource and registers it under one lock, so that the shutdown hook cannot run between the two. */
    static synchronized <T extends Runnable> T register(Factory<T> factory) throws IOException {
        awaitHaltIfExiting();
        T undo = factory.make();
        PENDING.push(undo);
        return undo;
    }

    /** Releases a resource now, and unregisters it. */
    static void finish(Runnable undo) {
        undo.run();
        synchronized (Cleanup.class) {
            awaitHaltIfExiting();
            PENDING.remove(undo);
        }
    }

    /** Waits a while for the JVM to begin its exit, and blocks for ever if it does. */
    static synchronized void expectExit(long millis) {
        pause(millis);
        awaitHaltIfExiting();
    }

    private static synchronized void runAll() {
        PENDING.forEach(Runnable::run);
    }

    /**
     * Blocks for ever once the JVM is exiting. Otherwise the calling thread could go on to report a program as having
     * crashed that the shutdown hook has killed, or the same signal.
     */
    private static void awaitHaltIfExiting() {
        try {
            Runtime.getRuntime().removeShutdownHook(NO_HOOK);
        } catch (IllegalStateException exiting) {
            while (true) {
                Thread.interrupted();
                pause(Long.MAX_VALUE);
            }
        }
    }

    /** Waits without holding the lock, which the shutdown hook needs. */
    @SuppressWarnings("WaitNotInLoop") // An early end does no harm.
    private static void pause(long millis) {
        try {
            Cleanup.class.wait(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
