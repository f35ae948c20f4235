package dev.permsat.rysersadd.internal.complex;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.rysersadd.internal.cost.Computation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The methods for obtaining a complex permanent from real ones. For real A and B, perm(A + tB) is a polynomial in t,
 * and its value at t = i is wanted.
 */
public enum Lifting {
    /** Evaluates the polynomial at several small integers; see {@link Interpolation}. */
    INTERPOLATION("interpolation"),
    /** Evaluates it at one huge integer, which is a square root of -1 modulo a known number; see {@link LargeRoot}. */
    ROOT("a modular root of -1");

    /** Each of the other real permanents is built and planned anew. */
    private static final double PLANNING_SECONDS_PER_ENTRY = 1e-5;

    private final String phrase;

    Lifting(String phrase) {
        this.phrase = phrase;
    }

    /** Returns the real matrix in which {@code unit} takes the place of i. */
    public static Matrix substitute(ComplexMatrix matrix, Rational unit) {
        Matrix.Builder sum = Matrix.builder(matrix.rows(), matrix.columns());
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j : matrix.real().support(i)) {
                Rational scaled = matrix.imaginary().get(i, j).multiply(unit);
                sum.set(i, j, matrix.real().get(i, j).add(scaled));
            }
            for (int j : matrix.imaginary().support(i)) {
                if (matrix.real().get(i, j).signum() == 0) {
                    sum.set(i, j, matrix.imaginary().get(i, j).multiply(unit));
                }
            }
        }
        return sum.build();
    }

    public Complex permanent(BiFunction<Matrix, Budget, Rational> engine, ComplexMatrix matrix, Budget budget) {
        Samples samples = samples(matrix);
        return run(samples, (index, part) -> engine.apply(samples.matrix(index), part), budget);
    }

    /**
     * Plans the last real permanent, in which entries are least likely to cancel, and estimates the others to take as
     * long.
     */
    public Computation<Complex> plan(
            BiFunction<Matrix, Budget, Computation<Rational>> planner, ComplexMatrix matrix, Budget budget) {
        Samples samples = samples(matrix);
        int last = samples.count() - 1;
        Computation<Rational> planned = planner.apply(samples.matrix(last), budget);
        double seconds = samples.count() * planned.seconds()
                + last * PLANNING_SECONDS_PER_ENTRY * matrix.support().entries();
        List<String> lines = new ArrayList<>();
        lines.add("complex entries, by " + phrase + ": " + samples.count()
                + (samples.count() == 1 ? " real permanent" : " real permanents") + " like this");
        planned.explanation().forEach(line -> lines.add("  " + line));
        lines.add("estimated time in all: " + Messages.duration(seconds));
        return new Computation.Of<>(
                planned.engine(),
                seconds,
                planned.work(),
                Optional.of(() -> lines),
                later -> run(
                        samples,
                        (index, part) ->
                                (index == last ? planned : planner.apply(samples.matrix(index), part)).run(part),
                        later));
    }

    @Override
    public String toString() {
        return phrase;
    }

    private Samples samples(ComplexMatrix matrix) {
        return this == INTERPOLATION ? new Interpolation(matrix) : new LargeRoot(GaussianRows.of(matrix));
    }

    private static Complex run(Samples samples, BiFunction<Integer, Budget, Rational> permanent, Budget budget) {
        double count = samples.count();
        return samples.combine(
                IntStream.range(0, samples.count())
                        .mapToObj(index -> permanent.apply(index, budget.forPart(index / count, (index + 1) / count)))
                        .toList(),
                budget);
    }
}
