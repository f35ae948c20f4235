package dev.permsat.counters.internal.ddnnf.diagram;

import dev.permsat.core.internal.base.IntList;

/**
 * Predicts whether a rotation of ((x, y), z) to (x, (y, z)) would leave fewer pairs, without building it. Most would not.
 *
 * <p>The new inner level has a pair for each y and z that occur together. The new outer one has the contexts of those, where a
 * context is an x with an owner, but twins have theirs in common. Here twins are told by a hash of their contexts alone. A collision
 * costs no more than a rotation that does not pay.
 */
final class RotationSize {
    private final Level outer;
    private final Level inner;
    private final Level.Index innerByOwner;
    private final Diagram diagram;

    /** The hashes that have been met, by open addressing. A slot is 0 if it is empty. */
    private final int[] met;

    /** The pairs that the rotation may still have, if it is to save any. */
    private int room;

    RotationSize(Level outer, Level inner, Level.Index innerByOwner, Diagram diagram) {
        this.outer = outer;
        this.inner = inner;
        this.innerByOwner = innerByOwner;
        this.diagram = diagram;
        room = outer.pairs() + inner.pairs();
        met = new int[2 * Integer.highestOneBit(room)];
    }

    /** Takes the numbers of nodes of y and z. Call it once. */
    boolean isLess(int ys, int zs) {
        Level.Index byZ = outer.byRight(zs);
        // By node of y, beside the current node of z: the hash of its contexts in the high half, and their number in
        // the low.
        long[] contexts = new long[ys];
        IntList beside = new IntList();
        for (int z = 0; z < zs && room > 0; z++) {
            for (int k = byZ.first()[z]; k < byZ.first()[z + 1]; k++) {
                addContexts(byZ.order()[k], contexts, beside);
            }
            while (!beside.isEmpty() && room > 0) {
                int y = beside.pop();
                room -= 1 + (isNew((int) (contexts[y] >> Integer.SIZE)) ? (int) contexts[y] : 0);
                contexts[y] = 0;
            }
        }
        return room > 0;
    }

    private void addContexts(int outerPair, long[] contexts, IntList beside) {
        int from = innerByOwner.first()[outer.left()[outerPair]];
        int to = innerByOwner.first()[outer.left()[outerPair] + 1];
        diagram.ticks += (to - from + 1) / 2;
        for (int k = from; k < to; k++) {
            int pair = innerByOwner.order()[k];
            int y = inner.right()[pair];
            if (contexts[y] == 0) {
                beside.add(y);
            }
            contexts[y] += Level.hash(inner.left()[pair], outer.owner()[outerPair]) << Integer.SIZE | 1;
        }
    }

    /** Each new hash takes two of the room at least, so the table is never more than half full. */
    private boolean isNew(int hash) {
        int slot = (hash >>> 1) & (met.length - 1);
        while (met[slot] != 0 && met[slot] != (hash | 1)) {
            slot = (slot + 1) & (met.length - 1);
        }
        boolean empty = met[slot] == 0;
        met[slot] = hash | 1;
        return empty;
    }
}
