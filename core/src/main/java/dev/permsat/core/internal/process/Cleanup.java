package dev.permsat.core.internal.process;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** What must be undone even if the JVM is told to exit: live processes first, then their folders. */
final class Cleanup {
    /** Makes something that will need undoing. */
    @FunctionalInterface
    interface Maker<T> {
        T make() throws IOException;
    }

    private static final Deque<Runnable> PENDING = new ArrayDeque<>();
    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::runAll));
    }

    private Cleanup() {}

    /** Makes a thing and registers it in one step, so that an exit cannot fall between the two. */
    static synchronized <T extends Runnable> T register(Maker<T> maker) throws IOException {
        awaitHaltIfExiting();
        T undo = maker.make();
        PENDING.push(undo);
        return undo;
    }

    /** Undoes a thing now. */
    static void finish(Runnable undo) {
        undo.run();
        synchronized (Cleanup.class) {
            awaitHaltIfExiting();
            PENDING.remove(undo);
        }
    }

    private static synchronized void runAll() {
        exiting = true;
        PENDING.forEach(Runnable::run);
    }

    /** A program that the exit has killed did not crash, and nobody must go on to report that it did. */
    private static void awaitHaltIfExiting() {
        while (exiting) {
            java.util.concurrent.locks.LockSupport.park();
        }
    }
}
