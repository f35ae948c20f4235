package dev.permsat.reconciler;

import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;

/** A counter's failure on one problem. Its {@code toString} says all of it in a line. */
public interface Finding {
    Cnf cnf();

    /** Returns the true count. */
    Rational expected();

    /** Returns what the counter gave or did. */
    String actual();
}
