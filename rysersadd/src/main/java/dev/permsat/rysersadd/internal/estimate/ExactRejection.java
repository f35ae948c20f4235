package dev.permsat.rysersadd.internal.estimate;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.Products;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.rysersadd.internal.cost.Computation;
import dev.permsat.rysersadd.internal.sample.Sampler;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Exact samples from a {@link RejectionSampler}. Its probabilities are rounded, but the chance q with which it proposed
 * a matching is known exactly. A last step keeps a matching of weight w with probability w/(Vq), in integers, so that
 * each comes out with probability w/V. V is a little above the sampler's bound, by far more than rounding can move
 * that.
 */
public final class ExactRejection implements Sampler {
    private static final double MARGIN = 1.05;
    private static final int MANTISSA_BITS = 30;

    private final Matrix block;
    private final RejectionSampler proposals;

    /** V is this times a power of two. */
    private final BigInteger bound;

    /** The power of two that V and q leave over. */
    private final int shift;

    private ExactRejection(Matrix block, RejectionSampler proposals) {
        this.block = block;
        this.proposals = proposals;
        double bits = proposals.logBound / Math.log(2);
        bound = BigInteger.valueOf((long) (MARGIN * Math.pow(2, MANTISSA_BITS + bits - Math.floor(bits))))
                .multiply(Products.factorial(block.columns() - block.rows()));
        shift = RejectionSampler.BITS * block.columns() + MANTISSA_BITS - (int) Math.floor(bits);
    }

    /**
     * Plans some samples of a block, unless its tables do not fit in memory, or take longer to build than a rival does.
     */
    public static Optional<Computation<Sampler>> plan(Matrix block, int samples, double rivalSeconds, Budget budget) {
        if (RejectionSampler.bytes(block) > budget.memory() || RejectionSampler.seconds(block) > rivalSeconds) {
            return Optional.empty();
        }
        RejectionSampler proposals = RejectionSampler.of(block, budget);
        return Optional.of(Computation.of(
                "rejection",
                samples * proposals.pilot(rivalSeconds, new SplittableRandom(0), budget),
                "rejection sampling",
                later -> new ExactRejection(block, proposals)));
    }

    @Override
    public int[] draw(SplittableRandom random, Budget budget) {
        RejectionSampler.Trials trials = proposals.new Trials(random);
        while (true) {
            budget.check();
            if (trials.next()) {
                int[] rows =
                        IntStream.range(0, block.columns()).map(trials::rowOf).toArray();
                int[] columns = Arrays.copyOf(proposals.transposed ? rows : Graph.positions(rows), block.rows());
                BigInteger kept = Products.of(IntStream.range(0, columns.length)
                                .mapToObj(i -> block.get(i, columns[i]).numerator())
                                .toList())
                        .shiftLeft(Math.max(0, shift));
                BigInteger all = bound.multiply(trials.chance()).shiftLeft(Math.max(0, -shift));
                if (kept.compareTo(all) > 0) {
                    throw new IllegalStateException("a matching was proposed too seldom to be sampled exactly");
                }
                if (Sampler.below(all, random).compareTo(kept) < 0) {
                    return columns;
                }
            }
        }
    }
}
