package dev.permsat.rysersadd.internal.diagram;

import java.math.BigInteger;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** One thread's share of an operation: the recursion that all operations have in common, and the leaves' arithmetic. */
final class Worker {
    static final int ADD = 1;
    static final int MULTIPLY = 2;
    static final int SUM_OUT_PRODUCT = 3;

    private static final int ZERO = 1;
    private static final int ONE = 3;
    private static final int NONE = OperationCache.MISS;
    private static final int POLL_INTERVAL = 1 << 10;

    long created;
    long lookups;
    long hits;
long prefetched;

    private final NodeTable table;

    /** Half the workers take the high branch first, so that two seldom redo a shared subproblem side by side. */
    private final boolean highFirst;

    private Operation operation;
    private OperationCache cache;
    private int steps;
private int spare;
    private int spareEnd;
    private long unreportedBytes;

    Worker(NodeTable table, Operation operation, boolean highFirst) {
        this.table = table;
        this.operation = operation;
        this.cache = operation.cache;
        this.highFirst = highFirst;
    }

    Worker join(Operation current) {
        operation = current;
        cache = current.cache;
        return this;
    }

    /** Gives up the indices reserved before a collection. */
    void forgetSpares() {
        spareEnd = spare;
    }

    /** For {@link #SUM_OUT_PRODUCT}, sums over the operation's variables from the operands' top level down. */
    int apply(int requested, int f, int g) {
        int levelF = table.level(f);
int levelG = table.level(g);
int level = Math.min(levelF, levelG);
int op = requested == SUM_OUT_PRODUCT && level > operation.lastSummed ? MULTIPLY : requested;
int result = shortcut(op, f, g, levelF == NodeTable.LONG && levelG == NodeTable.LONG);
if (result != NONE) { return result; }
if (++steps % POLL_INTERVAL == 0) { operation.poll(); }
int lowF = f; int highF = f; int lowG = g; int highG = g;
if (levelF == level && level < NodeTable.LONG) { lowF = table.low(f); highF = table.high(f); }
if (levelG == level && level < NodeTable.LONG) { lowG = table.low(g); highG = table.high(g); }
// Just above small leaves, working the result out costs less than the memory access that looking it up would.
if (level < NodeTable.LONG && NodeTable.isSmall(lowF & highF & lowG & highG)) {
  return combine(op, level, applyBelow(op, level, lowF, lowG), applyBelow(op, level, highF, highG));
}
lookups++;
result = cache.get(op, f, g);
if (result != NONE) { hits++; return result; }
if (level >= NodeTable.LONG) {
  result = leaf(op == ADD ? table.value(f).add(table.value(g)) : table.value(f).multiply(table.value(g)));
} else { result = expand(op, level, lowF, lowG, highF, highG); }
cache.put(op, f, g, result);
return result;
}

/** Applies an operation to the cofactors below a level; each summed variable that they skip doubles the result. */
    int applyBelow(int op, int level, int f, int g) {
        int result = apply(op, f, g);
        int skipped =
                op == SUM_OUT_PRODUCT ? operation.summedBetween(level, Math.min(table.level(f), table.level(g))) : 0;
        return skipped == 0
                ? result
                : apply(MULTIPLY, result, skipped < 62 ? leaf(1L << skipped) : leaf(BigInteger.ONE.shiftLeft(skipped)));
    }

    int node(int level, int low, int high) {
        return low == high ? low : intern(level, low, high, null);
    }

    int leaf(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return leaf(value.longValue());
        }
        unreportedBytes += NodeTable.bytesOf(value);
        if (unreportedBytes > 1 << 16) {
            long bytes = unreportedBytes;
            unreportedBytes = 0;
            operation.chargeLeaves(bytes);
        }
        return intern(NodeTable.BIG, value.hashCode(), value.bitLength(), value);
    }

    private int expand(int op, int level, int lowF, int lowG, int highF, int highG) {
        int low;
        int high;
// Java has no prefetch. These loads start both branches' cache misses at once, and the sum keeps them alive.
prefetched += cache.touch(op, lowF, lowG) + cache.touch(op, highF, highG) + table.level(lowF) + table.level(highF);
if (operation.shared && ForkJoinTask.getQueuedTaskCount() < 2) {
            Operation.Part other =
                    highFirst ? operation.fork(op, level, lowF, lowG) : operation.fork(op, level, highF, highG);
            int own;
            try {
                own = highFirst ? applyBelow(op, level, highF, highG) : applyBelow(op, level, lowF, lowG);
            } finally {
                other.quietlyJoin(); // Even on failure: no thread may still be at work when the table is collected.
            }
            low = highFirst ? other.result() : own;
            high = highFirst ? own : other.result();
        } else if (highFirst) {
            high = applyBelow(op, level, highF, highG);
            low = applyBelow(op, level, lowF, lowG);
        } else {
            low = applyBelow(op, level, lowF, lowG);
            high = applyBelow(op, level, highF, highG);
        }
        return combine(op, level, low, high); }

private int combine(int op, int level, int low, int high) {
return op == SUM_OUT_PRODUCT && operation.sums(level) ? apply(ADD, low, high) : node(level, low, high);
    }

    /** Settles neutral operands, and leaves whose result fits a long; returns {@link #NONE} for anything else. */
    private int shortcut(int op, int f, int g, boolean longs) {
        if (f == ZERO || g == ZERO) {
            return op == ADD ? f ^ g ^ ZERO : ZERO;
        }
        if (!longs) {
            return op == MULTIPLY && (f == ONE || g == ONE) ? f ^ g ^ ONE : NONE;
        }
        long a = table.longValue(f);
        long b = table.longValue(g);
        long result = op == ADD ? a + b : a * b;
        boolean exact = op == ADD ? ((a ^ result) & (b ^ result)) >= 0 : Math.multiplyHigh(a, b) == result >> 63;
        return exact ? leaf(result) : NONE;
    }

    private int leaf(long value) {
        int small = (int) value << 1 | 1;
        return small >> 1 == value ? small : intern(NodeTable.LONG, (int) value, (int) (value >> 32), null);
    }

    private int intern(int level, int low, int high, @Nullable BigInteger big) {
        if (spare == spareEnd) {
            int chunk = Math.min(1024, table.capacity() / 64);
            int first = table.reserve(chunk);
            if (first < 0) {
                throw operation.full();
            }
            spare = first;
            spareEnd = first + chunk;
        }
        int index = table.intern(level, low, high, big, spare);
        if (index == spare) {
            spare++;
            created++;
        }
        return index << 1;
    }
}
