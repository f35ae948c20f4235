package dev.permsat.rysersadd.internal.add;

import dev.permsat.rysersadd.internal.Algorithm;
import java.util.Optional;
import java.util.Set;

/** RysersADD on some implementation of diagrams. */
public interface AddBackend extends Algorithm {
    /** The back ends share the planner and the algorithm. */
    @Override
    default Optional<String> basis() {
        return Optional.of("RysersADD");
    }

    @Override
    default Set<String> options() {
        return AddOptions.CHOICES.keySet();
    }

    @Override
    default Cost cost() {
        return Cost.NODES;
    }

    /** Diagrams are often far smaller than any estimate, and memory limits them soon enough. */
    @Override
    default boolean trustsEstimates() {
        return false;
    }
}
