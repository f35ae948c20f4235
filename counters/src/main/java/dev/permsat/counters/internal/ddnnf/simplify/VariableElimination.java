package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Bounded variable elimination (BVE; Eén and Biere, SAT 2005) and blocked clause elimination (BCE; Järvisalo, Biere and
 * Heule, TACAS 2010), restricted so that they keep the count.
 *
 * <p>Resolving a variable away quantifies it existentially. That keeps the count if the variable is existential
 * already. It also does if the variable is unweighted and a gate over projection variables defines it, because it then
 * has only one value for each assignment to those. A blocked clause is removed only if its blocking literal is
 * existential (Lagniez, Marquis and Biere, SAT 2024).
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
final class VariableElimination {
    /** A variable is skipped if it has more pairs of a positive and a negative clause than this. */
    private static final int MAX_PAIRS = 2500;

    /** A variable is kept if eliminating it would need a longer resolvent than this. */
    private static final int MAX_RESOLVENT = 12;

    private final Formula formula;
    private final OccurrenceLists clauses;
    private final GateExtractor gates;
    private final int growth;
    private final long maxPairs;
    private final long maxResolvent;
    private final BitSet eliminated = new BitSet();
    private final int[] merged = new int[2 * MAX_RESOLVENT + 2];

    private VariableElimination(Formula formula, int growth, Budget budget) {
        maxPairs = budget.limit("resolution pairs", MAX_PAIRS);
        maxResolvent = budget.limit("resolvent length", MAX_RESOLVENT);
        this.formula = formula;
        this.growth = growth;
        clauses = new OccurrenceLists(formula, budget);
        gates = new GateExtractor(formula.variables(), budget);
    }

    /**
     * Eliminates variables from a formula whose clauses are sorted. They stay as unused existential variables.
     *
     * @param growth by how many clauses one elimination may enlarge the formula
     * @param blockedClauses whether to remove blocked clauses too
     * @param effort the limit in elementary steps
     */
    static Formula apply(Formula formula, int growth, boolean blockedClauses, long effort, Budget budget) {
        VariableElimination eliminator = new VariableElimination(formula, growth, budget);
        long ticks = Switch.ELIMINATION.isOn(budget) ? budget.limit("elimination ticks", effort) : 0;
        OccurrenceLists clauses = eliminator.clauses;
        while (!clauses.touched.isEmpty()) {
            for (int variable : eliminator.takeCandidates()) {
                if (clauses.ticks + eliminator.gates.ticks < ticks) {
                    budget.check();
                    if (blockedClauses && !formula.isProjected(variable)) {
                        eliminator.eliminateBlockedClauses(2 * variable);
                        eliminator.eliminateBlockedClauses(2 * variable + 1);
                    }
                    eliminator.tryToEliminate(variable);
                }
            }
        }
        return formula.withClauses(clauses.all()).withExistential(eliminator.eliminated);
    }

    /**
     * Returns the variables that may be eliminated and whose clauses have changed, those with the fewest pairs first.
     */
    private int[] takeCandidates() {
        int[] candidates = clauses.touched.stream()
                .filter(v -> !eliminated.get(v) && (!formula.isProjected(v) || formula.isUnweighted(v)))
                .mapToLong(v -> Math.min(maxPairs, pairs(v)) << 32 | v)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        clauses.touched.clear();
        return candidates;
    }

    private long pairs(int variable) {
        return (long) clauses.count(2 * variable) * clauses.count(2 * variable + 1);
    }

    /**
     * Removes the clauses whose resolvents on a literal are all tautologies. If an assignment falsifies such a clause,
     * flipping the literal satisfies it and falsifies no other.
     */
    private void eliminateBlockedClauses(int literal) {
        if (pairs(literal >> 1) > maxPairs) {
            return;
        }
        List<int[]> others = clauses.with(literal ^ 1);
        for (int id : clauses.idsWith(literal).toArray()) {
            if (others.stream().allMatch(other -> resolveToTautology(clauses.get(id), other))) {
                clauses.remove(id);
            }
        }
    }

    private void tryToEliminate(int variable) {
        if (pairs(variable) > maxPairs) {
            return;
        }
        List<int[]> positive = clauses.with(2 * variable);
        List<int[]> negative = clauses.with(2 * variable + 1);
        clauses.ticks += 100 + 20L * (positive.size() + negative.size());
        boolean projected = formula.isProjected(variable);
        List<int[]> gate = gates.find(
                variable,
                Stream.concat(positive.stream(), negative.stream())
                        .filter(clause -> !projected || isProjected(clause))
                        .toList());
        List<int[]> resolvents = new ArrayList<>();
        if ((projected && gate.isEmpty()) || !resolve(variable, positive, negative, gate, resolvents)) {
            return;
        }
        eliminated.set(variable);
        for (int literal = 2 * variable; literal <= 2 * variable + 1; literal++) {
            Arrays.stream(clauses.idsWith(literal).toArray()).forEach(clauses::remove);
        }
        resolvents.forEach(clauses::add);
    }

    private boolean isProjected(int[] clause) {
        clauses.ticks += clause.length;
        for (int literal : clause) {
            if (!formula.isProjected(literal >> 1)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Collects the resolvents on a variable, and returns false as soon as they are too many or one is too long. If
     * there is a gate, the resolvents of two clauses outside the gate follow from the others, and are skipped.
     */
    private boolean resolve(
            int variable, List<int[]> positive, List<int[]> negative, List<int[]> gate, List<int[]> resolvents) {
        List<int[]> negativeOfGate = negative.stream().filter(gate::contains).toList();
        for (int[] first : positive) {
            for (int[] second : gate.isEmpty() || gate.contains(first) ? negative : negativeOfGate) {
                if (resolveToTautology(first, second)) {
                    continue;
                }
                if (Math.max(first.length, second.length) > maxResolvent + 1) {
                    return false;
                }
                int[] resolvent = resolvent(variable, first, second);
                if (isNew(resolvent, resolvents)) {
                    resolvents.add(resolvent);
                    if (resolvent.length > maxResolvent
                            || resolvents.size() > positive.size() + negative.size() + growth) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean isNew(int[] resolvent, List<int[]> earlier) {
        clauses.ticks += 2L * earlier.size();
        for (int[] other : earlier) {
            if (OccurrenceLists.isWithin(other, resolvent)) {
                return false;
            }
        }
        return !clauses.isSubsumed(resolvent);
    }

    private int[] resolvent(int variable, int[] first, int[] second) {
        int length = 0;
        for (int a = 0, b = 0; a < first.length || b < second.length; ) {
            int literal = b == second.length || (a < first.length && first[a] < second[b]) ? first[a++] : second[b++];
            if (literal >> 1 != variable && (length == 0 || merged[length - 1] != literal)) {
                merged[length++] = literal;
            }
        }
        return Arrays.copyOf(merged, length);
    }

    /** Returns whether two sorted clauses clash on more than one variable. */
    private boolean resolveToTautology(int[] first, int[] second) {
        clauses.ticks += first.length + second.length;
        int clashes = 0;
        for (int a = 0, b = 0; a < first.length && b < second.length; ) {
            clashes += (first[a] ^ second[b]) == 1 ? 1 : 0;
            if (first[a] < second[b]) {
                a++;
            } else {
                b++;
            }
        }
        return clashes > 1;
    }
}
