package dev.permsat.core.internal;

/** What an engine or a counter declares about itself. */
public interface Method {
    /** Returns the algorithm or program behind its counts, as a phrase. All that name the same are one witness. */
    String basis();
}
