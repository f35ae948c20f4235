package dev.permsat.rysersadd.internal.estimate;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.Products;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.rysersadd.internal.sample.Sampler;
import dev.permsat.rysersadd.internal.scaling.Sinkhorn;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Huber and Law's rejection sampler (<i>Fast approximation of the permanent for very dense problems</i>, SODA 2008).
 * For entries in [0, 1] with row sums r, the permanent is at most U = Π h(r)/e. The bounds of the minors along a
 * column, weighted by its entries, add up to at most U. A trial therefore matches each column in turn to a row, with
 * that row's share of U as its probability, and fails with the share that is left over. It succeeds with probability
 * perm/U.
 *
 * <p>The columns go in a fixed order, so the row sums at each step are known beforehand and all values of h are
 * tabulated.
 *
 * <p>Rows of ones make a wide block square, and multiply its permanent by the factorial of their number. Either it is
 * <i>padded</i> with them, or they are <i>spare</i> rows, which share one row of the tables and are only counted.
 */
final class RejectionSampler implements Proposals {
    /** Sinkhorn's scales can loosen the bound of a 0/1 matrix, so they are tried at these powers. */
    private static final double[] POWERS = {0, 0.5, 1};

    private static final int TABLES = 6;

    /** A step draws an integer of this many bits, and each row has a range of them. */
    static final int BITS = 53;

    /**
     * Each step's probabilities are lowered by this factor, so that after rounding up they still add up to less than 1.
     */
    private static final double ROOM = 1 - 1e-9;

    private static final double SECONDS_PER_ENTRY = 2e-6;

    /** What the spare rows cost a trial at each column, in steps. */
    private static final int STEPS_FOR_SPARES = 15;

    private final Matrix block;

    /** Whether its rows are the block's columns. */
    private final boolean transposed;

    private final int spares;

    /** The logarithm of the bound U, for the block before it was made square and scaled. */
    private final double logBound;

    /** By column and row: the factor by which the row's h shrinks when the column goes. */
    private final double[][] shrink;

    /** By column and row: the entry, divided by the factor of U that goes if the row takes the column. */
    private final double[][] share;

    /** If there are spare rows, the last row of the logarithms is theirs. */
    private RejectionSampler(
            Matrix block, double[][] logs, boolean transposed, int spares, double[] scales, double logFactor) {
        this.block = block;
        this.transposed = transposed;
        this.spares = spares;
        int order = scales.length;
        shrink = new double[order][logs.length];
        share = new double[order][logs.length];
        double log = logFactor - Arrays.stream(scales).sum() - order * Math.log(ROOM);
        for (int i = 0; i < logs.length; i++) {
            double[] row = logs[i];
            double most = IntStream.range(0, order)
                    .mapToDouble(j -> row[j] + scales[j])
                    .max()
                    .orElseThrow();
            double sum = 0;
            for (int j = order - 1; j >= 0; j--) {
                double entry = Math.exp(row[j] + scales[j] - most);
                double after = h(sum);
                sum += entry;
                shrink[j][i] = after / h(sum);
                share[j][i] =
                        row[j] == Double.NEGATIVE_INFINITY ? 0 : Math.max(Double.MIN_NORMAL, entry * Math.E / after);
            }
            log += (i < order - spares ? 1 : spares) * (most + Math.log(h(sum)) - 1);
        }
        logBound = log;
    }

