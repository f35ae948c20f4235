package dev.permsat.rysersadd.internal.diagram;

import dev.permsat.core.internal.IntList;

/** The nodes that some roots reach, and where each lands when they slide to the front of the table. */
final class Marks {
    private final long[] bits;
    private final int[] before;

    Marks(NodeTable table, int[] roots) {
        bits = new long[table.used() / Long.SIZE + 1];
        IntList open = new IntList();
        open.addAll(roots);
        while (!open.isEmpty()) {
            for (int ref = open.pop();
                    !NodeTable.isSmall(ref) && mark(ref >> 1) && table.level(ref) < NodeTable.LONG;
                    ref = table.high(ref)) {
                open.add(table.low(ref));
            }
        }
        before = new int[bits.length + 1];
        for (int word = 0; word < bits.length; word++) {
            before[word + 1] = before[word] + Long.bitCount(bits[word]);
        }
    }

    /** Returns the first marked index from this one on, or -1. */
    int next(int index) {
        int word = index >> 6;
        long rest = word < bits.length ? bits[word] & -1L << index : 0;
        while (rest == 0 && ++word < bits.length) {
            rest = bits[word];
        }
        return rest == 0 ? -1 : word << 6 | Long.numberOfTrailingZeros(rest);
    }

    int forward(int ref) {
        int index = ref >> 1;
        return NodeTable.isSmall(ref)
                ? ref
                : (1 + before[index >> 6] + Long.bitCount(bits[index >> 6] & ~(-1L << index))) << 1;
    }

    private boolean mark(int index) {
        boolean fresh = (bits[index >> 6] & 1L << index) == 0;
        bits[index >> 6] |= 1L << index;
        return fresh;
    }
}
