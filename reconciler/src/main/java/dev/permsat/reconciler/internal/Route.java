package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.Engine;
import java.util.Optional;

/** One independent way from an input to its count. */
public interface Route {
    RouteName name();

    /** Returns the engine or counter that vouches for the count. Routes with the same one are a single witness. */
    default Optional<String> witness() {
        // It picks among the other engines, so it is independent of none of them.
        return Optional.of(name().method())
                .filter(method -> !method.equals(Engine.auto().name()));
    }

    Rational count(Instance instance, Budget budget);
}
