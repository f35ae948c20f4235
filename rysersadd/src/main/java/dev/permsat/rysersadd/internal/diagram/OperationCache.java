package dev.permsat.rysersadd.internal.diagram;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Recent results, each under both operands in full. An entry is two longs: the operands, and a tag above the result.
 *
 * <p>When threads share the cache, whoever reads or writes an entry first swaps its second word for {@link #BUSY}, so
 * that nobody pairs one entry's operands with another's result. A busy entry is a miss.
 */
final class OperationCache {
    /** No reference is 0, because index 0 holds no node. */
    static final int MISS = 0;

    static final int BYTES_PER_ENTRY = 16;

    private static final long BUSY = -1;
    private static final int LAST_EPOCH = 1 << 28;
    private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);

    private final long[] words;
    private int epoch;

    /** Whether several threads are using the cache just now. */
    boolean shared;

    OperationCache(int entries) {
        words = new long[2 * entries];
    }

    /** Forgets everything, nearly always without touching an entry. */
    void clear() {
        if (++epoch == LAST_EPOCH) {
            Arrays.fill(words, 0);
            epoch = 1;
        }
    }

    int get(int operation, int f, int g) {
        int at = place(operation, f, g);
        long tagged = words[at + 1];
        if (words[at] != operands(f, g) || (int) (tagged >> 32) != tag(operation)) {
            return MISS;
        }
        if (!shared) {
            return (int) tagged;
        }
        if (!WORD.compareAndSet(words, at + 1, tagged, BUSY)) {
            return MISS;
        }
        boolean same = words[at] == operands(f, g);
        WORD.setRelease(words, at + 1, tagged);
        return same ? (int) tagged : MISS;
    }

    long touch(int operation, int f, int g) { return words[place(operation, f, g)]; }

void put(int operation, int f, int g, int result) {
        int at = place(operation, f, g);
        long old = words[at + 1];
        if (!shared || (old != BUSY && WORD.compareAndSet(words, at + 1, old, BUSY))) {
            words[at] = operands(f, g);
            WORD.setRelease(words, at + 1, (long) tag(operation) << 32 | Integer.toUnsignedLong(result));
        }
    }

    /** The first operand is not scrambled: its nodes are visited about in order, and so are their entries. */
    private int place(int operation, int f, int g) {
        return (f + (int) (((4L * g + operation) * 0x9E3779B97F4A7C15L) >>> 33)) & (words.length - 2);
    }

    private int tag(int operation) {
        return epoch << 2 | operation;
    }

    private static long operands(int f, int g) {
        return (long) f << 32 | Integer.toUnsignedLong(g);
    }
}
