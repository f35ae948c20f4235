package dev.permsat.experiments.internal;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Parallel;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.lang3.function.Failable;

/**
 * Runs tasks on the threads of this machine.
 *
 * @param threads how many tasks run at once
 */
record LocalCluster(int threads) implements Cluster {
    @Override
    public <R extends Serializable, T extends Task<R>> void run(
            List<T> tasks, Predicate<T> wanted, Receiver<T, R> receiver, Budget budget) throws IOException {
        Budget each = budget.withThreads(1).withProgress(fraction -> {});
        Object receiverLock = new Object();
        try {
            Parallel.forEach(tasks.size(), threads, index -> {
                T task = tasks.get(index);
                if (wanted.test(task)) {
                    R result = task.run(each);
                    synchronized (receiverLock) {
                        Failable.run(() -> receiver.accept(task, result));
                    }
                }
            });
        } catch (UncheckedIOException e) {
            throw new IOException(requireNonNull(e.getCause()).getMessage(), e);
        }
    }
}
