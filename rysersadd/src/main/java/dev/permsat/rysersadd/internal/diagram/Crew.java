package dev.permsat.rysersadd.internal.diagram;

import dev.permsat.core.LimitException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;

/** The threads that share long operations, each with a worker of its own. */
final class Crew implements AutoCloseable {
    static final class Member extends ForkJoinWorkerThread {
        final Worker worker;

        Member(ForkJoinPool pool, Worker worker) {
            super(pool);
            this.worker = worker;
        }
    }

    final List<Worker> workers = new CopyOnWriteArrayList<>();
    private final ForkJoinPool pool;

    Crew(NodeTable table, Operation first, int threads) {
        ForkJoinPool.ForkJoinWorkerThreadFactory hire = owner -> {
            Worker worker = new Worker(table, first, workers.size() % 2 == 1);
            workers.add(worker);
            return new Member(owner, worker);
        };
        // A thread that waits for a part is not replaced, so no more than the budget's threads ever run.
        pool = new ForkJoinPool(threads, hire, null, false, 0, threads, 1, saturated -> true, 1, TimeUnit.MINUTES);
    }

    int apply(Operation operation, int op, int f, int g) {
        Operation.Part whole = operation.new Part(op, -1, f, g);
        CountDownLatch done = new CountDownLatch(1);
        pool.execute(() -> {
            whole.quietlyInvoke();
            done.countDown();
        });
        try {
            done.await();
        } catch (InterruptedException e) {
            operation.fail(new LimitException(LimitException.Kind.TIME, "interrupted"));
            whole.quietlyJoin();
            Thread.currentThread().interrupt();
        }
        return whole.result();
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
