package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Rational;
import java.util.Optional;

/** One independent way from an input to its count. */
public interface Route {
    RouteName name();

    /** Returns what vouches for the count, if anything does. */
    Optional<Witness> witness();

    Rational count(Instance instance, Budget budget);
}
