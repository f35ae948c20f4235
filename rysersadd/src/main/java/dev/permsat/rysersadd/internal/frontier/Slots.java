package dev.permsat.rysersadd.internal.frontier;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Assigns bit positions, called slots, to the vertices on the frontier of a {@link Sweep}. A state has a slot's bit set
 * if its vertex is matched. A vertex takes the lowest free slot when it enters the frontier, and frees it when it
 * leaves.
 *
 * <p>The lowest slots are <i>inner</i>: their bits select a place in a dense array, called a block. The others are
 * <i>outer</i>: their bits are the key under which the block is looked up.
 */
final class Slots {
    static final int NONE = -1;

    /** The number of inner slots. */
    final int inner;

    private final MatchingGraph graph;
    private final boolean balanced;
    private final int[] slotOf;
    private final BitSet taken = new BitSet();
    private int rowSlots;
    private int columnSlots;

    Slots(MatchingGraph graph, int inner) {
        this.graph = graph;
        this.inner = inner;
        balanced = graph.isPerfect();
        slotOf = new int[graph.size()];
        Arrays.fill(slotOf, NONE);
    }

    Slots copy() {
        Slots copy = new Slots(graph, inner);
        System.arraycopy(slotOf, 0, copy.slotOf, 0, slotOf.length);
        copy.taken.or(taken);
        copy.rowSlots = rowSlots;
        copy.columnSlots = columnSlots;
        return copy;
    }

    int of(int vertex) {
        return slotOf[vertex];
    }

    void enter(int vertex) {
        slotOf[vertex] = taken.nextClearBit(0);
        toggle(vertex);
    }

    void leave(int vertex) {
        if (slotOf[vertex] != NONE) {
            toggle(vertex);
            slotOf[vertex] = NONE;
        }
    }

    /** Returns the mask of a slot, or 0 if it is not an inner one. */
    int innerBit(int slot) {
        return slot == NONE || slot >= inner ? 0 : 1 << slot;
    }

    /** Returns a slot if it is an outer one, or else {@link #NONE}. */
    int outer(int slot) {
        return slot >= inner ? slot : NONE;
    }

    BlockLayout layout() {
        return new BlockLayout(rowSlots | columnSlots, balanced ? rowSlots : 0, balanced ? columnSlots : 0);
    }

    private void toggle(int vertex) {
        taken.flip(slotOf[vertex]);
        if (vertex < graph.rows()) {
            rowSlots ^= innerBit(slotOf[vertex]);
        } else {
            columnSlots ^= innerBit(slotOf[vertex]);
        }
    }
}
