package dev.permsat.rysersadd.internal.diagram;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Diagrams in Java. One thread calls it; long operations are shared among the budget's threads.
 *
 * <p>Garbage is collected only between operations, when the handles are the only roots. An operation that fills the
 * table is abandoned and made again in a larger one, so the recursion itself never has to protect a node.
 */
public final class Kernel implements Diagrams<Kernel.Diagram>, AutoCloseable {
    /** A handle on a diagram, which follows its root when a collection moves it. */
    public static final class Diagram {
        private int ref;

        private Diagram(int ref) {
            this.ref = ref;
        }
    }

    /**
     * What a kernel has done so far.
     *
     * @param peakNodes the most that the table has held, garbage included
     * @param totalNodes all that were ever made
     * @param lookups in the operation cache
     * @param hits among those
     * @param collections of garbage
     */
    public record Usage(long peakNodes, long totalNodes, long lookups, long hits, int collections) {}

    private static final int[] NO_LEVELS = new int[0];
    private static final int NODES_PER_CACHE_ENTRY = 2;
    private static final int BYTES_PER_NODE =
            NodeTable.BYTES_PER_NODE + OperationCache.BYTES_PER_ENTRY / NODES_PER_CACHE_ENTRY;
    private static final long MIN_LEAF_ROOM = 32 << 20;

    final NodeTable table;

    private final Budget budget;
    private final int pollsAlone;
    private final Set<Diagram> roots = Collections.newSetFromMap(new IdentityHashMap<>());
    private final AtomicLong leafRoom = new AtomicLong();
    private final Worker worker;
    private OperationCache cache;
    private @Nullable Crew crew;
    private long leafAllowance = MIN_LEAF_ROOM;
    private int lastGrowth;
    private long peakNodes;
    private int collections;

    public Kernel(Budget budget) {
        this(budget, 1 << 14, 16);
    }

    /** A small first table forces collections; few polls alone force sharing between threads. */
    Kernel(Budget budget, int capacity, int pollsAlone) {
        this.budget = budget;
        this.pollsAlone = budget.threads() > 1 ? pollsAlone : 0;
        budget.requireMemory((long) BYTES_PER_NODE * capacity);
        table = new NodeTable(capacity);
        cache = new OperationCache(capacity / NODES_PER_CACHE_ENTRY);
        worker = new Worker(table, begin(NO_LEVELS), false);
        leafRoom.set(Math.min(leafAllowance, budget.memory() - (long) BYTES_PER_NODE * capacity));
    }

    @Override
    public Diagram constant(BigInteger value) {
        return run(NO_LEVELS, operation -> worker.leaf(value));
    }

    @Override
    public Diagram variable(int level, BigInteger low, BigInteger high) {
        return run(NO_LEVELS, operation -> worker.node(level, worker.leaf(low), worker.leaf(high)));
    }

    @Override
    public Diagram add(Diagram first, Diagram second) {
        return apply(Worker.ADD, first, second, NO_LEVELS);
    }

    @Override
    public Diagram multiply(Diagram first, Diagram second) {
        return apply(Worker.MULTIPLY, first, second, NO_LEVELS);
    }

    @Override
    public Diagram sumOutProduct(Diagram first, Diagram second, int[] levels) {
        return apply(Worker.SUM_OUT_PRODUCT, first, second, levels);
    }

    @Override
    public Diagram copy(Diagram diagram) {
        return handle(ref(diagram));
    }

    @Override
    public BigInteger value(Diagram diagram) {
        int ref = ref(diagram);
        if (table.level(ref) < NodeTable.LONG) {
            throw new IllegalStateException("the diagram is not a constant");
        }
        roots.remove(diagram);
        return table.value(ref);
    }

    @Override
    public Size size(Diagram diagram) {
        Marks marks = new Marks(table, new int[] {ref(diagram)});
        IntList leaves = new IntList();
        IntConsumer noteLeaf = ref -> {
            if (table.level(ref) >= NodeTable.LONG) {
                leaves.add(ref);
            }
        };
        noteLeaf.accept(diagram.ref);
        long nodes = 0;
        for (int index = marks.next(0); index >= 0; index = marks.next(index + 1)) {
            if (table.level(2 * index) < NodeTable.LONG) {
                nodes++;
                noteLeaf.accept(table.low(2 * index));
                noteLeaf.accept(table.high(2 * index));
            }
        }
        int[] sorted = leaves.toArray();
        Arrays.sort(sorted);
        return new Size(
                nodes,
                IntStream.range(0, sorted.length)
                        .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                        .count());
    }

    public Usage usage() {
        return new Usage(
                Math.max(peakNodes, table.used()),
                total(w -> w.created),
                total(w -> w.lookups),
                total(w -> w.hits),
                collections);
    }

