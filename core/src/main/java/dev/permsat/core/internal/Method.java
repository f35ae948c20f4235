package dev.permsat.core.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** What an engine or a counter declares about itself, so that no caller needs to know its class. */
public interface Method {
    /** What its time grows with. Where they apply, the earlier ones tend to be the quicker. */
    enum Cost {
        /** With a power of the order, on the few inputs that it takes. */
        POLYNOMIAL,
        /** Exponentially with the order, whatever the entries. */
        ORDER,
        /** With the states of a sweep, which are few for sparse and for nearly constant matrices. */
        STATES,
        /** Exponentially with the number of live columns, but at vector speed. */
        CELLS,
        /** With the components that a search meets. */
        SEARCH,
        /** With the nodes of diagrams, which compress well where rows are full and alike. */
        NODES,
        /** With the count itself. */
        COUNT
    }

    String name();

    /** Returns the algorithm or program behind its counts, as a phrase. All that name the same are one witness. */
    Optional<String> basis();

    default Cost cost() {
        return Cost.SEARCH;
    }

    /** Returns the names of the flags that are its own. */
    default Set<String> options() {
        return Set.of();
    }

    /** Returns how to get it, if it is not available here. */
    default Optional<String> missing() {
        return Optional.empty();
    }

    /** Returns whether a check runs it without being asked to. */
    default boolean isRoutine() {
        return missing().isEmpty() && basis().isPresent();
    }

    /** Returns its file, if it is another program. */
    default Optional<Path> program() {
        return Optional.empty();
    }

    /** Returns whether its counts come with a checked proof, so that any other answer on the same input is wrong. */
    default boolean certifies() {
        return false;
    }
}
