package dev.permsat.counters.internal.ddnnf.tensor;

import dev.permsat.core.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * An odd modulus below 2<sup>62</sup>, with Montgomery's multiplication (Math. Comp. 1985). A residue may be any number whose
 * magnitude is at most the modulus. Nothing is ever divided, so the moduli need only be coprime, and not prime.
 *
 * @param inverse the modulus's inverse modulo 2<sup>64</sup>
 */
record Modulus(long value, long inverse) {
    static final int BITS = 62;

    private static final BigInteger WORD = BigInteger.ONE.shiftLeft(Long.SIZE);

    /** Returns pairwise coprime moduli whose product exceeds twice a bound, so that they fix a number of that magnitude. */
    static List<Modulus> enoughFor(BigInteger bound, Budget budget) {
        List<Modulus> moduli = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        for (long odd = (1L << BITS) - 1; product.bitLength() <= bound.bitLength() + 1; odd -= 2) {
            BigInteger candidate = BigInteger.valueOf(odd);
            if (product.gcd(candidate).equals(BigInteger.ONE)) {
                budget.check();
                moduli.add(new Modulus(odd, candidate.modInverse(WORD).longValue()));
                product = product.multiply(candidate);
            }
        }
        return moduli;
    }

    /** Returns the number of least magnitude that has some residues, by the Chinese remainder theorem. */
    static BigInteger combine(List<Modulus> moduli, long[] residues, Budget budget) {
        BigInteger number = BigInteger.ZERO;
        BigInteger product = BigInteger.ONE;
        for (int k = 0; k < residues.length; k++) {
            budget.check();
            BigInteger modulus = moduli.get(k).big();
            BigInteger missing =
                    BigInteger.valueOf(residues[k]).subtract(number).mod(modulus);
            number = number.add(product.multiply(
                    missing.multiply(product.modInverse(modulus)).mod(modulus)));
            product = product.multiply(modulus);
        }
        return number.shiftLeft(1).compareTo(product) > 0 ? number.subtract(product) : number;
    }

    long residue(BigInteger number) {
        return number.bitLength() < BITS
                ? number.longValue()
                : number.mod(big()).longValue();
    }

    /**
     * Returns {@code sum + a * b / 2^64}. The two high words are within a quarter and a half of the modulus, so nothing
     * overflows, and one step towards zero gives a residue again.
     */
    long addProduct(long sum, long a, long b) {
        long next = sum + Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, value);
        long sign = next >> 63;
        return next - ((value ^ sign) - sign);
    }

    /** Makes up for the divisions in so many nested calls of {@link #addProduct}. */
    long unscaled(long residue, int products) {
        return residue(WORD.modPow(BigInteger.valueOf(products), big()).multiply(BigInteger.valueOf(residue)));
    }

    private BigInteger big() {
        return BigInteger.valueOf(value);
    }
}
