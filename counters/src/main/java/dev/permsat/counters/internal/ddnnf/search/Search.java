package dev.permsat.counters.internal.ddnnf.search;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.Parallel;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Exhaustive DPLL search with component caching and clause learning, as in Cachet (Sang, Bacchus, Beame, Kautz and
 * Pitassi, SAT 2004), sharpSAT (Thurley, SAT 2006) and D4 (Lagniez and Marquis, IJCAI 2017). Projection variables are decided before
 * existential ones. An {@link Algebra} combines the results.
 *
 * <p><b>Invariant:</b> the value of a component depends on its own clauses alone. Every cache entry is therefore right
 * from the start, and threads can share the cache, whereas Cachet and sharpSAT remove entries when a sibling component
 * proves unsatisfiable. The {@link Decider} keeps learnt clauses from breaking this.
 *
 * <p>Threads may join and leave at any time. Each takes a resting {@link Dpll} worker or makes a new one, and the workers divide the
 * search by work stealing (Blumofe and Leiserson, JACM 1999). Instead of a deque of tasks, each offers just one: the outermost
 * branch that it has not started. A worker that needs the value of a stolen branch meanwhile steals only from within that branch.
 * This is leapfrogging (Wagner and Calder, PPoPP 1993). Such work extends the worker's own assignment, so it fits on top of its
 * stack, and no two workers can wait for each other.
 *
 * @param <T> the value of a component: a count, a circuit node or a proved node
 */
public final class Search<T> {
    /** The ticks (elementary steps) after which a search counts as long. */
    public static final long LONG_TICKS = 8_000_000;

    /** The memory that a further worker needs for itself, per literal of the formula. */
    private static final int HELPER_BYTES = 64;

    /** A thread whose worker is idle asks so many times, and then sleeps. */
    private static final int SPINS = 200;

    private static final long NAP_NANOS = 50_000;

    final IncidenceGraph graph;
    final CacheStore store;

    private final Branching branching;
    private final Budget budget;
    private final List<Dpll<T>> workers = new CopyOnWriteArrayList<>();
    private final Queue<Dpll<T>> resting = new ConcurrentLinkedQueue<>();
    private final AtomicLong ticks = new AtomicLong();
    private LongConsumer listener = spent -> {};
    private volatile @Nullable T value;

    /**
     * Sets up a search of a formula.
     *
     * @param algebraOf makes the algebra, given the search's propagator, from which a proof reads its reasons
     */
    public Search(Formula formula, Function<Propagator, Algebra<T>> algebraOf, Branching branching, Budget budget) {
        this.branching = branching;
        this.budget = budget;
        graph = new IncidenceGraph(formula);
        store = new CacheStore(budget);
        workers.add(new Dpll<>(this, algebraOf, branching, true, budget));
        resting.addAll(workers);
    }

    /** Gives the cache at most so many bytes, rather than all that the budget leaves. */
    public Search<T> caching(long bytes) {
        store.restrictTo(bytes);
        return this;
    }

    /** Sets a listener, which is often told the {@link #ticks()}, and may throw. */
    public Search<T> telling(LongConsumer spent) {
        listener = spent;
        return this;
    }

    /** Searches to the end on this thread, which must be the only one, and returns the formula's value. */
    public T run() {
        return requireNonNull(work(Long.MAX_VALUE));
    }

    /**
     * Searches on this thread for about so many ticks, and returns the formula's value, or null if there is none yet. Beside other
     * threads it may return sooner, for want of work.
     */
    public @Nullable T work(long effort) {
        Dpll<T> worker = resting.poll();
        worker = worker == null ? newWorker() : worker;
        boolean busy = false;
        if (worker != null) {
            for (int spin = 0; spin < SPINS && !busy && value == null; spin++) {
                busy = worker.work(effort);
            }
            resting.add(worker);
        }
        if (!busy && value == null) {
            budget.check();
            LockSupport.parkNanos(NAP_NANOS);
        }
        return value;
    }

    /** As {@link #work}, on so many threads, until the search has had about so many ticks in all. */
    public @Nullable T workTogether(long effort, int threads) {
        AtomicBoolean over = new AtomicBoolean();
        Parallel.forEach(threads, threads, thread -> {
            try {
                while (!over.get() && work(Math.min(effort, LONG_TICKS)) == null && ticks() < effort) {
                    budget.check();
                }
            } finally {
                over.set(true);
            }
        });
        return value;
    }

    /** Returns the ticks that all workers have reported. */
    public long ticks() {
        return ticks.get();
    }

    /** Returns a further worker, unless the algebra or the memory allows none. */
    private @Nullable Dpll<T> newWorker() {
        long bytes = HELPER_BYTES * graph.formula.size() + (1 << 20);
        Algebra<T> forked = workers.get(0).algebra.fork();
        synchronized (this) {
            if (forked == null || workers.size() * bytes > budget.limit("helpers", budget.memory() / 8)) {
                return null;
            }
            store.reserve(bytes);
            Dpll<T> worker = new Dpll<>(this, own -> forked, branching.fresh(), false, budget);
            workers.add(worker);
            return worker;
        }
    }

    boolean isShared() {
        return workers.size() > 1;
    }

    /** Takes a branch that is on offer within another, or anywhere for null, if there is one. */
    @Nullable
    StealableBranch<T> claim(@Nullable StealableBranch<T> within) {
        for (Dpll<T> victim : workers) {
            StealableBranch<T> branch = victim.offer;
            if (branch != null && branch.isWithin(within) && branch.claim()) {
                return branch;
            }
        }
        return null;
    }

    void spend(long more) {
        listener.accept(ticks.addAndGet(more));
    }

    void finish(T whole) {
        long decisions = 0;
        for (Dpll<T> worker : workers) {
            decisions += worker.decisions;
        }
        budget.measure(Measures.NODES, decisions);
        value = whole;
    }
}
