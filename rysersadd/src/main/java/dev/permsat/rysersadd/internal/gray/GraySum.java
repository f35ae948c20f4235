package dev.permsat.rysersadd.internal.gray;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Glynn's form of Ryser's formula as a sum of independent steps, which may be added up in any ranges, anywhere:
 *
 * <pre>2^(n-1) perm(A) = Σ over signs δ with δ(n-1) = 1 of Π_j δ_j · Π_i Σ_j δ_j a_ij</pre>
 *
 * <p>The sum is taken modulo several numbers whose product exceeds twice a bound on the permanent, and the Chinese
 * remainder theorem puts it together. The moduli need only be odd and coprime, so nothing rests on a primality test.
 */
public final class GraySum {
    /** Up to this order the number of terms fits a {@code long}. */
    public static final int MAX_ORDER = 63;

    /** With moduli of this size, a row of residues still sums to less than {@link GrayKernel#EXACT_BITS} bits. */
    private static final int RESIDUE_BITS = GrayKernel.EXACT_BITS - 6;

    private final BigInteger[][] entries;
    private final BigInteger divisor;
    private final boolean small;
    private final long[] moduli;
    private final BigInteger modulus;

    private GraySum(BigInteger[][] entries, BigInteger divisor) {
        this.entries = entries;
        this.divisor = divisor;
        small = Arrays.stream(entries).allMatch(row -> magnitude(row).bitLength() <= GrayKernel.EXACT_BITS);
        List<Long> chosen = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        double needed = boundBits(entries) + 3;
        for (long m = (1L << (small ? GrayKernel.EXACT_BITS - 1 : RESIDUE_BITS)) - 1;
                product.bitLength() < needed;
                m -= 2) {
            if (product.gcd(BigInteger.valueOf(m)).equals(BigInteger.ONE)) {
                chosen.add(m);
                product = product.multiply(BigInteger.valueOf(m));
            }
        }
        moduli = chosen.stream().mapToLong(Long::longValue).toArray();
        modulus = product;
    }

    /** Clears denominators row by row, and squares a rectangle off with rows of ones. */
    public static GraySum of(Matrix matrix) {
        Matrix wide = matrix.rows() > matrix.columns() ? matrix.transpose() : matrix;
        if (wide.columns() > MAX_ORDER) {
            throw new LimitException(
                    LimitException.Kind.REFUSED,
                    "gray takes matrices up to order " + MAX_ORDER + ", and this one has order " + wide.columns());
        }
        int order = Math.max(1, wide.columns());
        BigInteger[][] entries = new BigInteger[order][order];
        BigInteger divisor = Products.factorial(order - wide.rows());
        for (int i = 0; i < order; i++) {
            Arrays.fill(entries[i], i < wide.rows() ? BigInteger.ZERO : BigInteger.ONE);
        }
        for (int i = 0; i < wide.rows(); i++) {
            BigInteger scale = BigInteger.ONE;
            for (int j : wide.support(i)) {
                scale = Products.lcm(scale, wide.get(i, j).denominator());
            }
            for (int j : wide.support(i)) {
                entries[i][j] = wide.get(i, j).multiply(Rational.of(scale)).numerator();
            }
            divisor = divisor.multiply(scale);
        }
        return new GraySum(entries, divisor);
    }

    /** Returns what partial sums are taken modulo. */
    public BigInteger modulus() {
        return modulus;
    }

    public long terms() {
        return 1L << (entries.length - 1);
    }

    public long steps() {
        return 1L << (entries.length - 1 - GrayKernel.tabulatedColumns(entries.length));
    }

    /** Returns the floating-point operations of the whole sum, roughly. */
    public double operations() {
        double bits =
                Arrays.stream(entries).mapToDouble(row -> log2(magnitude(row))).sum();
        double perTerm = small
                ? 2.0 * entries.length + 6.0 * moduli.length * (bits / GrayKernel.EXACT_BITS)
                : 8.0 * entries.length * moduli.length;
        return Math.scalb(perTerm, entries.length - 1);
    }

    /**
     * Returns the sum of some steps. Partial sums are to be added as they are, and passed to {@link #permanent}.
     * Checkpoints store them, so a change to the steps or the moduli needs a migration.
     */
    public BigInteger partial(long from, long to, Budget budget) {
        long[] residues = new long[moduli.length];
        if (small) {
            residues = new GrayKernel(map(BigInteger::longValueExact), moduli).sum(from, to, budget);
        } else {
            for (int k = 0; k < moduli.length; k++) {
                BigInteger m = BigInteger.valueOf(moduli[k]);
                residues[k] = new GrayKernel(map(entry -> entry.mod(m).longValueExact()), new long[] {moduli[k]})
                        .sum(from, to, budget)[0];
            }
        }
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < moduli.length; k++) {
            BigInteger m = BigInteger.valueOf(moduli[k]);
            BigInteger others = modulus.divide(m);
            sum = sum.add(others.multiply(others.mod(m)
                    .modInverse(m)
                    .multiply(BigInteger.valueOf(residues[k]))
                    .mod(m)));
        }
        return sum.mod(modulus);
    }

    /** Turns the sum of all steps into the permanent. */
    public Rational permanent(BigInteger total) {
        BigInteger value = total.multiply(
                        BigInteger.ONE.shiftLeft(entries.length - 1).modInverse(modulus))
                .mod(modulus);
        return new Rational(value.shiftLeft(1).compareTo(modulus) > 0 ? value.subtract(modulus) : value, divisor);
    }

    private long[][] map(ToLongFunction<BigInteger> convert) {
        return Arrays.stream(entries)
                .map(row -> Arrays.stream(row).mapToLong(convert).toArray())
                .toArray(long[][]::new);
    }

    /** Bregman's bound: a row of k entries, none above m in size, contributes at most m · (k!)^(1/k). */
    private static double boundBits(BigInteger[][] entries) {
        double bits = 0;
        for (BigInteger[] row : entries) {
            int count = (int)
                    Arrays.stream(row).filter(entry -> entry.signum() != 0).count();
            BigInteger largest = Arrays.stream(row).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::max);
            bits += count == 0 ? 0 : log2(largest) + log2(Products.factorial(count)) / count;
        }
        return bits;
    }

    private static BigInteger magnitude(BigInteger[] row) {
        return Arrays.stream(row).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static double log2(BigInteger value) {
        int excess = Math.max(0, value.bitLength() - 60);
        return excess + Math.log(Math.max(1, value.shiftRight(excess).doubleValue())) / Math.log(2);
    }
}
