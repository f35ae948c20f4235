package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.counters.ModelCounter;

/** A counter that may also write circuits. */
public interface CompilingCounter extends ModelCounter {
    /** Returns whether there are circuits for which this counter is to answer. */
    boolean compiles();

    /** Returns the circuit of a formula's clauses, as the counter made it: unchecked. */
    Nnf compile(Cnf cnf, Budget budget);
}
