package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Preprocessing that keeps the count, but not the models: it removes existential and unweighted variables. The models
 * projected on all other variables keep their weights. {@link ModelPreservingSimplifier} is the weaker kind of
 * preprocessing, which keeps every model.
 *
 * <p>This class only schedules the passes: {@link Backbone} and vivification, {@link Sparsifier}, {@link Autarkies},
 * {@link VariableElimination}, {@link IndependentSupport} and {@link VariableAddition}. The effort is a limit in ticks
 * (elementary steps) for each pass. No pass runs if merely setting one up would exceed the effort or the memory.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
public final class CountPreservingSimplifier {
    private static final int ROUNDS = 3;

    /** By how many clauses the elimination of one variable may enlarge the formula, in a thorough round. */
    private static final int GROWTH = 6;

    private static final int SETUP_TICKS_PER_LITERAL = 40;
    private static final int BYTES_PER_LITERAL = 200;
    private static final int HELPER_BYTES_PER_LITERAL = 64;
    private static final int MOST_HELPERS = 3;
    private static final long COMPLETE_EFFORT = 50_000_000;

    private final long effort;
    private final Budget budget;

    public CountPreservingSimplifier(long effort, Budget budget) {
        this.effort = effort;
        this.budget = budget;
    }

    /**
     * Runs all passes with a fixed effort of some seconds. This is for a caller that only simplifies, and so has no
     * search by which to judge how much effort pays. It uses one thread, so that the result is reproducible.
     */
    public static Formula completely(Formula given, Budget whole) {
        Budget budget = whole.withThreads(1);
        Formula formula = ModelPreservingSimplifier.simplify(given, DeductionListener.IGNORED, budget);
        CountPreservingSimplifier simplifier = new CountPreservingSimplifier(
                Math.max(COMPLETE_EFFORT, SETUP_TICKS_PER_LITERAL * formula.size()), budget);
        return simplifier.extendProjection(simplifier.thoroughly(simplifier.quickly(formula), 30 * COMPLETE_EFFORT));
    }

    /** Returns how much memory the passes need with so many threads. */
    public static long bytes(Formula formula, int threads) {
        return (BYTES_PER_LITERAL + HELPER_BYTES_PER_LITERAL * Math.min(threads - 1L, MOST_HELPERS)) * formula.size();
    }

    /** Returns whether the effort and the memory suffice to set up the passes for a formula. */
    public boolean affords(Formula formula) {
        return SETUP_TICKS_PER_LITERAL * formula.size() <= budget.limit("simplifier setup ticks", effort)
                && bytes(formula, 1) <= budget.limit("simplifier bytes", budget.memory());
    }

    /** Eliminates the variables that can go without adding to the number of clauses. */
    public Formula quickly(Formula formula) {
        return affords(formula) ? eliminate(formula, 0) : formula;
    }

    /**
     * Runs all passes, in rounds while the formula shrinks. The first backbone search may take {@code ceiling} ticks.
     */
    public Formula thoroughly(Formula start, long ceiling) {
        Formula formula = start;
        for (int round = 0; round < budget.limit("inprocessing rounds", ROUNDS) && affords(formula); round++) {
            int before = formula.variables();
            long ticks = round == 0 ? Math.max(effort, ceiling) : effort;
            formula = ModelPreservingSimplifier.withSatCalls(
                    formula, effort, ticks, budget.withThreads(threadsFor(formula)));
            formula = Switch.SPARSIFICATION.isOn(budget) ? Sparsifier.apply(formula, effort, budget) : formula;
            formula = formula.hasExistential() && Switch.AUTARKIES.isOn(budget)
                    ? Autarkies.drop(formula, effort / 4, budget)
                    : formula;
            formula = eliminate(formula, GROWTH);
            formula = round == 0 && Switch.DEFINABILITY.isOn(budget) ? eliminateDependent(formula) : formula;
            if (formula.variables() >= 0.95 * before) {
                break;
            }
        }
        return formula;
    }

    /** Adds to the projection the existential variables that it defines, so that a counter may branch on them early. */
    public Formula extendProjection(Formula formula) {
        return formula.hasExistential() && affords(formula) && Switch.EXTENSION.isOn(budget)
                ? IndependentSupport.extend(formula, effort, budget)
                : formula;
    }

    /**
     * Replaces dense sets of binary clauses by new variables. That suits only a count, and only if the treewidth falls.
     */
    public Formula addVariables(Formula formula) {
        return affords(formula) && Switch.ADDITION.isOn(budget)
                ? VariableAddition.apply(formula, effort, budget)
                : formula;
    }

    int threadsFor(Formula formula) {
        int threads = Math.min(budget.threads(), 1 + MOST_HELPERS);
        while (threads > 1 && bytes(formula, threads) > budget.limit("simplifier thread bytes", budget.memory())) {
            threads--;
        }
        return threads;
    }

    Formula eliminate(Formula formula, int growth) {
        return tidy(VariableElimination.apply(tidy(formula), growth, true, 3 * effort, budget));
    }

    /**
     * Eliminates unweighted variables outside an independent support, as B+E does (Lagniez, Lonca and Marquis, IJCAI
     * 2016). They are existential only during the elimination, and those that survive return to the projection. They
     * must still be defined then, so blocked clauses are not removed.
     */
    Formula eliminateDependent(Formula given) {
        Formula formula = tidy(given);
        BitSet dependent = IndependentSupport.dependent(formula, effort, budget);
        Formula left = VariableElimination.apply(formula.withExistential(dependent), GROWTH, false, 3 * effort, budget);
        dependent.and(used(left));
        return tidy(left.withUnweighted(dependent));
    }

    /**
     * Sorts the clauses, and removes the variables that are fixed, equivalent to another, or existential and unused.
     */
    private Formula tidy(Formula formula) {
        Formula merged = Subsumption.apply(EquivalentLiterals.merge(formula, DeductionListener.IGNORED), budget);
        BitSet used = used(merged);
        return merged.renumbered(IntStream.range(0, merged.variables())
                .filter(v -> used.get(v) || merged.isProjected(v))
                .toArray());
    }

    private static BitSet used(Formula formula) {
        BitSet used = new BitSet();
        for (int[] clause : formula.clauses()) {
            for (int literal : clause) {
                used.set(literal >> 1);
            }
        }
        return used;
    }
}
