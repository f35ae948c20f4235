package dev.permsat.rysersadd.internal.complex;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Durations;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.Calculation;
import dev.permsat.rysersadd.internal.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A way to a complex permanent. The permanent of A + tB is a polynomial in t, and its value at i is wanted. */
public enum Lifting {
    INTERPOLATION("interpolation"),
    ROOT("a modular root of -1");

    private final String phrase;

    Lifting(String phrase) {
        this.phrase = phrase;
    }

    public Complex permanent(Engine engine, ComplexMatrix matrix, Budget budget) {
        Samples samples = samples(matrix);
        return run(samples, (index, part) -> engine.permanent(samples.matrix(index), part), budget);
    }

    /** All samples are taken to cost what the first does. */
    public Calculation calculation(Algorithm engine, ComplexMatrix matrix, Budget budget) {
        Samples samples = samples(matrix);
        Strategy first = engine.strategy(samples.matrix(0), budget);
        List<String> lines = new ArrayList<>();
        lines.add("complex entries, by " + phrase + ": " + samples.count()
                + (samples.count() == 1 ? " real permanent" : " real permanents") + " like this");
        first.explanation().forEach(line -> lines.add("  " + line));
        lines.add("estimated time in all: " + Durations.describe(samples.count() * first.seconds()));
        return new Calculation(
                first.engine(),
                samples.count() * first.seconds(),
                first.work(),
                lines,
                later -> run(
                        samples,
                        (index, part) -> (index == 0 ? first : engine.strategy(samples.matrix(index), part)).run(part),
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
