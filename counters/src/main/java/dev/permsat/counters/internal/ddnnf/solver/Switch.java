package dev.permsat.counters.internal.ddnnf.solver;

import dev.permsat.core.Budget;
import java.util.Locale;

/**
 * A method or a step of the compiler that can be switched off, as by the route {@code ddnnf/backbone=off}. That changes the time
 * and the circuit, but never the count. A switch is a limit of effort with its name, so that tests turn steps off at random.
 */
public enum Switch {
    PROBING,
    BACKBONE,
    VIVIFICATION,
    SPARSIFICATION,
    AUTARKIES,
    ELIMINATION,
    DEFINABILITY,
    EXTENSION,
    ADDITION,
    INPROCESSING,
    ANNEALING,
    TRYOUT,
    EXACTLY_ONE,
    COVER,
    CONTRACTION,
    LOOKAHEAD,
    BOTTOM_UP,
    CSP;

    private final String option = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public boolean isOn(Budget budget) {
        return budget.limit(option, 1L) > 0;
    }

    /** Returns the name of the option. */
    @Override
    public String toString() {
        return option;
    }
}
