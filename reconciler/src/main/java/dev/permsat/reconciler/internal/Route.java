package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Rational;
import java.util.Map;

/** One independent way from an input to its count. */
public interface Route {
    String name();

    /** Returns the engine or counter that vouches for the count. Routes with the same one are a single witness. */
    String witness();

    /** Counts, and notes the sizes of what it builds in {@code measures}, where they outlast a timeout. */
    Rational count(Instance instance, Budget budget, Map<Measure, Long> measures);

    /** A size that a route may report. */
    enum Measure {
        VARIABLES,
        CLAUSES
    }
}
