package dev.permsat.reconciler;

import java.util.Locale;

/** How a route ended. */
public enum Status {
    /** It gave an exact count. */
    OK,
    /** The program's own answer is inexact. */
    ROUNDED,
    TIMEOUT,
    MEMOUT,
    /** It does not take such an input. */
    SKIPPED,
    ERROR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