    @Override
    public void close() {
        if (crew != null) {
            crew.close();
        }
    }

    int ref(Diagram diagram) {
        if (!roots.contains(diagram)) {
            throw new IllegalStateException("the diagram is used up");
        }
        return diagram.ref;
    }

    private Diagram apply(int op, Diagram first, Diagram second, int[] summed) {
        budget.check();
        Diagram result = run(summed, operation -> {
            try {
                return worker.applyBelow(op, -1, ref(first), ref(second));
            } catch (Operation.Stop stop) {
                if (stop.reason == Operation.Stop.Reason.FULL) {
                    throw stop;
                }
                return applyShared(operation, op, first.ref, second.ref);
            }
        });
        roots.remove(first);
        roots.remove(second);
        return result;
    }

    /** Starts over on all threads; the cache still has what was done alone. */
    private int applyShared(Operation operation, int op, int f, int g) {
        if (crew == null) {
            crew = new Crew(table, operation, budget.threads());
        }
        share(operation, true);
        try {
            return crew.apply(operation, op, f, g);
        } finally {
            share(operation, false);
        }
    }

    private void share(Operation operation, boolean shared) {
        operation.shared = shared;
        table.shared = shared;
        cache.shared = shared;
    }

    private Diagram run(int[] summed, ToIntFunction<Operation> attempt) {
        // An operation tends to make about as many nodes as the last, and it is cheaper to make room now than to retry.
        if (table.capacity() - table.used() < 2L * lastGrowth) {
            collect(3L * lastGrowth, 0);
        }
        while (true) {
            int before = table.used();
            long leafRoomBefore = leafRoom.get();
            Operation operation = begin(summed);
            worker.join(operation);
            try {
                int result = attempt.applyAsInt(operation);
                lastGrowth = Math.max(table.used() - before, lastGrowth - lastGrowth / 16);
                return handle(result);
            } catch (Operation.Stop full) {
                boolean outOfLeaves = leafRoom.get() < 0;
                long made = outOfLeaves ? leafRoomBefore : table.capacity() - before;
                collect(outOfLeaves ? 0 : 2 * made, outOfLeaves ? 4 * made : 0);
                if ((outOfLeaves ? leafRoom.get() : table.capacity() - table.used()) <= made) {
                    throw budget.exhausted();
                }
            } catch (StackOverflowError e) {
                throw new LimitException(LimitException.Kind.MEMORY, "a diagram is too deep for the thread's stack");
            }
        }
    }

    private Operation begin(int[] summed) {
        cache.clear();
        return new Operation(cache, summed, leafRoom, pollsAlone, budget);
    }

    /** Collects garbage, then makes room for so many new nodes and bytes of large leaves, as far as the budget allows. */
    private void collect(long nodesWanted, long leafBytesWanted) {
        collections++;
        peakNodes = Math.max(peakNodes, table.used());
        Marks marks = new Marks(table, roots.stream().mapToInt(root -> root.ref).toArray());
        long leafBytes = table.compact(marks);
        roots.forEach(root -> root.ref = marks.forward(root.ref));
        workers().forEach(Worker::forgetSpares);

        int capacity = table.capacity();
        long wanted = table.used() + Math.max(nodesWanted, table.used());
        while (capacity < wanted
                && capacity < NodeTable.MAX_CAPACITY
                && 2L * BYTES_PER_NODE * capacity + 2 * leafBytes < budget.memory()) {
            capacity *= 2;
        }
        if (capacity > table.capacity()) {
            cache = new OperationCache(1);
            worker.join(begin(NO_LEVELS));
            table.rebuild(capacity, threadsFor(capacity));
            cache = new OperationCache(capacity / NODES_PER_CACHE_ENTRY);
        } else {
            table.rebuild(capacity, threadsFor(capacity));
        }
        leafAllowance = Math.max(leafAllowance, Math.max(leafBytesWanted, 4 * leafBytes));
        leafRoom.set(Math.min(leafAllowance, budget.memory() - (long) BYTES_PER_NODE * capacity - leafBytes));
    }

    private int threadsFor(int capacity) {
        return capacity >= 1 << 19 ? budget.threads() : 1;
    }

    private Diagram handle(int ref) {
        Diagram diagram = new Diagram(ref);
        roots.add(diagram);
        return diagram;
    }

    private long total(ToLongFunction<Worker> figure) {
        return workers().mapToLong(figure).sum();
    }

    private Stream<Worker> workers() {
        return Stream.concat(Stream.of(worker), crew == null ? Stream.empty() : crew.workers.stream());
    }
}
