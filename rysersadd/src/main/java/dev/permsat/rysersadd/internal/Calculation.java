package dev.permsat.rysersadd.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.digits.Digits;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A computation of a permanent that may be complex: planned and priced, but not yet begun.
 *
 * @param engine its name
 * @param seconds its estimate
 * @param work its description
 * @param explanation for people
 * @param computation what running it does
 */
public record Calculation(
        @Override String engine,
        @Override double seconds,
        @Override String work,
        @Override List<String> explanation,
        Function<Budget, Complex> computation)
        implements Estimate {
    /** Plans what an engine would do with a matrix. */
    public static Calculation of(Engine engine, ComplexMatrix matrix, Budget budget) {
        if (!matrix.isReal()) {
            return Algorithm.of(engine).calculation(matrix, budget);
        }
        Strategy real = Strategy.of(engine, matrix.real(), budget);
        return new Calculation(
                real.engine(), real.seconds(), real.work(), real.explanation(), later -> Complex.of(real.run(later)));
    }

    /** Computes a permanent, or refuses if the engine's estimate is hopeless and it is not forced. */
    public static Complex compute(Engine engine, ComplexMatrix matrix, boolean force, Budget budget) {
        Algorithm algorithm = Algorithm.of(engine);
        if (algorithm.trustsEstimates()) {
            return of(engine, matrix, budget).run(force, budget);
        }
        return matrix.isReal()
                ? Complex.of(engine.permanent(matrix.real(), budget))
                : algorithm.lifting().permanent(engine, matrix, budget);
    }

    /** Returns a permanent as it is printed: exactly, or rounded to so many digits, which can be far quicker. */
    public static String text(
            Engine engine, ComplexMatrix matrix, Optional<Integer> digits, boolean force, Budget budget) {
        return digits.map(count -> Digits.of(engine, matrix, count, force, budget))
                .orElseGet(() -> compute(engine, matrix, force, budget).toString());
    }

    public Complex run(boolean force, Budget budget) {
        if (!force) {
            requireHope();
        }
        return computation.apply(budget);
    }

    public Calculation orCheaper(Calculation other) {
        return other.seconds < seconds ? other : this;
    }
}
