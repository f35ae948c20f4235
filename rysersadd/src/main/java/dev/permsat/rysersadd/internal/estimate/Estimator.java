package dev.permsat.rysersadd.internal.estimate;

import static java.util.Objects.requireNonNullElseGet;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Parallel;
import dev.permsat.rysersadd.Estimate;
import dev.permsat.rysersadd.internal.cost.Computation;
import dev.permsat.rysersadd.internal.reduce.Reduction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the permanent of a non-negative matrix. Each block of its {@link Reduction} is computed exactly if that
 * should be quicker than sampling. The others get their {@link Proposals}, and one {@link GammaInterval} for
 * their product.
 */
public final class Estimator {
    /** Plans the exact permanent of a block, for no longer than pays if another method takes so many seconds. */
    @FunctionalInterface
    public interface ExactPlanner {
        Computation<Complex> plan(ComplexMatrix block, double rivalSeconds);
    }

    /** A block is computed exactly if that takes no more than this beyond the time to set its sampler up. */
    private static final double QUICK_SECONDS = 0.5;

    /** A wide block is padded only if the whole estimate should then take less than this. */
    private static final double PADDING_SECONDS = 5;

    /** The rounds that are handed to the threads at a time. */
    private static final int BATCH = 1024;

    private final double epsilon;
    private final int digits;
    private final double delta;
    private final SplittableRandom random;
    private final ExactPlanner planner;
    private final Budget budget;
    private final List<Proposals> samplers = new ArrayList<>();
    private final Map<ComplexMatrix, Double> logBounds = new HashMap<>();

    /** Prepares one estimate, which is within a factor of 1 ± epsilon except with probability delta. */
    public Estimator(double epsilon, double delta, long seed, ExactPlanner planner, Budget budget) {
        this.epsilon = 0.98 * epsilon; // A fiftieth of the error is left for rounding.
        this.digits = 4 - (int) Math.ceil(Math.log10(epsilon));
        this.delta = delta;
        this.random = new SplittableRandom(seed);
        this.planner = planner;
        this.budget = budget;
    }

    public Estimate estimate(Matrix matrix) {
        Reduction reduction = Reduction.of(ComplexMatrix.of(matrix), budget);
        Rational factor;
        try {
            List<Computation<Complex>> exact = reduction.blocks().stream()
                    .flatMap(block -> exactOrSampled(block).stream())
                    .toList();
            Budget first = samplers.isEmpty() ? budget : budget.forPart(0, 0);
            factor = reduction.combine(Computation.runAll(exact, first)).real();
        } catch (LimitException limit) {
            if (limit.kind() != LimitException.Kind.TIME) {
                throw limit;
            }
            return unsampled(
                    reduction.combine(List.of()).real(),
                    reduction.blocks().stream().mapToDouble(this::logBound).sum());
        }
        return samplers.isEmpty() ? new Estimate.Exact(factor) : sample(factor);
    }

    /** Returns the exact computation of a block, or else adds its sampler to the list. */
    private Optional<Computation<Complex>> exactOrSampled(ComplexMatrix block) {
        Matrix real = block.real();
        long successes = GammaInterval.successesFor(samplers.size() + 1, epsilon, delta);
        boolean padded = pads(real, successes);
        double quick = QUICK_SECONDS + RejectionSampler.seconds(real, padded);
        Computation<Complex> exact = planner.plan(block, quick);
        if (exact.seconds() < budget.limit("quick exact", quick)) {
            return Optional.of(exact);
        }
        Optional<Proposals.Piloted> piloted = padded
                ? Optional.of(real)
                        .filter(small -> RejectionSampler.bytes(small, true) <= budget.memory())
                        .map(small ->
                                RejectionSampler.of(small, true, budget).pilot(exact.seconds(), random.split(), budget))
                : Proposals.unpadded(real, successes, random.split(), budget);
        if (piloted.isEmpty()) {
            return Optional.of(planner.plan(block, patience()).unlessHopeless(", and sampling needs more --memory"));
        }
        logBounds.put(block, piloted.get().proposals().logBound());
        double sampling = piloted.get().seconds() * successes / budget.threads();
        Computation<Complex> best =
                sampling > quick ? exact.orCheaper(planner.plan(block, Math.min(sampling, patience()))) : exact;
        if (best.seconds() < budget.limit("exact seconds", Math.min(sampling, patience()))) {
            return Optional.of(best);
        }
        samplers.add(piloted.get().proposals());
        return Optional.empty();
    }

