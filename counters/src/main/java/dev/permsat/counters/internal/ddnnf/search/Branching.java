package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.counters.internal.ddnnf.solver.Propagator;

/** A branching heuristic, which chooses the literal that the search decides next. The count does not depend on it. */
public interface Branching {
    int NONE = -1;

    /** Returns a literal of a component. It must be of a projection variable, if the component has any. */
    int choose(Components components, int component, Propagator propagator);

    /**
     * Returns an unassigned literal of a projection variable to decide straight after the variable {@code decided}, or
     * {@link #NONE}. Between the two decisions the formula is neither split into components nor cached. That saves time
     * if the formula at that point cannot come up again.
     */
    default int followUp(int decided, Propagator propagator) {
        return NONE;
    }

    /**
     * Returns whether to split the formula into components after a decision on this variable. If not, the search caches
     * the residual formula as a whole, and goes on with its lowest unassigned variable.
     */
    default boolean splitsAfter(int decided) {
        return true;
    }

    /** Returns whether the search should learn clauses from conflicts, and call the SAT oracle. */
    boolean learns();

    /** Is called with each variable that takes part in a conflict. */
    void bump(int variable);

    /** Returns the same heuristic with no record of conflicts, for use by another search or thread. */
    Branching fresh();
}
