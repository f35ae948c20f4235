package dev.permsat.rysersadd.internal.frontier;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The format in which a {@link Sweep} stores the value of each state at one cut, and the arithmetic on it. A value is a
 * polynomial. Each coefficient is a two's complement integer of a fixed number of 64-bit words (limbs), least
 * significant first.
 *
 * <p>The arithmetic wraps around silently. It is exact because the sweep chooses enough limbs before each step that no
 * sum can overflow.
 *
 * @param coefficients the number of coefficients in each value
 * @param limbs the number of words in each coefficient
 */
record ValueFormat(int coefficients, int limbs) {
    /**
     * A weight in sign-magnitude form, ready to multiply by.
     *
     * @param magnitude the words of its absolute value, least significant first
     * @param negative whether it is below zero
     */
    record Factor(long[] magnitude, boolean negative) {
        static Factor of(BigInteger weight) {
            BigInteger size = weight.abs();
            long[] words = new long[(size.bitLength() + 63) / 64];
            Arrays.setAll(words, k -> size.shiftRight(64 * k).longValue());
            return new Factor(words, weight.signum() < 0);
        }
    }

    /** Returns the number of words in one value. */
    int stride() {
        return coefficients * limbs;
    }

    /**
     * Adds the values of {@code source}, times the move's weight, to the states of {@code target} that the move leads
     * to. The source is in the format {@code earlier}, and the target in this one.
     */
    void accumulate(Move move, Move.Mapping mapping, long[] source, ValueFormat earlier, long[] target) {
        add(move.factor, mapping.from(), mapping.to(), mapping.straight(), move.degree, source, earlier, target);
    }

    /**
     * The transpose of {@link #accumulate}: adds the values of the states that the move leads to, to those that it
     * leads from.
     */
    void accumulateBack(Move move, Move.Mapping mapping, long[] source, ValueFormat later, long[] target) {
        add(move.factor, mapping.to(), mapping.from(), mapping.straight(), -move.degree, source, later, target);
    }

    /**
     * Adds each source value times a factor to its target, with the degrees of its coefficients raised by
     * {@code shift}.
     */
    private void add(
            Factor factor,
            char[] from,
            char[] to,
            boolean straight,
            int shift,
            long[] source,
            ValueFormat given,
            long[] target) {
        if (stride() == 1 && given.stride() == 1) {
            long weight = factor.negative ? -factor.magnitude[0] : factor.magnitude[0];
            if (straight && weight == 1) {
                addWords(source, target, from.length);
            } else {
                gatherWords(from, to, weight, source, target);
            }
            return;
        }
        int end = Math.min(given.coefficients, coefficients - shift);
        for (int k = 0; k < from.length; k++) {
            int first = from[k] * given.stride();
            int into = to[k] * stride() + shift * limbs;
            for (int c = Math.max(0, -shift); c < end; c++) {
                multiplyAdd(source, first + c * given.limbs, given.limbs, factor, target, into + c * limbs);
            }
        }
    }

    /** Returns the block of one state whose value has these coefficients. */
    long[] block(List<BigInteger> polynomial) {
        long[] block = new long[stride()];
        Arrays.setAll(
                block,
                at -> polynomial
                        .get(at / limbs)
                        .shiftRight(Long.SIZE * (at % limbs))
                        .longValue());
        return block;
    }

    /** Returns a b such that no coefficient in a block exceeds 2^b in absolute value, or -1 if all are zero. */
    int bits(long[] block, int states) {
        int length = states * stride();
        long any = 0;
        long top = 0;
        for (int at = 0; at < length; at++) {
            any |= block[at];
        }
        if (limbs == 1 && any >= 0) {
            top = any;
        } else {
            for (int at = limbs - 1; at < length; at += limbs) {
                top |= block[at] ^ (block[at] >> 63);
            }
        }
        return any == 0 ? -1 : 64 * limbs - Long.numberOfLeadingZeros(top);
    }

    BigInteger coefficient(long[] block, int index) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * limbs);
        for (int limb = limbs - 1; limb >= 0; limb--) {
            bytes.putLong(block[index * limbs + limb]);
        }
        return new BigInteger(bytes.array());
    }

    private static void addWords(long[] source, long[] target, int count) {
        for (int k = 0; k < count; k++) {
            target[k] += source[k];
        }
    }

    private static void gatherWords(char[] from, char[] to, long weight, long[] source, long[] target) {
        for (int k = 0; k < from.length; k++) {
            target[to[k]] += weight * source[from[k]];
        }
    }

    /**
     * Adds one coefficient times a factor to another, by schoolbook multiplication modulo 2^(64 · limbs). For a
     * negative factor it subtracts the product p from the target t by the identity t - p = ~(~t + p).
     */
    private void multiplyAdd(long[] source, int from, int sourceLimbs, Factor factor, long[] target, int to) {
        long extension = source[from + sourceLimbs - 1] >> 63;
        long flip = factor.negative ? -1 : 0;
        for (int shift = 0; shift < factor.magnitude.length; shift++) {
            long digit = factor.magnitude[shift];
            long carry = 0;
            for (int k = 0; k + shift < limbs; k++) {
                long word = k < sourceLimbs ? source[from + k] : extension;
                long low = word * digit;
                long high = Math.multiplyHigh(word, digit) + ((word >> 63) & digit) + ((digit >> 63) & word);
                long old = target[to + k + shift] ^ flip;
                long partial = low + carry;
                long sum = partial + old;
                carry = high + carryOf(low, carry, partial) + carryOf(partial, old, sum);
                target[to + k + shift] = sum ^ flip;
            }
        }
    }

    private static long carryOf(long a, long b, long sum) {
        return ((a & b) | ((a | b) & ~sum)) >>> 63;
    }
}
