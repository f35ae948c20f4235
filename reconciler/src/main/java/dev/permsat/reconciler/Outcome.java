package dev.permsat.reconciler;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import java.util.Optional;

/** What one route found. A route is one way to count an input: an engine, or a counter with an encoding. */
public interface Outcome {
    /** Returns the route's name, such as {@code gray} or {@code ddnnf:ladder}. */
    String route();

    /** Returns how the route ended. */
    Status status();

    /**
     * Returns the count if the status is {@code OK}, or the inexact one if it is {@code ROUNDED}. A SAT solver that
     * finds a model is {@code OK} without a count.
     */
    Optional<Rational> count();

    /** Returns the count, or a permanent that is not real, for which {@link #count()} is empty. */
    default Optional<Complex> value() {
        return count().map(Complex::of);
    }

    /** Returns the wall-clock time that the route took. */
    double seconds();

    /** Returns why there is no exact count. */
    Optional<String> note();
}