    /** A padded trial looks at about every cell of the square. */
    private boolean pads(Matrix block, long successes) {
        double trials = Proposals.SECONDS_PER_STEP * successes * block.columns() * block.columns();
        return block.rows() == block.columns()
                || (RejectionSampler.seconds(block, true) + trials < budget.limit("padded estimate", PADDING_SECONDS)
                        && RejectionSampler.bytes(block, true) <= budget.memory());
    }

    private double patience() {
        return budget.remaining().map(left -> left.toMillis() / 1e3).orElse(Computation.HOPELESS_SECONDS);
    }

    /**
     * Runs rounds, in each of which every sampler has one success. A round has its own random numbers, and the times
     * are added in the order of the rounds, so the threads do not affect the result. After a timeout only the rounds
     * before the first unfinished one count, since the others were selected for being short.
     */
    private Estimate sample(Rational factor) {
        long rounds = GammaInterval.successesFor(samplers.size(), epsilon, delta);
        double[] times = new double[samplers.size()];
        long done = 0;
        while (done < rounds) {
            long start = done;
            List<SplittableRandom> streams = Stream.generate(random::split)
                    .limit(Math.min(BATCH, rounds - done))
                    .toList();
            AtomicReferenceArray<double @Nullable []> batch = new AtomicReferenceArray<>(streams.size());
            try {
                Parallel.forEach(streams.size(), budget.threads(), round -> {
                    batch.set(
                            round,
                            samplers.stream()
                                    .mapToDouble(sampler -> sampler.waitingTime(streams.get(round), budget))
                                    .toArray());
                    budget.report((double) (start + round) / rounds);
                });
            } catch (LimitException timeout) {
                // The rounds that it left unfinished end the run below.
            }
            for (int round = 0; round < streams.size(); round++, done++) {
                double[] more = batch.get(round);
                if (more == null) {
                    return done == 0
                            ? unsampled(factor, logBound())
                            : result(factor, GammaInterval.stopped(done, times.length, delta), times, false);
                }
                Arrays.setAll(times, k -> times[k] + more[k]);
            }
        }
        return result(factor, GammaInterval.of(rounds, times.length, delta), times, true);
    }

    private Estimate unsampled(Rational factor, double logBound) {
        return new Estimate.Unfinished(BigDecimal.ZERO, times(factor, logBound, RoundingMode.CEILING));
    }

    /** Returns an upper bound at once: that of the block's proposals if it has some, or the product of its row sums. */
    private double logBound(ComplexMatrix block) {
        return requireNonNullElseGet(logBounds.get(block), () -> new IndependentRows(block.real()).logBound());
    }

    private Estimate result(Rational factor, GammaInterval interval, double[] times, boolean finished) {
        double shift = logBound() - Arrays.stream(times).map(Math::log).sum();
        BigDecimal low = times(factor, shift + interval.logLow(), RoundingMode.FLOOR);
        BigDecimal high = times(factor, shift + interval.logHigh(), RoundingMode.CEILING);
        return finished
                ? new Estimate.Within(times(factor, shift + interval.logCentre(), RoundingMode.HALF_UP), low, high)
                : new Estimate.Unfinished(low, high);
    }

    /** Multiplies all that was computed exactly by a number, which is given by its logarithm. */
    private BigDecimal times(Rational factor, double log, RoundingMode rounding) {
        if (log == Double.NEGATIVE_INFINITY) {
            return BigDecimal.ZERO;
        }
        double decades = log / Math.log(10);
        return BigDecimal.valueOf(Math.pow(10, decades - Math.floor(decades)))
                .scaleByPowerOfTen((int) Math.floor(decades))
                .multiply(factor.round(digits + 20), new MathContext(digits, rounding));
    }

    private double logBound() {
        return samplers.stream().mapToDouble(Proposals::logBound).sum();
    }
}
