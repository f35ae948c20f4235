package dev.permsat.rysersadd.internal.frontier;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A pool of the arrays that hold a {@link Sweep}'s values, which also enforces the memory limit. A sweep replaces all
 * its arrays at every step, so without reuse the garbage collector would copy each new array at least once.
 */
final class BlockPool {
    /** The bytes charged for each array besides its contents: its header, its key, and their hash-table entries. */
    private static final int BOOKKEEPING = 240;

    private final Budget budget;
    private final TreeMap<Integer, ArrayDeque<long[]>> idle = new TreeMap<>();
    private int shortestWanted = Integer.MAX_VALUE;
    private long bytes;

    BlockPool(Budget budget) {
        this.budget = budget;
    }

    /** Returns an array whose first {@code length} words are zero. It may be up to twice as long. */
    long[] take(long length) {
        if (length > Integer.MAX_VALUE / 2) {
            throw budget.exhausted();
        }
        long[] used = reuseOrReserve((int) length);
        if (used == null) {
            return new long[(int) length];
        }
        Arrays.fill(used, 0, (int) length, 0);
        return used;
    }

    synchronized void give(long[] block) {
        idle.computeIfAbsent(block.length, length -> new ArrayDeque<>()).push(block);
    }

    /** Frees the idle arrays that are shorter than any requested since the last call. It is called between steps. */
    synchronized void trim() {
        while (!idle.isEmpty() && idle.firstKey() < shortestWanted) {
            bytes -= bytesOf(remove(idle.firstKey()).length);
        }
        shortestWanted = Integer.MAX_VALUE;
    }

    /** Frees every idle array, and returns the bytes of those in use. */
    synchronized long release() {
        shortestWanted = Integer.MAX_VALUE;
        while (!idle.isEmpty()) {
            bytes -= bytesOf(remove(idle.firstKey()).length);
        }
        return bytes;
    }

    /** Returns an idle array of a suitable length, or else charges the budget for a new one and returns null. */
    private synchronized long @Nullable [] reuseOrReserve(int length) {
        shortestWanted = Math.min(shortestWanted, length);
        Integer nearest = idle.ceilingKey(length);
        if (nearest != null && nearest <= 2 * length) {
            return remove(nearest);
        }
        bytes += bytesOf(length);
        while (bytes > budget.memory() && !idle.isEmpty()) {
            bytes -= bytesOf(remove(idle.firstKey()).length);
        }
        budget.requireMemory(bytes);
        return null;
    }

    private long[] remove(int length) {
        ArrayDeque<long[]> same = requireNonNull(idle.get(length));
        if (same.size() == 1) {
            idle.remove(length);
        }
        return same.pop();
    }

    private static long bytesOf(int length) {
        return BOOKKEEPING + (long) Long.BYTES * length;
    }
}
