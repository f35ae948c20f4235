package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.solver.CdclSolver;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Sparsification: removes the redundant clauses, which a SAT solver shows to follow from the others. The longest are
 * tested first. With fewer clauses, more variables can be eliminated.
 */
final class Sparsifier {
    private Sparsifier() {}

    static Formula apply(Formula formula, long ticks, Budget budget) {
        int[][] clauses = formula.clauses().clone();
        Arrays.sort(clauses, Comparator.comparingInt(clause -> -clause.length));
        // Each clause gets the negation of a new selector variable, so that assumptions can switch it on.
        int[][] switched = new int[clauses.length][];
        for (int c = 0; c < clauses.length; c++) {
            switched[c] = Arrays.copyOf(clauses[c], clauses[c].length + 1);
            switched[c][clauses[c].length] = 2 * (formula.variables() + c) + 1;
        }
        Formula guarded = Formula.existential(Arrays.asList(switched), formula.variables() + clauses.length);
        BitSet dropped = DeletionFilter.run(
                        guarded,
                        clauses.length,
                        c -> Formula.negated(clauses[c]),
                        ticks,
                        CdclSolver.QUICK_TICKS,
                        budget)
                .dropped();
        return formula.withClauses(IntStream.range(0, clauses.length)
                .filter(c -> !dropped.get(c))
                .mapToObj(c -> clauses[c])
                .toList());
    }
}
