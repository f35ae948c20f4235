package dev.permsat.rysersadd.internal.frontier;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Parallel;
import dev.permsat.core.internal.Products;
import dev.permsat.rysersadd.internal.cost.Computation;
import dev.permsat.rysersadd.internal.sample.Sampler;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The marginals and samples that the sweeps of a {@link PathSum} give when they are recorded. */
final class PathQueries {
    /** What a recorded sweep and its way back cost, in sweeps. */
    private static final double MARGINALS_COST = 5;

    /** What it costs to set up the sweep for one row of a graded form, for each entry of the matrix. */
    private static final double SECONDS_PER_ENTRY = 3e-7;

    private final Computation<Rational> sum;
    private final MatchingForm form;
    private final int[] vertices;
    private final int order;
    private final boolean graded;

    /** Takes the planned sum, and the order of all its vertices. */
    PathQueries(Computation<Rational> sum, MatchingForm form, int[] vertices) {
        this.sum = sum;
        this.form = form;
        this.vertices = vertices;
        order = form.graph().rows();
        graded = form.graph().graded();
    }

    /**
     * A sweep gives the marginals of its graph's edges. In a graded form those are not the matrix's entries. So each
     * distinct row in turn is taken out of the baseline, which makes its entries edges, and is swept last, which widens
     * the frontier by only one.
     */
    Computation<Matrix> marginals(Budget budget) {
        Matrix block = form.block();
        if (!graded) {
            SweepPlan plan = new SweepPlan(form.graph(), vertices);
            double seconds = MARGINALS_COST * seconds(plan, Checkpoints.bytes(plan), budget);
            return Computation.of(sum.engine(), seconds, sum.work(), later -> {
                Map<RecordedSweep.Edge, BigInteger> found =
                        plan.marginals(vertex -> true, size -> BigInteger.ONE, later);
                return block.withValues((i, j) ->
                        Rational.of(found.getOrDefault(new RecordedSweep.Edge(i, order + j), BigInteger.ZERO)));
            });
        }
        int[] first = EqualRows.first(block);
        int[] distinct = Arrays.stream(first).distinct().toArray();
        double each = 2 * MARGINALS_COST * sum.seconds() * (2 + order / 16.0) + SECONDS_PER_ENTRY * order * order;
        return Computation.of(sum.engine(), distinct.length * each, sum.work(), later -> {
            Map<Integer, IntFunction<Rational>> rows = new ConcurrentHashMap<>();
            int threads = Math.min(later.threads(), distinct.length);
            Budget share = later.withThreads(later.threads() / threads)
                    .withMemory(Math.max(1, later.memory() / threads))
                    .withProgress(done -> {});
            Parallel.forEach(distinct.length, threads, k -> {
                rows.put(distinct[k], rowMarginals(distinct[k], share));
                later.report((double) rows.size() / distinct.length);
            });
            return block.withValues((i, j) -> requireNonNull(rows.get(first[i])).apply(j));
        });
    }

    private IntFunction<Rational> rowMarginals(int row, Budget budget) {
        Baseline without = new Baseline(
                form.baseline().rowFactors().clone(), form.baseline().columnFactors());
        without.rowFactors()[row] = Rational.ZERO;
        MatchingForm own =
                MatchingForm.of(form.block(), without.subtractFrom(MatchingForm.squared(form.block())), without, true);
        Map<RecordedSweep.Edge, BigInteger> found = new SweepPlan(
                        own.graph(),
                        IntStream.concat(Arrays.stream(vertices).filter(v -> v != row), IntStream.of(row))
                                .toArray())
                .marginals(vertex -> vertex == row, size -> Products.factorial(order - size), budget);
        return j -> new Rational(
                found.getOrDefault(new RecordedSweep.Edge(row, order + j), BigInteger.ZERO), own.divisor());
    }

    Optional<Computation<Sampler>> sampler(int samples, Budget budget) {
        if (graded) {
            return Optional.empty();
        }
        SweepPlan plan = new SweepPlan(form.graph(), vertices);
        return Optional.of(Computation.of(
                sum.engine(),
                (plan.recordedBytes() > budget.memory() ? samples : 2) * seconds(plan, plan.recordedBytes(), budget),
                sum.work(),
                plan::sampler));
    }

    /** Returns the time of a sweep that needs so many bytes, with the splits that make it fit. */
    private static double seconds(SweepPlan plan, double bytes, Budget budget) {
        return plan.seconds(budget) * Math.sqrt(Math.max(1, bytes / budget.memory()));
    }
}
