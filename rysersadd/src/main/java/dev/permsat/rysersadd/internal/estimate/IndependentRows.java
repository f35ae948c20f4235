package dev.permsat.rysersadd.internal.estimate;

import dev.permsat.core.Matrix;
import dev.permsat.rysersadd.internal.sample.Sampler;
import dev.permsat.rysersadd.internal.scaling.Sinkhorn;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Lets each row draw a column in proportion to its entries, and fails if two draw the same. The bound is the product of
 * the row sums, and nothing is rounded. As in the birthday problem, most trials succeed if the columns are about as
 * many as the square of the rows.
 */
final class IndependentRows implements Proposals {
    private static final int STEPS_PER_DRAW = 150;

    private final Matrix block;

    /** For each entry, the sum of its row up to and including it. */
    private final BigInteger[] sums;

    IndependentRows(Matrix block) {
        this.block = block;
        sums = new BigInteger[block.entries()];
        for (int row = 0; row < block.rows(); row++) {
            BigInteger sum = BigInteger.ZERO;
            for (int entry = block.rowStart(row); entry < block.rowStart(row + 1); entry++) {
                sum = sum.add(block.value(entry).numerator());
                sums[entry] = sum;
            }
        }
    }

    @Override
    public double logBound() {
        return IntStream.range(0, block.rows())
                .mapToDouble(row -> Sinkhorn.log(sums[block.rowStart(row + 1) - 1]))
                .sum();
    }

    @Override
    public Trials trials(SplittableRandom random) {
        return new Draws(random);
    }

    @Override
    public Sampler exactly() {
        return (random, budget) -> {
            Draws draws = new Draws(random);
            do {
                budget.check();
            } while (!draws.next());
            return draws.columns;
        };
    }

    private final class Draws implements Trials {
        private final SplittableRandom random;
        private final int[] columns = new int[block.rows()];
        private final BitSet taken = new BitSet();
        private long steps;

        Draws(SplittableRandom random) {
            this.random = random;
        }

        @Override
        public boolean next() {
            taken.clear();
            for (int row = 0; row < columns.length; row++) {
                steps += STEPS_PER_DRAW;
                int end = block.rowStart(row + 1);
                int place = Arrays.binarySearch(sums, block.rowStart(row), end, Sampler.below(sums[end - 1], random));
                columns[row] = block.column(place < 0 ? ~place : place + 1);
                if (taken.get(columns[row])) {
                    return false;
                }
                taken.set(columns[row]);
            }
            return true;
        }

        @Override
        public long steps() {
            return steps;
        }
    }
}
