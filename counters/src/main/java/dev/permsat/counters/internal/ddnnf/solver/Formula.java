package dev.permsat.counters.internal.ddnnf.solver;

import dev.permsat.core.Cnf;
import dev.permsat.core.internal.order.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula as the search sees it, with the way back to the one the user gave.
 *
 * @param clauses none is a tautology or repeats a literal
 * @param meaning for each literal the shown DIMACS literals that it stands for; none if its variable is hidden
 * @param settled the shown DIMACS literals that hold in every model, whose variables are gone
 */
public record Formula(int[][] clauses, int[][] meaning, int[] settled) {
    public static final int[] HIDDEN = new int[0];
    public static final Formula FALSE = new Formula(new int[1][0], new int[0][], HIDDEN);

    /** Takes over the clauses of a problem, on just the variables that they use. */
    public static Formula of(Cnf cnf, BitSet used) {
        int[] original = used.stream().toArray();
        int[] number = new int[used.length()];
        int[][] meaning = new int[2 * original.length][];
        for (int v = 0; v < original.length; v++) {
            number[original[v]] = v;
            boolean shown = cnf.isShown(original[v]);
            meaning[2 * v] = shown ? new int[] {original[v]} : HIDDEN;
            meaning[2 * v + 1] = shown ? new int[] {-original[v]} : HIDDEN;
        }
        List<int[]> clauses = new ArrayList<>();
        for (int index = 0; index < cnf.clauses(); index++) {
            int[] clause = cnf.clause(index);
            for (int k = 0; k < clause.length; k++) {
                clause[k] = 2 * number[Math.abs(clause[k])] + (clause[k] < 0 ? 1 : 0);
            }
            int[] normal = normalise(clause);
            if (normal != null) {
                clauses.add(normal);
            }
        }
        return new Formula(clauses.toArray(new int[0][]), meaning, HIDDEN);
    }

    /** Sorts a clause in place and returns it without repeats, or null if it is a tautology. */
    public static int @Nullable [] normalise(int[] clause) {
        Arrays.sort(clause);
        int length = 0;
        for (int literal : clause) {
            if (length > 0 && clause[length - 1] == (literal ^ 1)) {
                return null;
            }
            if (length == 0 || clause[length - 1] != literal) {
                clause[length++] = literal;
            }
        }
        return length == clause.length ? clause : Arrays.copyOf(clause, length);
    }

    public static int[] variablesOf(int[] clause) {
        int[] variables = new int[clause.length];
        for (int k = 0; k < clause.length; k++) {
            variables[k] = clause[k] >> 1;
        }
        return variables;
    }

    public int variables() {
        return meaning.length / 2;
    }

    public boolean isShown(int variable) {
        return meaning[2 * variable].length > 0;
    }

    public long size() {
        long size = variables();
        for (int[] clause : clauses) {
            size += clause.length;
        }
        return size;
    }

    public Formula withClauses(List<int[]> others) {
        return new Formula(others.toArray(new int[0][]), meaning, settled);
    }

    /** Returns for each literal those that it implies through a binary clause. */
    public int[][] implications() {
        int[] count = new int[meaning.length];
        for (int[] clause : clauses) {
            if (clause.length == 2) {
                count[clause[0] ^ 1]++;
                count[clause[1] ^ 1]++;
            }
        }
        int[][] implied = new int[count.length][];
        Arrays.setAll(implied, literal -> new int[count[literal]]);
        for (int[] clause : clauses) {
            if (clause.length == 2) {
                implied[clause[0] ^ 1][--count[clause[0] ^ 1]] = clause[1];
                implied[clause[1] ^ 1][--count[clause[1] ^ 1]] = clause[0];
            }
        }
        return implied;
    }

    /** Returns this formula with variable {@code order[k]} renamed to {@code k}, and its clauses sorted to match. */
    public Formula renumbered(int[] order) {
        int[] number = Graph.positions(order);
        int[][] renamed = new int[clauses.length][];
        for (int c = 0; c < renamed.length; c++) {
            renamed[c] = clauses[c].clone();
            for (int k = 0; k < renamed[c].length; k++) {
                renamed[c][k] = 2 * number[renamed[c][k] >> 1] + (renamed[c][k] & 1);
            }
            Arrays.sort(renamed[c]);
        }
        Arrays.sort(renamed, Arrays::compare);
        int[][] moved = new int[meaning.length][];
        Arrays.setAll(moved, literal -> meaning[2 * order[literal >> 1] + (literal & 1)]);
        return new Formula(renamed, moved, settled);
    }
}
