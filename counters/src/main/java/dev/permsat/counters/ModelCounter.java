package dev.permsat.counters;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.counters.internal.sat.Enumeration;

/** Counts the models of a formula exactly, under its projection and weights. */
public interface ModelCounter {
    /** Returns the name by which the command line knows this counter. */
    String name();

    /**
     * Returns the count.
     *
     * @throws dev.permsat.core.LimitException if the budget ran out, or this counter cannot take such a problem
     */
    Rational count(Cnf cnf, Budget budget);

    /** Returns permsat's own counter: a top-down d-DNNF compiler, which for counting builds no circuit. */
    static ModelCounter ddnnf() {
        return new DdnnfCounter();
    }

    /** Returns a counter that lists the models one by one with Sat4j, which suits small counts only. */
    static ModelCounter sat4j() {
        return new Enumeration(Long.MAX_VALUE);
    }
}
