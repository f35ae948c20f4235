package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Forward subsumption over a whole formula: removes each clause that contains another. The clauses are visited from the
 * shortest to the longest, with the one-watched-literal scheme of Zhang (SAT 2005).
 */
public final class Subsumption {
    /** After about this many comparisons of two clauses, the remaining clauses are kept without a test. */
    private static final long EFFORT = 50_000_000;

    private Subsumption() {}

    public static Formula apply(Formula formula, Budget budget) {
        int[][] clauses = formula.clauses().clone();
        Arrays.sort(clauses, Comparator.comparingInt(clause -> clause.length));
        if (clauses.length == 0 || clauses[0].length == 0) {
            return formula;
        }
        // A kept clause is listed under just one of its literals, since every clause that it subsumes has that one too.
        // Beside its index stands another of its literals, which mostly shows that the clause need not be read.
        IntList[] listed = new IntList[2 * formula.variables()];
        Arrays.setAll(listed, literal -> new IntList());
        int[] inClause = new int[listed.length];
        List<int[]> kept = new ArrayList<>();
        long steps = 0;
        long limit = budget.limit("subsumption steps", EFFORT);
        for (int index = 0; index < clauses.length; index++) {
            budget.check();
            int[] clause = clauses[index];
            int stamp = index + 1;
            int rarest = clause[0];
            for (int literal : clause) {
                inClause[literal] = stamp;
                steps += listed[literal].size() / 2;
                rarest = listed[literal].size() < listed[rarest].size() ? literal : rarest;
            }
            boolean subsumed = false;
            for (int k = 0; k < clause.length && !subsumed && steps < limit; k++) {
                IntList shorter = listed[clause[k]];
                for (int m = 0; m < shorter.size() && !subsumed; m += 2) {
                    subsumed = inClause[shorter.get(m)] == stamp
                            && isWithin(kept.get(shorter.get(m + 1)), inClause, stamp);
                }
            }
            if (!subsumed) {
                listed[rarest].add(clause[rarest == clause[0] ? clause.length - 1 : 0]);
                listed[rarest].add(kept.size());
                kept.add(clause);
            }
        }
        return formula.withClauses(kept);
    }

    private static boolean isWithin(int[] clause, int[] inClause, int stamp) {
        for (int literal : clause) {
            if (inClause[literal] != stamp) {
                return false;
            }
        }
        return true;
    }
}
