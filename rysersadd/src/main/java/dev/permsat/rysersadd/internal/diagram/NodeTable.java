package dev.permsat.rysersadd.internal.diagram;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.internal.IntList;
import dev.permsat.core.internal.Parallel;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of all diagrams, each stored once. Any number of threads may add nodes; collecting needs them all idle.
 *
 * <p>A reference is an int. An odd one is itself a leaf of up to 31 bits. An even one is twice the index of three ints:
 * a level and two children, or {@link #LONG} and the halves of a long, or {@link #BIG} and the hash of a BigInteger.
 * A value always takes the narrowest of the three forms, so equal functions have equal references.
 */
final class NodeTable {
    static final int LONG = Integer.MAX_VALUE - 1;
    static final int BIG = Integer.MAX_VALUE;
    static final int MAX_CAPACITY = 1 << 29;

    /** Three ints, two slots, a reference to a large leaf and a mark. */
    static final int BYTES_PER_NODE = 25;

    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(int[].class);
    private static final int[] EMPTY = new int[0];

    private int[] nodes;
    private @Nullable BigInteger[] bigs;

    /** Open addressing, at most half full. A slot is 0, or an index beneath some bits of the node's hash. */
    private int[] slots;

    private int capacity;
    private final AtomicInteger used = new AtomicInteger(1);

    /** Whether several threads are adding nodes just now. */
    boolean shared;

    NodeTable(int capacity) {
        this.capacity = capacity;
        nodes = new int[3 * capacity];
        bigs = new BigInteger[capacity];
        slots = new int[2 * capacity];
    }

    int capacity() {
        return capacity;
    }

    int used() {
        return Math.min(capacity, used.get());
    }

    static boolean isSmall(int ref) {
        return (ref & 1) != 0;
    }

    /** Returns a node's level; a leaf's is {@link #LONG} or {@link #BIG}, below every variable. */
    int level(int ref) {
        return isSmall(ref) ? LONG : nodes[3 * (ref >> 1)];
    }

    int low(int ref) {
        return nodes[3 * (ref >> 1) + 1];
    }

    int high(int ref) {
        return nodes[3 * (ref >> 1) + 2];
    }

    long longValue(int ref) {
        return isSmall(ref) ? ref >> 1 : (long) high(ref) << 32 | Integer.toUnsignedLong(low(ref));
    }

    BigInteger value(int ref) {
        return level(ref) == BIG ? requireNonNull(bigs[ref >> 1]) : BigInteger.valueOf(longValue(ref));
    }

    /** Reserves indices for one thread and returns the first, or -1 if the table is full. */
    int reserve(int count) {
        int first = used.getAndAdd(count);
        return first + count <= capacity ? first : -1;
    }

    /** Returns the index of a node: an equal one if there is one, else {@code spare}, where it is then stored. */
    int intern(int level, int low, int high, @Nullable BigInteger big, int spare) {
        long hash = hash(level, low, high);
        int indexMask = capacity - 1;
        int tag = (int) hash & ~indexMask;
        for (int slot = start(hash); ; slot = (slot + 1) & (slots.length - 1)) {
            int entry = (int) SLOT.getAcquire(slots, slot);
            if (entry == 0) {
                nodes[3 * spare] = level;
                nodes[3 * spare + 1] = low;
                nodes[3 * spare + 2] = high;
                if (big != null) {
                    bigs[spare] = big;
                }
                if (!shared) {
                    slots[slot] = tag | spare;
                    return spare;
                }
                // The exchange publishes the node. The loser of a race looks at the winner's node like any other.
                entry = (int) SLOT.compareAndExchange(slots, slot, 0, tag | spare);
                if (entry == 0) {
                    return spare;
                }
            }
            int index = entry & indexMask;
            if ((entry & ~indexMask) == tag
                    && nodes[3 * index] == level
                    && nodes[3 * index + 1] == low
                    && nodes[3 * index + 2] == high
                    && (big == null || big.equals(bigs[index]))) {
                return index;
            }
        }
    }

    /** Slides the marked nodes down in order, which keeps a diagram's nodes near each other; returns the bytes of large leaves. */
    long compact(Marks marks) {
        int end = used();
        int to = 1;
        long bigBytes = 0;
        for (int from = marks.next(0); from >= 0; from = marks.next(from + 1), to++) {
            int level = nodes[3 * from];
            nodes[3 * to] = level;
            nodes[3 * to + 1] = level < LONG ? marks.forward(nodes[3 * from + 1]) : nodes[3 * from + 1];
            nodes[3 * to + 2] = level < LONG ? marks.forward(nodes[3 * from + 2]) : nodes[3 * from + 2];
            if (level == BIG) {
                bigBytes += bytesOf(requireNonNull(bigs[from]));
                bigs[to] = bigs[from];
            } else if (bigs[to] != null) {
                bigs[to] = null;
            }
        }
        Arrays.fill(bigs, to, end, null);
        used.set(to);
        return bigBytes;
    }

    /** After {@link #compact}, sets the capacity, a power of two, and enters the nodes in the unique table again. */
    void rebuild(int newCapacity, int threads) {
        if (newCapacity == capacity) {
            int share = slots.length / 8;
            Parallel.forEach(8, threads, part -> Arrays.fill(slots, part * share, (part + 1) * share, 0));
        } else {
            slots = EMPTY; // Let go first, so that growing needs no more memory than the result.
            nodes = Arrays.copyOf(nodes, 3 * newCapacity);
            bigs = Arrays.copyOf(bigs, newCapacity);
            slots = new int[2 * newCapacity];
            capacity = newCapacity;
        }
        // Each thread fills its own part of the slots; the few probes that run off a part's end are made afterwards.
        int parts = Integer.highestOneBit(Math.min(threads, 8));
        IntList[] leftOver = new IntList[parts];
        Parallel.forEach(
                parts,
                parts,
                part -> leftOver[part] = enterPart(slots.length / parts * part, slots.length / parts * (part + 1)));
        for (IntList indices : leftOver) {
            for (int index : indices.toArray()) {
                intern(nodes[3 * index], nodes[3 * index + 1], nodes[3 * index + 2], bigs[index], index);
            }
        }
    }

    private IntList enterPart(int from, int to) {
        IntList leftOver = new IntList();
        for (int index = 1, end = used(); index < end; index++) {
            long hash = hash(nodes[3 * index], nodes[3 * index + 1], nodes[3 * index + 2]);
            int slot = start(hash);
            if (slot >= from && slot < to) {
                while (slot < to && slots[slot] != 0) {
                    slot++;
                }
                if (slot < to) {
                    slots[slot] = ((int) hash & -capacity) | index;
                } else {
                    leftOver.add(index);
                }
            }
        }
        return leftOver;
    }

    static long bytesOf(BigInteger leaf) {
        return 64L + leaf.bitLength() / 8;
    }

    private int start(long hash) {
        return (int) (hash >>> 33) & (slots.length - 1);
    }

    private static long hash(int level, int low, int high) {
        long mixed =
                (((long) high << 32 | Integer.toUnsignedLong(low)) + level * 0xD6E8FEB86659FD93L) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
    }
}
