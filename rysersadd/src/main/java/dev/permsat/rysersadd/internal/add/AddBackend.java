package dev.permsat.rysersadd.internal.add;

import dev.permsat.rysersadd.Engine;

/** RysersADD on some implementation of diagrams. Those of optional modules are found by {@code ServiceLoader}. */
public interface AddBackend extends Engine {
    AddBackend with(AddOptions options);
}
