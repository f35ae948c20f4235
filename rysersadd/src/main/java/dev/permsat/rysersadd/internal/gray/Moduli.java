package dev.permsat.rysersadd.internal.gray;

import dev.permsat.core.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The numbers modulo which a sum is taken. They need only be odd and coprime, so nothing rests on a primality test.
 * Checkpoints store sums, so a change to this choice needs a migration.
 *
 * @param each of them
 * @param product of all
 */
record Moduli(long[] each, BigInteger product) {
    /** Goes down from 2^size, and takes all that it can until the product has so many bits. */
    static Moduli choose(int size, double productBits, Budget budget) {
        List<Long> chosen = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        for (long m = (1L << size) - 1; product.bitLength() < productBits; m -= 2) {
            budget.check();
            if (product.gcd(BigInteger.valueOf(m)).equals(BigInteger.ONE)) {
                chosen.add(m);
                product = product.multiply(BigInteger.valueOf(m));
            }
        }
        return new Moduli(chosen.stream().mapToLong(Long::longValue).toArray(), product);
    }

    /** Returns the number below the product that has these residues, by the Chinese remainder theorem. */
    BigInteger combine(long[] residues, Budget budget) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < each.length; k++) {
            budget.check();
            BigInteger m = BigInteger.valueOf(each[k]);
            BigInteger others = product.divide(m);
            sum = sum.add(others.multiply(others.mod(m)
                    .modInverse(m)
                    .multiply(BigInteger.valueOf(residues[k]))
                    .mod(m)));
        }
        return sum.mod(product);
    }

    /** Divides by a power of two, and returns the result that is nearest to zero. */
    BigInteger halve(BigInteger number, int times) {
        BigInteger value = number.mod(product);
        for (int k = 0; k < times; k++) {
            value = (value.testBit(0) ? value.add(product) : value).shiftRight(1);
        }
        return value.shiftLeft(1).compareTo(product) > 0 ? value.subtract(product) : value;
    }
}
