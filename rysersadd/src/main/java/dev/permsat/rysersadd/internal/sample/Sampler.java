package dev.permsat.rysersadd.internal.sample;

import dev.permsat.core.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/** Draws matchings of all rows of a block with positive integer entries, each exactly in proportion to its weight. */
@FunctionalInterface
public interface Sampler {
    /** Returns the column of each row. */
    int[] draw(SplittableRandom random, Budget budget);

    /** Returns an index with probability in proportion to its weight. None is negative, and some is positive. */
    static int choose(List<BigInteger> weights, SplittableRandom random) {
        BigInteger left = below(weights.stream().reduce(BigInteger.ZERO, BigInteger::add), random);
        int index = -1;
        while (left.signum() >= 0) {
            left = left.subtract(weights.get(++index));
        }
        return index;
    }

    /** Returns a uniformly random number from 0 up to but excluding a positive bound. */
    static BigInteger below(BigInteger bound, SplittableRandom random) {
        if (bound.signum() <= 0) {
            throw new IllegalStateException("there is nothing to draw from");
        }
        byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + 1];
        BigInteger number;
        do {
            random.nextBytes(bytes);
            number = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - bound.bitLength());
        } while (number.compareTo(bound) >= 0);
        return number;
    }
}
