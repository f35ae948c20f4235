package dev.permsat.rysersadd.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.Engine;
import java.util.function.Function;

/** A computation of one permanent that is planned and priced, but not yet begun. */
public interface Strategy extends Estimate {
    /** Plans what an engine would do with a matrix. */
    static Strategy of(Engine engine, Matrix matrix, Budget budget) {
        return Algorithm.of(engine).strategy(matrix, budget);
    }

    /** Returns how long to search for a better plan. The further an estimate is past hope, the less a search can help. */
    static double planningAllowance(double estimate, double most) {
        return most * Math.min(1, Math.sqrt(HOPELESS_SECONDS / estimate));
    }

    Rational run(Budget budget);

    default Strategy unlessHopeless() {
        requireHope();
        return this;
    }

    /**
     * A strategy made of its parts.
     *
     * @param engine its name
     * @param seconds its estimate
     * @param work its description
     * @param computation what running it does
     */
    record Of(
            @Override String engine,
            @Override double seconds,
            @Override String work,
            Function<Budget, Rational> computation)
            implements Strategy {
        @Override
        public Rational run(Budget budget) {
            return computation.apply(budget);
        }
    }
}
