package dev.permsat.rysersadd.internal.frontier;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One transition of a {@link Sweep}, the dynamic program that matches a graph's vertices in turn. The vertex whose turn
 * it is may be matched already, take a later neighbour as its partner, or stay unmatched; each such choice is a move.
 *
 * <p>A state has a bit, called a slot, for each vertex on the frontier, which is set if the vertex is matched. The
 * <i>outer</i> {@link Slots} select a dense block of states, and {@link #apply} maps them. The <i>inner</i> ones select
 * an index in that block, and {@link #mapping} maps them.
 */
final class Move {
    /**
     * The precondition and the effect of a move. Each component is a slot, or {@link Slots#NONE} if it does not apply.
     *
     * @param matched a slot that must be matched before the move, and is cleared by it
     * @param own the vertex's slot, which must be unmatched before the move
     * @param partnerBefore the partner's slot before the move, which must be unmatched too
     * @param partnerAfter the partner's slot after the move, which becomes matched
     */
    record Effect(int matched, int own, int partnerBefore, int partnerAfter) {}

    /**
     * What the move does within the blocks of one balance (see {@link BlockLayout}).
     *
     * @param from the indices of the states that the move applies to
     * @param to the index that each of them leads to
     * @param balance the balance of the block that they lead into
     * @param straight whether the mapping is the identity on the whole block
     */
    record Mapping(char[] from, char[] to, int balance, boolean straight) {}

    final ValueFormat.Factor factor;

    /** How many edges the move adds to the matching, if sizes are summed separately; otherwise 0. */
    final int degree;

    /** Which of the vertex's edges the move takes, or {@link Slots#NONE}. */
    final int edge;

    private final Effect outer;
    private final Mapping[] mappings;

    Move(
            Effect effect,
            BigInteger weight,
            int edge,
            boolean graded,
            Slots slots,
            BlockLayout before,
            BlockLayout after) {
        this.factor = ValueFormat.Factor.of(weight);
        this.edge = edge;
        degree = graded && edge != Slots.NONE ? 1 : 0;
        outer = new Effect(
                slots.outer(effect.matched),
                slots.outer(effect.own),
                slots.outer(effect.partnerBefore),
                slots.outer(effect.partnerAfter));
        int set = slots.innerBit(effect.matched);
        int tested = set | slots.innerBit(effect.own) | slots.innerBit(effect.partnerBefore);
        int gained = slots.innerBit(effect.partnerAfter);

        char[][] from = new char[before.balances()][];
        char[][] to = new char[from.length][];
        Arrays.setAll(from, balance -> new char[before.size(balance)]);
        Arrays.setAll(to, balance -> new char[before.size(balance)]);
        int[] count = new int[from.length];
        int[] target = new int[from.length];
        for (int mask = 0; mask >= 0; mask = before.next(mask)) {
            if ((mask & tested) == set) {
                int balance = before.balance(mask);
                int result = (mask ^ set) | gained;
                from[balance][count[balance]] = before.place[mask];
                to[balance][count[balance]++] = after.place[result];
                target[balance] = after.balance(result);
            }
        }
        mappings = new Mapping[from.length];
        // A move preserves the order of masks, so if it maps one whole block onto another it is the identity.
        Arrays.setAll(
                mappings,
                b -> new Mapping(
                        Arrays.copyOf(from[b], count[b]),
                        Arrays.copyOf(to[b], count[b]),
                        target[b],
                        count[b] == before.size(b) && count[b] == after.size(target[b])));
    }

    Mapping mapping(int balance) {
        return mappings[balance];
    }

    /** Returns the outer slots that are matched after this move, or null if it does not apply. */
    @Nullable
    BitSet apply(BitSet matched) {
        if ((outer.matched != Slots.NONE && !matched.get(outer.matched))
                || has(matched, outer.own)
                || has(matched, outer.partnerBefore)) {
            return null;
        }
        BitSet result = (BitSet) matched.clone();
        if (outer.matched != Slots.NONE) {
            result.clear(outer.matched);
        }
        if (outer.partnerAfter != Slots.NONE) {
            result.set(outer.partnerAfter);
        }
        return result;
    }

    /**
     * Returns the outer slots that were matched before this move led to the given ones, or null if it cannot lead
     * there.
     */
    @Nullable
    BitSet undo(BitSet matched) {
        BitSet before = (BitSet) matched.clone();
        if (outer.partnerAfter != Slots.NONE) {
            before.clear(outer.partnerAfter);
        }
        if (outer.matched != Slots.NONE) {
            before.set(outer.matched);
        }
        return matched.equals(apply(before)) ? before : null;
    }

    /** Adds the outer slots that this move may change. */
    void addTouched(BitSet touched) {
        IntStream.of(outer.matched, outer.partnerAfter)
                .filter(slot -> slot != Slots.NONE)
                .forEach(touched::set);
    }

    private static boolean has(BitSet matched, int slot) {
        return slot != Slots.NONE && matched.get(slot);
    }
}
