package dev.permsat.core.family;

import dev.permsat.core.internal.Seeds;
import java.util.Random;

/**
 * The numbers of {@link Seeds#random}, for one thread, with the loop in which {@link FlippedRows} spends its time. It
 * follows the specification of {@link Random}, but that loop keeps the state in a register and divides by multiplying.
 */
final class FlipRandom extends Random {
    private static final long serialVersionUID = 1;

    /** The 48 bits of the state are held at the top of a {@code long}, so that they need no mask. */
    private static final int SPARE_BITS = 16;

    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long ADDEND = 0xBL << SPARE_BITS;
    private static final int DRAWN_BITS = 31;

    private long state;

    FlipRandom(long seed) {
        state = (Seeds.scramble(seed) ^ MULTIPLIER) << SPARE_BITS;
    }

    @Override
    protected int next(int bits) {
        state = state * MULTIPLIER + ADDEND;
        return (int) (state >>> (Long.SIZE - bits));
    }

    /** Draws distinct entries of a square matrix, and returns how many fall in each column. */
    int[] flipsByColumn(int order, int flips) {
        int[] inColumn = new int[order];
        for (int left = flips; left > 0; ) {
            left = drawQuickly(inColumn, left);
            // A random entry of this column is already flipped with probability inColumn[column] / order, and is then
            // rejected. This keeps the flips distinct without knowing their rows.
            if (left > 0) {
                int column = nextInt(order);
                if (inColumn[column] == 0 || nextInt(order) >= inColumn[column]) {
                    inColumn[column]++;
                    left--;
                }
            }
        }
        return inColumn;
    }

    /**
     * Takes the steps of {@link #flipsByColumn} for as long as {@link #nextInt(int)} is a plain remainder, and returns
     * how many flips are left. It is not for a power of two, nor for the few numbers that would bias the remainder.
     */
    private int drawQuickly(int[] inColumn, int flips) {
        int order = inColumn.length;
        if (Integer.bitCount(order) == 1) {
            return flips;
        }
        long unbiased = (1L << DRAWN_BITS) / order * order;
        int scale = DRAWN_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(order);
        long reciprocal = (1L << scale) / order + 1;
        long now = state;
        int left = flips;
        while (left > 0) {
            long once = now * MULTIPLIER + ADDEND;
            long twice = once * MULTIPLIER + ADDEND;
            long first = once >>> (Long.SIZE - DRAWN_BITS);
            long second = twice >>> (Long.SIZE - DRAWN_BITS);
            if (first >= unbiased || second >= unbiased) {
                break;
            }
            int column = (int) (first - ((first * reciprocal) >>> scale) * order);
            int count = inColumn[column];
            if (count == 0) {
                now = once;
            } else {
                now = twice;
                if (second - ((second * reciprocal) >>> scale) * order < count) {
                    continue;
                }
            }
            inColumn[column] = count + 1;
            left--;
        }
        state = now;
        return left;
    }
}