    /**
     * Returns the sampler with the least bound over several scalings of a block. Its entries are non-negative integers.
     */
    static RejectionSampler of(Matrix block, boolean padded, Budget budget) {
        int order = block.columns();
        budget.requireMemory(bytes(block, padded));
        double[][] logs = new double[tableRows(block, padded)][order];
        for (int i = 0; i < block.rows(); i++) {
            for (int j = 0; j < order; j++) {
                logs[i][j] = Sinkhorn.log(block.get(i, j).numerator());
            }
        }
        int spares = padded ? 0 : order - block.rows();
        double padding = Sinkhorn.log(Products.factorial(order - block.rows()));
        return (spares == 0 ? Stream.of(false, true) : Stream.of(false))
                .flatMap(across -> {
                    double[][] lines = across ? transpose(logs) : logs;
                    double[] scales = Sinkhorn.columnScales(lines, budget);
                    return Arrays.stream(POWERS)
                            .mapToObj(power -> new RejectionSampler(
                                    block,
                                    lines,
                                    across,
                                    spares,
                                    Arrays.stream(scales)
                                            .map(scale -> power * scale)
                                            .toArray(),
                                    -padding));
                })
                .min(Comparator.comparingDouble(sampler -> sampler.logBound))
                .orElseThrow();
    }

    /** Returns about how long {@link #of} takes. */
    static double seconds(Matrix block, boolean padded) {
        return SECONDS_PER_ENTRY * block.columns() * tableRows(block, padded);
    }

    static long bytes(Matrix block, boolean padded) {
        return (long) TABLES * Double.BYTES * block.columns() * tableRows(block, padded);
    }

    private static int tableRows(Matrix block, boolean padded) {
        return padded ? block.columns() : Math.min(block.columns(), block.rows() + 1);
    }

    private static double[][] transpose(double[][] square) {
        return IntStream.range(0, square.length)
                .mapToObj(j -> Stream.of(square).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
    }

    private static double h(double sum) {
        return sum >= 1 ? sum + Math.log(sum) / 2 + Math.E - 1 : 1 + (Math.E - 1) * sum;
    }

    @Override
    public double logBound() {
        return logBound;
    }

    @Override
    public Run trials(SplittableRandom random) {
        return new Run(random);
    }

    @Override
    public Sampler exactly() {
        return new ExactRejection(block, this, block.columns() - block.rows() - spares);
    }

    /** Trials that remember their last choices. */
    final class Run implements Trials {
        private final SplittableRandom random;

        /** The rows other than the spares. Those that are still free come first. */
        private final int[] rows = IntStream.range(0, shrink.length - spares).toArray();

        private final int[] columnOf = new int[rows.length];
        private final long[] ranges = new long[shrink.length];

        /** How many entries the trials have looked at. */
        private long steps;

        private Run(SplittableRandom random) {
            this.random = random;
        }

        @Override
        public long steps() {
            return steps;
        }

        /** Returns the column that the last trial gave to each row of the block. */
        int[] matching() {
            return Arrays.copyOf(transposed ? Graph.positions(columnOf) : columnOf, block.rows());
        }

        /** Returns the exact probability of the last trial's choices, times 2^BITS for each. */
        BigInteger chance() {
            return Products.of(
                    Arrays.stream(ranges).mapToObj(BigInteger::valueOf).toList());
        }

        @Override
        public boolean next() {
            int free = rows.length;
            for (int column = 0; column < ranges.length; column++) {
                double[] shrinks = shrink[column];
                double[] shares = share[column];
                int idle = ranges.length - column - free;
                double product = idle == 0 ? 1 : Math.pow(shrinks[rows.length], idle);
                for (int k = 0; k < free; k++) {
                    product *= shrinks[rows[k]];
                }
                steps += free + (idle == 0 ? 0 : STEPS_FOR_SPARES);
                double scale = product * ROOM * (1L << BITS);
                // The spare rows that are still idle have the first range, together.
                long range = idle == 0 ? 0 : (long) (idle * shares[rows.length] * scale) + 1;
                long left = (random.nextLong() >>> (Long.SIZE - BITS)) - range;
                int taken = -1;
                while (left >= 0) {
                    if (++taken == free) {
                        return false;
                    }
                    double own = shares[rows[taken]];
                    range = own == 0 ? 0 : (long) (own * scale) + 1;
                    left -= range;
                }
                ranges[column] = range;
                if (taken >= 0) {
                    int row = rows[taken];
                    columnOf[row] = column;
                    rows[taken] = rows[--free];
                    rows[free] = row;
                }
            }
            return true;
        }
    }
}
