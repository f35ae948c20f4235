package dev.permsat.rysersadd.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Durations;
import dev.permsat.rysersadd.Engine;
import java.util.List;
import java.util.function.Function;

/** A computation of one permanent that is planned and priced, but not yet begun. */
public interface Strategy {
    /** A week. */
    double HOPELESS_SECONDS = 7 * 24 * 3600;

    /** Plans what an engine would do with a matrix. */
    static Strategy of(Engine engine, Matrix matrix, Budget budget) {
        return Algorithm.of(engine).strategy(matrix, budget);
    }

    /** Computes a permanent, or refuses if the engine's estimate is hopeless and it is not forced. */
    static Rational compute(Engine engine, Matrix matrix, boolean force, Budget budget) {
        if (!Algorithm.of(engine).trustsEstimates()) {
            return engine.permanent(matrix, budget);
        }
        Strategy strategy = of(engine, matrix, budget);
        return (force ? strategy : strategy.unlessHopeless()).run(budget);
    }

    /** Returns how long to search for a better plan. The further an estimate is past hope, the less a search can help. */
    static double planningAllowance(double estimate, double most) {
        return most * Math.min(1, Math.sqrt(HOPELESS_SECONDS / estimate));
    }

    String engine();

    /** Returns the estimated time on the budget that it was planned for, good to about a factor of ten. */
    double seconds();

    /** Describes the work in the engine's own units. */
    String work();

    Rational run(Budget budget);

    default List<String> explanation() {
        return List.of(engine() + ": " + work() + ", about " + Durations.describe(seconds()));
    }

    /** Returns this strategy, or refuses if nobody would wait for it. */
    default Strategy unlessHopeless() {
        if (seconds() > HOPELESS_SECONDS) {
            throw new LimitException(
                    LimitException.Kind.REFUSED,
                    "hopeless: the estimate is " + Durations.describe(seconds()) + " (" + work()
                            + "); 'perm --force' tries anyway");
        }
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
