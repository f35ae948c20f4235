package dev.permsat.rysersadd.internal.gray;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The permanent by Glynn's formula (European Journal of Combinatorics, 2010), a variant of Ryser's formula
 * (<i>Combinatorial Mathematics</i>, 1963) with half as many terms:
 *
 * <pre>2^(n-1) perm(A) = Σ over signs δ with δ(n-1) = 1 of Π_j δ_j · Π_i Σ_j δ_j a_ij</pre>
 *
 * <p>The terms are grouped into <i>steps</i> of a Gray code, which {@link GrayKernel} evaluates. Ranges of steps are
 * independent, so they may be summed on different threads or machines, or saved in a checkpoint.
 *
 * <p>The sum is taken modulo several numbers, and recovered by the Chinese remainder theorem. It is exact because their
 * product exceeds twice Bregman's bound on the permanent.
 */
public final class GraySum {
    /** Up to this order the number of terms fits a {@code long}. */
    private static final int MAX_ORDER = 63;

    /** With moduli of this size, a row of residues still sums to less than {@link GrayKernel#EXACT_BITS} bits. */
    private static final int RESIDUE_BITS = GrayKernel.EXACT_BITS - 6;

    private static final double OPERATIONS_PER_DIVIDED_BIT = 4;

    final BigInteger[][] entries;
    final BigInteger divisor;
    /** Whether the kernel can take the entries as they are. Otherwise they are first reduced by each modulus. */
    final boolean small;
    /** The bits that the product of the moduli must have. */
    final double modulusBits;

    /** Chosen when first needed, because for huge entries that takes far longer than an estimate should. */
    private @Nullable Moduli moduli;

    private GraySum(BigInteger[][] entries, BigInteger divisor) {
        this.entries = entries;
        this.divisor = divisor;
        small = Arrays.stream(entries).allMatch(row -> magnitude(row).bitLength() <= GrayKernel.EXACT_BITS);
        modulusBits = boundBits(entries) + 3;
    }

    static Optional<String> objection(Matrix matrix) {
        return Optional.of(Math.max(matrix.rows(), matrix.columns()))
                .filter(order -> order > MAX_ORDER)
                .map(order -> "gray takes matrices up to order " + MAX_ORDER + ", and this one has order " + order);
    }

    /** Clears denominators row by row, and pads a rectangular matrix to a square with rows of ones. */
    public static GraySum of(Matrix matrix) {
        Matrix wide = matrix.rows() > matrix.columns() ? matrix.transpose() : matrix;
        objection(matrix).ifPresent(reason -> {
            throw new LimitException(LimitException.Kind.REFUSED, reason);
        });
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

    /** Returns the modulus of the partial sums: the product of all the small moduli. */
    public BigInteger modulus(Budget budget) {
        return moduli(budget).product();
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
        double count = Math.ceil(modulusBits / bitsOfEachModulus());
        double perTerm = small
                ? 2.0 * entries.length + 6.0 * count * (bits / GrayKernel.EXACT_BITS)
                : 8.0 * entries.length * count;
        // Choosing a modulus, and reducing the entries by it, are long divisions.
        double perModulus = OPERATIONS_PER_DIVIDED_BIT * (8 * modulusBits + entries.length * bits);
        return Math.scalb(perTerm, entries.length - 1) + count * perModulus;
    }

    /**
     * Returns the sum of the steps from {@code from} up to but excluding {@code to}. The caller adds up the partial
     * sums of all steps, and passes the total to {@link #permanent}. Checkpoints store partial sums, so a change to the
     * steps or the moduli needs a migration.
     */
    public BigInteger partial(long from, long to, Budget budget) {
        long[] each = moduli(budget).each();
        long[] residues = small
                ? new GrayKernel(map(BigInteger::longValueExact), each).sum(from, to, budget)
                : Arrays.stream(each)
                        .map(m -> new GrayKernel(
                                        map(entry ->
                                                entry.mod(BigInteger.valueOf(m)).longValueExact()),
                                        new long[] {m})
                                .sum(from, to, budget)[0])
                        .toArray();
        return moduli(budget).combine(residues, budget);
    }

    /** Turns the sum of all steps into the permanent. */
    public Rational permanent(BigInteger total, Budget budget) {
        return new Rational(moduli(budget).halve(total, entries.length - 1), divisor);
    }

    private synchronized Moduli moduli(Budget budget) {
        if (moduli == null) {
            moduli = Moduli.choose(bitsOfEachModulus(), modulusBits, budget);
        }
        return moduli;
    }

    private int bitsOfEachModulus() {
        return small ? GrayKernel.EXACT_BITS - 1 : RESIDUE_BITS;
    }

    long[][] map(ToLongFunction<BigInteger> convert) {
        return Arrays.stream(entries)
                .map(row -> Arrays.stream(row).mapToLong(convert).toArray())
                .toArray(long[][]::new);
    }

    /**
     * Returns the logarithm of Bregman's bound (Soviet Mathematics Doklady, 1973), scaled for entries other than 0 and
     * 1: a row of k entries, none above m in absolute value, contributes a factor of at most m · (k!)^(1/k).
     */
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
