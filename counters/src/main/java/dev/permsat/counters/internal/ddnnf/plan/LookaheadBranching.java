package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.search.Branching;
import dev.permsat.counters.internal.ddnnf.search.Components;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Lookahead;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;

/**
 * Branches as a {@link Lookahead} advises, without learning, in a formula that has no existential variables. A failed literal is a
 * decision like any other, whose first branch ends at once. Small components mostly have models, and are left to a plan's own
 * heuristic.
 */
public final class LookaheadBranching implements Branching {
    private static final int SMALL = 60;

    private final Formula formula;
    private final Branching usual;
    private final Budget budget;
    private final Lookahead lookahead;
    private final long small;
    private int[] advice = {};
    private int next;

    public LookaheadBranching(Formula formula, Branching usual, Budget budget) {
        this.formula = formula;
        this.usual = usual.fresh();
        this.budget = budget;
        lookahead = new Lookahead(formula);
        small = budget.limit("lookahead from", SMALL);
    }

    @Override
    public int choose(Components components, int component, Propagator propagator) {
        if (components.variableCount(component) < small) {
            next = advice.length;
            return usual.choose(components, component, propagator);
        }
        advice = lookahead.advise(propagator, components.variables(component));
        next = 1;
        return advice[0];
    }

    @Override
    public int followUp(int decided, Propagator propagator) {
        while (next < advice.length) {
            if (propagator.value(advice[next++]) == 0) {
                return advice[next - 1];
            }
        }
        return NONE;
    }

    @Override
    public boolean learns() {
        return false;
    }

    @Override
    public void bump(int variable) {}

    @Override
    public Branching fresh() {
        return new LookaheadBranching(formula, usual, budget);
    }
}
