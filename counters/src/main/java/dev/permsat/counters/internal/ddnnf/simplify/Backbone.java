package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.counters.internal.ddnnf.solver.SatSearch;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** Fixes the literals that hold in every model. Each model found rules out the candidates that it contradicts. */
final class Backbone {
    private Backbone() {}

    /**
     * It may waste {@code effort} ticks on literals that do vary, and as many more as it has spent to some purpose, up to
     * {@code ceiling} in all. Returns whether the solver has a model.
     */
    static boolean fix(Propagator propagator, SatSearch sat, long effort, long ceiling, IntConsumer onFixed) {
        long end = propagator.ticks + ceiling;
        long credit = effort - propagator.ticks;
        if (sat.solve(ceiling) != SatSearch.Answer.SATISFIABLE) {
            return false;
        }
        credit += propagator.ticks;
        BitSet tried = new BitSet();
        sat.onChange = literal -> tried.set(literal >> 1);
        long spent = 0;
        for (int next = 0;
                (next = tried.nextClearBit(next)) < sat.model.length && credit > 0 && propagator.ticks < end; ) {
            // After a hard question, the variable at the heart of it is likely to settle the most.
            int v = spent > sat.model.length ? sat.mostActive(tried) : next;
            int literal = sat.model[v];
            long before = propagator.ticks;
            boolean fixed = propagator.value[literal] == 0
                    && sat.solveWith(new int[] {literal ^ 1}, Math.min(end - before, ceiling / 4))
                            == SatSearch.Answer.UNSATISFIABLE;
            if (fixed) {
                onFixed.accept(literal);
                propagator.settle(literal);
            }
            tried.set(v);
            spent = propagator.ticks - before;
            credit += fixed ? spent : -spent;
        }
        return true;
    }
}
