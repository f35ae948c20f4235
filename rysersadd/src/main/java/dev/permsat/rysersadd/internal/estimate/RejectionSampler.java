package dev.permsat.rysersadd.internal.estimate;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.Products;
import dev.permsat.rysersadd.internal.cost.Computation;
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
 */
final class RejectionSampler {
    /** Sinkhorn's scales can loosen the bound of a 0/1 matrix, so they are tried at these powers. */
    private static final double[] POWERS = {0, 0.5, 1};

    private static final int TABLES = 6;

    /** A step draws an integer of this many bits, and each row has a range of them. */
    static final int BITS = 53;

    /**
     * Each step's probabilities are lowered by this factor, so that after rounding up they still add up to less than 1.
     */
    private static final double ROOM = 1 - 1e-9;

    private static final double SECONDS_PER_STEP = 2e-9;
    private static final double SECONDS_PER_ENTRY = 2e-6;

    /** A pilot run measures the cost of a success. It ends after this many successes, or steps. */
    private static final int PILOT_SUCCESSES = 8;

    private static final double PILOT_STEPS = 5e8;

    /** Whether its rows are the block's columns. */
    final boolean transposed;

    /** The logarithm of the bound U, for the block before it was padded and scaled. */
    final double logBound;

    /** By column and row: the factor by which the row's h shrinks when the column goes. */
    private final double[][] shrink;

    /** By column and row: the entry, divided by the factor of U that goes if the row takes the column. */
    private final double[][] share;

    private RejectionSampler(double[][] logs, boolean transposed, double[] scales, double logFactor) {
        this.transposed = transposed;
        int order = logs.length;
        shrink = new double[order][order];
        share = new double[order][order];
        double log = logFactor - Arrays.stream(scales).sum() - order * Math.log(ROOM);
        for (int i = 0; i < order; i++) {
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
            log += most + Math.log(h(sum)) - 1;
        }
        logBound = log;
    }

    /**
     * Returns the sampler with the least bound over several scalings of a block. Its entries are non-negative integers.
     */
    static RejectionSampler of(Matrix block, Budget budget) {
        int order = block.columns();
        budget.requireMemory(bytes(block));
        // Rows of ones make a wide block square, and multiply its permanent by the factorial of their number.
        double[][] logs = new double[order][order];
        double[][] transposed = new double[order][order];
        for (int i = 0; i < block.rows(); i++) {
            for (int j = 0; j < order; j++) {
                logs[i][j] = transposed[j][i] = Sinkhorn.log(block.get(i, j).numerator());
            }
        }
        double padding = Sinkhorn.log(Products.factorial(order - block.rows()));
        return Stream.of(false, true)
                .flatMap(across -> {
                    double[][] lines = across ? transposed : logs;
                    double[] scales = Sinkhorn.columnScales(lines, budget);
                    return Arrays.stream(POWERS)
                            .mapToObj(power -> new RejectionSampler(
                                    lines,
                                    across,
                                    Arrays.stream(scales)
                                            .map(scale -> power * scale)
                                            .toArray(),
                                    -padding));
                })
                .min(Comparator.comparingDouble(sampler -> sampler.logBound))
                .orElseThrow();
    }

    /** Returns about how long {@link #of} takes. */
    static double seconds(Matrix block) {
        return SECONDS_PER_ENTRY * block.columns() * block.columns();
    }

    static long bytes(Matrix block) {
        return (long) TABLES * Double.BYTES * block.columns() * block.columns();
    }

    private static double h(double sum) {
        return sum >= 1 ? sum + Math.log(sum) / 2 + Math.E - 1 : 1 + (Math.E - 1) * sum;
    }

    /**
     * Returns the seconds for one success on one thread, or infinity if a brief run has none. That run takes a fraction
     * of the time of the caller's alternative.
     */
    double pilot(double rivalSeconds, SplittableRandom random, Budget budget) {
        Trials trials = new Trials(random);
        double most = budget.limit(Math.min(PILOT_STEPS, rivalSeconds / Computation.ERROR_FACTOR / SECONDS_PER_STEP));
        int successes = 0;
        while (successes < PILOT_SUCCESSES && trials.steps <= most) {
            budget.check();
            successes += trials.next() ? 1 : 0;
        }
        return SECONDS_PER_STEP * trials.steps / successes;
    }

    /** A run of trials, for one thread. */
    final class Trials {
        private final SplittableRandom random;
        private final int[] rows = IntStream.range(0, shrink.length).toArray();
        private final long[] ranges = new long[shrink.length];

        /** How many entries the trials have looked at. */
        private long steps;

        Trials(SplittableRandom random) {
            this.random = random;
        }

        /** Returns the row that the last trial gave to a column. */
        int rowOf(int column) {
            return rows[rows.length - 1 - column];
        }

        /** Returns the exact probability of the last trial's choices, times 2^BITS for each. */
        BigInteger chance() {
            return Products.of(
                    Arrays.stream(ranges).mapToObj(BigInteger::valueOf).toList());
        }

        /** Runs a trial, and returns whether it succeeded. */
        boolean next() {
            // The rows that are still free are the first of the array.
            for (int free = rows.length; free > 0; free--) {
                double[] shrinks = shrink[rows.length - free];
                double[] shares = share[rows.length - free];
                double product = 1;
                for (int k = 0; k < free; k++) {
                    product *= shrinks[rows[k]];
                }
                steps += free;
                double scale = product * ROOM * (1L << BITS);
                long left = random.nextLong() >>> (Long.SIZE - BITS);
                long range = 0;
                int taken = -1;
                while (left >= 0) {
                    if (++taken == free) {
                        return false;
                    }
                    double own = shares[rows[taken]];
                    range = own == 0 ? 0 : (long) (own * scale) + 1;
                    left -= range;
                }
                ranges[rows.length - free] = range;
                int row = rows[taken];
                rows[taken] = rows[free - 1];
                rows[free - 1] = row;
            }
            return true;
        }

        /**
         * Returns the time until the next success, if each trial takes a standard exponential time. That is exponential
         * too, with the probability of success as its rate.
         */
        double waitingTime(Budget budget) {
            double time = 0;
            do {
                budget.check();
                time -= Math.log(1 - random.nextDouble());
            } while (!next());
            return time;
        }
    }
}
