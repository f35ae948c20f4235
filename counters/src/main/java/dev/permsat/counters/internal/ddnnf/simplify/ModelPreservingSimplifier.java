package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.solver.CdclSolver;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Preprocessing that keeps every model, so it serves for circuits and proofs as well as for counts.
 * {@link CountPreservingSimplifier} is the stronger kind, which also eliminates variables.
 *
 * <p>A round consists of failed literal probing (Lynce and Marques-Silva, ICTAI 2003), a search for the
 * {@link Backbone}, vivification (Piette, Hamadi and Sais, ECAI 2008), substitution of {@link EquivalentLiterals}, and
 * {@link Subsumption}. Lagniez and Marquis (AAAI 2014) study such passes for model counting. Here each pass stops at a
 * limit in ticks, which are elementary steps.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
public final class ModelPreservingSimplifier {
    private static final int ROUNDS = 4;
    private static final long PROBING_TICKS = 4_000_000;
    private static final long BACKBONE_TICKS = 8_000_000;
    private static final long VIVIFYING_TICKS = 6_000_000;
    private static final int LONGEST_SHORTENED = 30;

    private final Formula formula;
    private final int[][] clauses;
    private final Propagator propagator;
    private final DeductionListener deductions;
    private final Budget budget;

    private ModelPreservingSimplifier(Formula formula, DeductionListener deductions, Budget budget) {
        this.deductions = deductions;
        this.formula = formula;
        this.clauses = formula.clauses().clone();
        this.propagator = new Propagator(formula);
        this.budget = budget;
    }

    /**
     * Runs cheap rounds while the formula shrinks. It uses one thread, so that the deductions are reported in order.
     */
    public static Formula simplify(Formula original, DeductionListener deductions, Budget budget) {
        Formula formula = EquivalentLiterals.merge(original, deductions);
        for (int round = 0; round < budget.limit("preprocessing rounds", ROUNDS); round++) {
            long backbone = round == 0 ? BACKBONE_TICKS : 0;
            Formula next = new ModelPreservingSimplifier(formula, deductions, budget.withThreads(1))
                    .round(backbone, backbone, 0);
            boolean stalled = next.size() > 0.98 * formula.size();
            formula = next;
            if (stalled) {
                break;
            }
        }
        return formula;
    }

    /**
     * Runs one expensive round, which also vivifies with the SAT solver. The {@link Backbone} search may take up to
     * {@code ceiling} ticks on each thread.
     */
    static Formula withSatCalls(Formula formula, long effort, long ceiling, Budget budget) {
        return new ModelPreservingSimplifier(formula, DeductionListener.IGNORED, budget).round(effort, ceiling, effort);
    }

    /** Runs each pass once. The limits are the backbone's effort and ceiling, and that of vivifying with SAT calls. */
    private Formula round(long backbone, long ceiling, long shortening) {
        List<int[]> deduced = new ArrayList<>();
        if (Switch.PROBING.isOn(budget)) {
            probeFailedLiterals(deduced);
        }
        boolean vivifies = Switch.VIVIFICATION.isOn(budget);
        if (backbone > 0) {
            CdclSolver sat = new CdclSolver(propagator, id -> deductions.add(formula, propagator.clause(id)), budget);
            // Without the backbone, vivification still needs a first model.
            long ticks = Switch.BACKBONE.isOn(budget) ? budget.limit("backbone ticks", backbone) : Long.MIN_VALUE;
            new Backbone(ticks, budget.limit("backbone ceiling", ceiling), literal -> deductions.add(formula, literal))
                    .fix(formula, propagator, sat, budget);
            if (sat.hasModel() && vivifies) {
                vivifyWithSatCalls(sat, propagator.ticks() + budget.limit("sat vivification ticks", shortening));
            }
        }
        if (propagator.isRefuted()) {
            return Formula.unsatisfiable();
        }
        long limit = propagator.ticks() + budget.limit("vivification ticks", VIVIFYING_TICKS);
        for (int[] clause : clauses) {
            deduced.add(vivifies && clause.length > 2 && propagator.ticks() < limit ? vivify(clause) : clause);
        }
        for (int at = 0; at < propagator.assigned(); at++) {
            deduced.add(new int[] {propagator.trail(at)});
        }
        return Subsumption.apply(
                EquivalentLiterals.merge(deductions.addAll(formula.withClauses(deduced)), deductions), budget);
    }

    /**
     * Propagates both values of each variable. A value that leads to a conflict is a failed literal, so its negation is
     * fixed. So is a literal that both values imply. A literal that follows from one value, while its negation follows
     * from the other, is equivalent to that value, which adds two binary clauses to {@code equivalences}.
     */
    private void probeFailedLiterals(List<int[]> equivalences) {
        int[] impliedBy = new int[2 * formula.variables()];
        Arrays.fill(impliedBy, -1);
        IntList fixed = new IntList();
        long limit = budget.limit("probing ticks", PROBING_TICKS);
        for (int v = 0; v < formula.variables() && propagator.ticks() < limit && !propagator.isRefuted(); v++) {
            budget.check();
            for (int literal = 2 * v; literal <= 2 * v + 1 && propagator.value(literal) == 0; literal++) {
                int start = propagator.assigned();
                propagator.decide(literal);
                if (!propagator.propagate()) {
                    fixed.add(literal ^ 1);
                }
                for (int at = start + 1; at < propagator.assigned(); at++) {
                    int consequence = propagator.trail(at);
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
                propagator.addUnit(fixed.pop());
            }
        }
    }

    /**
     * Removes a literal from a clause if the SAT solver proves that the formula implies the rest of the clause. It
     * starts with the last clauses, which are the longest once they have been sorted.
     */
    private void vivifyWithSatCalls(CdclSolver sat, long limit) {
        for (int c = clauses.length - 1; c >= 0 && propagator.ticks() < limit; c--) {
            for (int literal : clauses[c]) {
                if (clauses[c].length > 2 && clauses[c].length <= budget.limit("vivified length", LONGEST_SHORTENED)) {
                    int[] rest = Formula.without(clauses[c], literal);
                    if (sat.refutes(Formula.negated(rest))) {
                        clauses[c] = rest;
                    }
                }
            }
        }
    }

    /** Falsifies and propagates a clause's literals one by one, and returns a part of it that the formula implies. */
    private int[] vivify(int[] clause) {
        IntList needed = new IntList();
        for (int literal : clause) {
            int value = propagator.value(literal);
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
