package dev.permsat.counters.internal.ddnnf.solver;

import dev.permsat.core.internal.base.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A formula's clauses, grouped by the maximal sets of variables that they span. The clauses of a gate thus form one constraint.
 *
 * @param variables for each constraint its variables, in ascending order. The constraints with the most come first.
 * @param ofClause for each clause, a constraint that has all its variables
 */
public record Scopes(int[][] variables, int[] ofClause) {
    /** Groups the clauses of a formula, of which none may be empty. */
    public static Scopes of(Formula formula) {
        int[][] own = Arrays.stream(formula.clauses()).map(Formula::variablesOf).toArray(int[][]::new);
        List<int[]> maximal = new ArrayList<>();
        int[] ofClause = new int[own.length];
        IntList[] containing = new IntList[formula.variables()];
        Arrays.setAll(containing, v -> new IntList());
        for (int c : IntStream.range(0, own.length)
                .boxed()
                .sorted(Comparator.comparingInt(c -> -own[c].length))
                .toList()) {
            Arrays.sort(own[c]);
            IntList candidates = containing[own[c][0]];
            for (int v : own[c]) {
                candidates = containing[v].size() < candidates.size() ? containing[v] : candidates;
            }
            int k = 0;
            while (k < candidates.size() && !contains(maximal.get(candidates.get(k)), own[c])) {
                k++;
            }
            if (k == candidates.size()) {
                for (int v : own[c]) {
                    containing[v].add(maximal.size());
                }
                maximal.add(own[c]);
            }
            ofClause[c] = candidates.get(k);
        }
        return new Scopes(maximal.toArray(new int[0][]), ofClause);
    }

    private static boolean contains(int[] sorted, int[] some) {
        for (int v : some) {
            if (Arrays.binarySearch(sorted, v) < 0) {
                return false;
            }
        }
        return true;
    }
}
