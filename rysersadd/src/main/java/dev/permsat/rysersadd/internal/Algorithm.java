package dev.permsat.rysersadd.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Method;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.complex.Lifting;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** An engine, with all that it declares. To add one, implement this and list it in {@link Engines}. */
public interface Algorithm extends Engine, Method {
    /** Returns an engine's own declarations; one that makes none is taken for the program that its class is. */
    static Algorithm of(Engine engine) {
        return engine instanceof Algorithm declared
                ? declared
                : new Opaque(
                        engine.name(),
                        Optional.of("the class " + engine.getClass().getName()),
                        Optional.empty(),
                        engine::permanent);
    }

    /** Returns why it does not take a matrix. */
    default Optional<String> objection(Matrix matrix) {
        return Optional.empty();
    }

    /** Returns the order that its time is exponential in, if its cost is {@link Cost#ORDER}. */
    default int order(Matrix matrix) {
        return Math.min(matrix.rows(), matrix.columns());
    }

    /** Returns it with some of its {@link #options()} set. */
    default Algorithm with(Map<String, String> settings) {
        if (!settings.isEmpty()) {
            throw new IllegalArgumentException("the engine '" + name() + "' has no settings");
        }
        return this;
    }

    /** Plans and prices what it would do with a matrix. */
    default Strategy strategy(Matrix matrix, Budget budget) {
        throw new IllegalArgumentException("the engine '" + name() + "' makes no estimates");
    }

    /** Returns how it gets a complex permanent. All engines that do it in one way are one witness for such a matrix. */
    default Lifting lifting() {
        return Lifting.INTERPOLATION;
    }

    /** Plans and prices what it would do with a matrix that is not real. */
    default Calculation calculation(ComplexMatrix matrix, Budget budget) {
        return lifting().calculation(this, matrix, budget);
    }

    /** Returns whether its estimates are good enough to refuse a matrix by. */
    default boolean trustsEstimates() {
        return true;
    }

    /**
     * An engine of which little is known: a user's own, or one that is not built.
     *
     * @param name its own
     * @param basis likewise
     * @param missing how to get it
     * @param computation of a permanent
     */
    record Opaque(
            @Override String name,
            @Override Optional<String> basis,
            @Override Optional<String> missing,
            BiFunction<Matrix, Budget, Rational> computation)
            implements Algorithm {
        @Override
        public boolean trustsEstimates() {
            return false;
        }

        @Override
        public Rational permanent(Matrix matrix, Budget budget) {
            return computation.apply(matrix, budget);
        }
    }
}
