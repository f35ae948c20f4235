package dev.permsat.rysersadd.internal.frontier;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands out arrays within a budget, and reuses them: a sweep turns over its whole memory at every step, and the garbage
 * collector would copy each new array at least once.
 */
final class BlockPool {
    /** An array's header, its block's key, and their places in the tables of a step. */
    private static final int BOOKKEEPING = 240;

    private final Budget budget;
    private final TreeMap<Integer, ArrayDeque<long[]>> idle = new TreeMap<>();
    private int shortestWanted = Integer.MAX_VALUE;
    private long bytes;

    BlockPool(Budget budget) {
        this.budget = budget;
    }

    /** Returns an array that begins with so many zeros. It may be up to twice as long. */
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

    /** Between steps, lets go of the arrays that the values have outgrown. */
    synchronized void trim() {
        while (!idle.isEmpty() && idle.firstKey() < shortestWanted) {
            bytes -= bytesOf(remove(idle.firstKey()).length);
        }
        shortestWanted = Integer.MAX_VALUE;
    }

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
