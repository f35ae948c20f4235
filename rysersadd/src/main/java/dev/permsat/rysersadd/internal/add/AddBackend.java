package dev.permsat.rysersadd.internal.add;

import dev.permsat.core.internal.Method;
import dev.permsat.rysersadd.Engine;

/** RysersADD on some implementation of diagrams. Those of optional modules are found by {@code ServiceLoader}. */
public interface AddBackend extends Engine, Method {
    /** The back ends share the planner and the algorithm. */
    @Override
    default String basis() {
        return "RysersADD";
    }

    AddBackend with(AddOptions options);
}
