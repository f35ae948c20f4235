package dev.permsat.rysersadd.internal.kasteleyn;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/** Some primes of the form 4k + 1, and the Chinese remainder theorem for them. */
final class Primes {
    /** Each is just above this power of two. */
    static final int BITS = 30;

    /** The primes that have been found, in ascending order. */
    private static final IntList KNOWN = new IntList();

    private final long[] each;

    /** For each prime, the inverse of the product of those before it. */
    private final long[] inverses;

    Primes(long[] each, Budget budget) {
        this.each = each;
        inverses = new long[each.length];
        for (int k = 0; k < each.length; k++) {
            budget.check();
            long prime = each[k];
            inverses[k] = SparseLu.inverse(Arrays.stream(each, 0, k).reduce(1, (a, b) -> a * b % prime), prime);
        }
    }

    /** Returns the prime with an index, from 0. */
    static synchronized long get(int index) {
        for (int next = KNOWN.isEmpty() ? (1 << BITS) + 1 : KNOWN.get(KNOWN.size() - 1) + 4;
                KNOWN.size() <= index;
                next += 4) {
            if (isPrime(next)) {
                KNOWN.add(next);
            }
        }
        return KNOWN.get(index);
    }

    /** Returns the integer nearest to zero that has the given residue for each prime, by Garner's algorithm. */
    BigInteger combine(IntToLongFunction residues, Budget budget) {
        BigInteger value = BigInteger.ZERO;
        BigInteger product = BigInteger.ONE;
        for (int k = 0; k < each.length; k++) {
            budget.check();
            long gap = Math.floorMod(residues.applyAsLong(k) - residue(value, each[k]), each[k]);
            value = value.add(product.multiply(BigInteger.valueOf(gap * inverses[k] % each[k])));
            product = product.multiply(BigInteger.valueOf(each[k]));
        }
        return value.shiftLeft(1).compareTo(product) > 0 ? value.subtract(product) : value;
    }

    static long residue(BigInteger number, long prime) {
        return number.bitLength() < Long.SIZE
                ? Math.floorMod(number.longValue(), prime)
                : number.mod(BigInteger.valueOf(prime)).longValue();
    }

    /** Returns the power of some non-residue whose square is -1, by Euler's criterion. */
    static long rootOfMinusOne(long prime) {
        return LongStream.iterate(2, base -> base + 1)
                .map(base -> BigInteger.valueOf(base)
                        .modPow(BigInteger.valueOf(prime / 4), BigInteger.valueOf(prime))
                        .longValue())
                .filter(root -> root * root % prime == prime - 1)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isPrime(int odd) {
        for (int divisor = 3; divisor <= odd / divisor; divisor += 2) {
            if (odd % divisor == 0) {
                return false;
            }
        }
        return true;
    }
}
