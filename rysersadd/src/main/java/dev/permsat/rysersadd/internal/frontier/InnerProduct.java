package dev.permsat.rysersadd.internal.frontier;

import java.math.BigInteger;

/**
 * An exact sum of products of values in a {@link ValueFormat}. It is held in digits of 32 bits, each in a {@code long},
 * so that carries can wait until a whole block has been added.
 */
final class InnerProduct {
    private static final long LOW = 0xFFFFFFFFL;

    private final ValueFormat earlier;
    private final ValueFormat later;

    /** The last digit has the sign, and room for any carry. */
    private final long[] digits;

    InnerProduct(ValueFormat earlier, ValueFormat later) {
        this.earlier = earlier;
        this.later = later;
        digits = new long[2 * (earlier.limbs() + later.limbs()) + 1];
    }

    /** Adds the value of each state that a move leads from, times that of the state that it leads to. */
    void add(Move move, Move.Mapping mapping, long[] before, long[] after) {
        for (int c = 0; c < Math.min(earlier.coefficients(), later.coefficients() - move.degree); c++) {
            for (int p = 0; p < earlier.limbs(); p++) {
                for (int q = 0; q < later.limbs(); q++) {
                    addLimbs(mapping, before, c * earlier.limbs(), p, after, (c + move.degree) * later.limbs(), q);
                }
            }
            for (int k = 0; k + 1 < digits.length; k++) {
                digits[k + 1] += digits[k] >> Integer.SIZE;
                digits[k] &= LOW;
            }
        }
    }

    /** Adds the products of one limb of each value. Only the last limb of a number has a sign. */
    private void addLimbs(Move.Mapping mapping, long[] before, int first, int p, long[] after, int second, int q) {
        long unsignedA = p < earlier.limbs() - 1 ? -1 : 0;
        long unsignedB = q < later.limbs() - 1 ? -1 : 0;
        long topMask = (unsignedA & unsignedB) == 0 ? -1 : LOW;
        char[] from = mapping.from();
        char[] to = mapping.to();
        long d0 = 0;
        long d1 = 0;
        long d2 = 0;
        long d3 = 0;
        for (int k = 0; k < from.length; k++) {
            long a = before[from[k] * earlier.stride() + first + p];
            long b = after[to[k] * later.stride() + second + q];
            long low = a * b;
            long high = Math.multiplyHigh(a, b) + ((a >> 63) & unsignedA & b) + ((b >> 63) & unsignedB & a);
            d0 += low & LOW;
            d1 += low >>> Integer.SIZE;
            d2 += high & LOW;
            d3 += (high >> Integer.SIZE) & topMask;
        }
        digits[2 * (p + q)] += d0;
        digits[2 * (p + q) + 1] += d1;
        digits[2 * (p + q) + 2] += d2;
        digits[2 * (p + q) + 3] += d3;
    }

    BigInteger value() {
        BigInteger value = BigInteger.ZERO;
        for (int k = digits.length - 1; k >= 0; k--) {
            value = value.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(digits[k]));
        }
        return value;
    }
}
