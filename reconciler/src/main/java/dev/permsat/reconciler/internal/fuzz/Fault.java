package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.reconciler.Finding;
import java.util.Locale;

/**
 * A counter's failure on one problem.
 *
 * @param kind what sort it is
 * @param cnf the problem
 * @param expected the true count
 * @param actual what the counter gave or did
 */
record Fault(
        Kind kind,
        @Override Cnf cnf,
        @Override Rational expected,
        @Override String actual) implements Finding {
    /** What went wrong. */
    enum Kind {
        WRONG_COUNT,
        /** The count is close, but its last digits are printed as though they were right. */
        ROUNDING,
        CRASH,
        NOT_DECOMPOSABLE,
        NOT_DETERMINISTIC,
        NOT_EQUIVALENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Override
    public String toString() {
        return kind + " on a " + cnf + ": expected " + expected + ", got " + actual;
    }
}
