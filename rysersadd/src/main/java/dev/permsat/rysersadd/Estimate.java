package dev.permsat.rysersadd;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.internal.auto.PlanningEngine;
import dev.permsat.rysersadd.internal.estimate.Estimator;
import java.math.BigDecimal;

/**
 * What is known of a non-negative permanent after sampling. The bounds hold with the probability that was asked for. An
 * estimate is never a witness in a check.
 */
public sealed interface Estimate {
    /**
     * The exact value was quicker to compute than an estimate.
     *
     * @param value the permanent
     */
    record Exact(Rational value) implements Estimate {}

    /**
     * An estimate with the relative error that was asked for.
     *
     * @param value the estimate
     * @param low a lower bound on the permanent
     * @param high an upper bound
     */
    record Within(BigDecimal value, BigDecimal low, BigDecimal high) implements Estimate {}

    /**
     * The time ran out, so the bounds are further apart than was asked for.
     *
     * @param low a lower bound on the permanent, which may be 0
     * @param high an upper bound
     */
    record Unfinished(BigDecimal low, BigDecimal high) implements Estimate {}

    /**
     * Estimates a permanent within a factor of 1 ± {@code epsilon}, with at least the probability {@code confidence}.
     * Both lie strictly between 0 and 1.
     *
     * @throws IllegalArgumentException if they do not, or an entry is negative
     * @throws dev.permsat.core.LimitException if the memory ran out, or the time did while the matrix was being reduced
     */
    static Estimate of(Matrix matrix, double epsilon, double confidence, long seed, Budget budget) {
        if (!(epsilon > 0 && epsilon < 1 && confidence > 0 && confidence < 1)) {
            throw new IllegalArgumentException(
                    "the relative error and the confidence must lie strictly between 0 and 1");
        }
        if (!matrix.isNonNegative()) {
            throw new IllegalArgumentException("an estimate needs a matrix without negative entries");
        }
        return new Estimator(
                        epsilon,
                        1 - confidence,
                        seed,
                        (block, rivalSeconds) ->
                                PlanningEngine.against(rivalSeconds).planBlock(block, budget),
                        budget)
                .estimate(matrix);
    }
}
