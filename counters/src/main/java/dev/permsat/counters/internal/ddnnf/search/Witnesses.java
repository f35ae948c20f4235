package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.counters.internal.ddnnf.solver.SatSearch;

/**
 * Finds a model of each branch before it is counted. That refutes a branch sooner than counting would, and settles all
 * components without shown variables. Where the solver fails, it leaves the search alone for a while.
 */
final class Witnesses {

    final SatSearch sat;

    private final Propagator propagator;
    private long ticks;
    private long restUntil;

    /** The solver may take so many ticks at first, and twice as many after each failure. */
    Witnesses(SatSearch sat, Propagator propagator, long ticks) {
        this.ticks = ticks;
        this.sat = sat;
        this.propagator = propagator;
    }

    SatSearch.Answer find() {
        if (propagator.ticks < restUntil) {
            return SatSearch.Answer.UNKNOWN;
        }
        SatSearch.Answer answer = sat.solve(ticks);
        if (answer == SatSearch.Answer.UNKNOWN) {
            restUntil = propagator.ticks + ticks / 4;
            ticks *= 2;
        } else if (answer == SatSearch.Answer.UNSATISFIABLE && propagator.level() > 0) {
            sat.learner.learn();
        }
        return answer;
    }
}
