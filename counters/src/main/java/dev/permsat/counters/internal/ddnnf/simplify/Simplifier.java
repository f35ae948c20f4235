package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.IntList;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.counters.internal.ddnnf.solver.SatSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Preprocessing that keeps every model: fixed literals, equivalent literals, shorter and fewer clauses. */
public final class Simplifier {
    private static final int ROUNDS = 4;
    private static final long PROBING_TICKS = 4_000_000;
    private static final long BACKBONE_TICKS = 30_000_000;
    private static final long VIVIFYING_TICKS = 6_000_000;

    private final Formula formula;
    private final Propagator propagator;
    private final Deductions deductions;
    private final Budget budget;

    private Simplifier(Formula formula, Deductions deductions, Budget budget) {
        this.deductions = deductions;
        this.formula = formula;
        this.propagator = new Propagator(formula);
        this.budget = budget;
    }

    public static Formula simplify(Formula original, Deductions deductions, Budget budget) {
        Formula formula = Equivalences.merge(original, deductions);
        for (int round = 0; round < ROUNDS; round++) {
            Formula next = Subsumption.apply(
                    Equivalences.merge(new Simplifier(formula, deductions, budget).deduce(round == 0), deductions),
                    budget);
            boolean stalled = next.size() > 0.98 * formula.size();
            formula = next;
            if (stalled) {
                break;
            }
        }
        return formula;
    }

    /** Returns an equivalent formula with the units, equivalences and shorter clauses that propagation reveals. */
    private Formula deduce(boolean withBackbone) {
        List<int[]> clauses = new ArrayList<>();
        probe(clauses);
        if (withBackbone) {
            findBackbone();
        }
        if (propagator.isRefuted()) {
            return Formula.FALSE;
        }
        long limit = propagator.ticks + VIVIFYING_TICKS;
        for (int[] clause : formula.clauses()) {
            clauses.add(clause.length > 2 && propagator.ticks < limit ? vivify(clause) : clause);
        }
        for (int at = 0; at < propagator.assigned; at++) {
            clauses.add(new int[] {propagator.trail[at]});
        }
        return deductions.addAll(formula.withClauses(clauses));
    }

    /** Tries both values of each variable. What both imply is fixed; what they imply oppositely is equivalent to it. */
    private void probe(List<int[]> equivalences) {
        int[] impliedBy = new int[2 * formula.variables()];
        Arrays.fill(impliedBy, -1);
        IntList fixed = new IntList();
        for (int v = 0; v < formula.variables() && propagator.ticks < PROBING_TICKS && !propagator.isRefuted(); v++) {
            budget.check();
            for (int literal = 2 * v; literal <= 2 * v + 1 && propagator.value[literal] == 0; literal++) {
                int start = propagator.assigned;
                propagator.decide(literal);
                if (!propagator.propagate()) {
                    fixed.add(literal ^ 1);
                }
                for (int at = start + 1; at < propagator.assigned; at++) {
                    int consequence = propagator.trail[at];
                    if (literal == 2 * v) {
                        impliedBy[consequence] = v;
                    } else if (impliedBy[consequence] == v) {
                        deductions.add(formula, literal, consequence);
                        fixed.add(consequence);
                    } else if (impliedBy[consequence ^ 1] == v && consequence >> 1 > v) {
                        equivalences.add(new int[] {literal ^ 1, consequence});
                        equivalences.add(new int[] {literal, consequence ^ 1});
                    }
                }
                propagator.backtrack(0);
            }
            while (!fixed.isEmpty()) {
                deductions.add(formula, fixed.get(fixed.size() - 1));
                propagator.settle(fixed.pop());
            }
        }
    }

    /** Fixes the literals that hold in every model. Each model found rules out all candidates that it contradicts. */
    private void findBackbone() {
        long limit = propagator.ticks + BACKBONE_TICKS;
        SatSearch sat = new SatSearch(propagator, id -> deductions.add(formula, propagator.clauses[id]), budget);
        if (sat.solve(SatSearch.NO_ASSUMPTION, limit) != SatSearch.Answer.SATISFIABLE) {
            return;
        }
        IntList candidates = new IntList();
        candidates.addAll(sat.phase);
        while (!candidates.isEmpty() && propagator.ticks < limit) {
            budget.check();
            int literal = candidates.pop();
            if (propagator.value[literal] != 0) {
                continue;
            }
            propagator.ticks += candidates.size();
            for (int k = 0; k < candidates.size(); k++) {
                sat.phase[candidates.get(k) >> 1] = candidates.get(k) ^ 1;
            }
            // A refuted assumption leaves its negation fixed at level 0.
            if (sat.solve(literal ^ 1, Math.min(limit, propagator.ticks + BACKBONE_TICKS / 20))
                    == SatSearch.Answer.SATISFIABLE) {
                int kept = 0;
                for (int k = 0; k < candidates.size(); k++) {
                    if (sat.phase[candidates.get(k) >> 1] == candidates.get(k)) {
                        candidates.set(kept++, candidates.get(k));
                    }
                }
                candidates.truncate(kept);
            }
        }
    }

    /** Falsifies a clause literal by literal, and returns the part of it that the formula already implies. */
    private int[] vivify(int[] clause) {
        IntList needed = new IntList();
        for (int literal : clause) {
            int value = propagator.value[literal];
            if (value < 0) {
                continue;
            }
            needed.add(literal);
            if (value > 0) {
                break;
            }
            propagator.decide(literal ^ 1);
            if (!propagator.propagate()) {
                break;
            }
        }
        propagator.backtrack(0);
        return needed.toArray();
    }
}
