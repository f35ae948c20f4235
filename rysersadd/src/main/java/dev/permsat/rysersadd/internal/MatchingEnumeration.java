package dev.permsat.rysersadd.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the matchings that cover a matrix's rows, with polynomial delay, by backtracking over the rows. It always holds
 * one whole matching, and gives a row another column only if an alternating path through the later rows can make up for
 * it, so no branch is a dead end (Uno, ISAAC 1997, has a faster scheme).
 */
public final class MatchingEnumeration {
    private static final int NONE = -1;

    private final int[][] support;
    private final Budget budget;
    private final int[] columnOf;
    private final int[] rowOf;

    /** For each row, the place in its support of the next column to try. */
    private final int[] next;

    /** For each column, the row from which the latest search for a path reached it, and the number of that search. */
    private final int[] reachedFrom;

    private final long[] reachedIn;
    private final int[] queue;
    private long searches;

    /** The row whose column changes next, or -1 once all matchings have been listed. */
    private int row;

    private MatchingEnumeration(Matrix matrix, Budget budget) {
        this.budget = budget;
        support = IntStream.range(0, matrix.rows()).mapToObj(matrix::support).toArray(int[][]::new);
        columnOf = new int[matrix.rows()];
        rowOf = new int[matrix.columns()];
        next = new int[matrix.rows()];
        reachedFrom = new int[matrix.columns()];
        reachedIn = new long[matrix.columns()];
        queue = new int[matrix.rows()];
        Arrays.fill(columnOf, NONE);
        Arrays.fill(rowOf, NONE);
        row = IntStream.range(0, matrix.rows()).allMatch(start -> augment(start, 0)) ? 0 : NONE;
    }

    /** Returns each matching as the column of each row. With more rows than columns, an unmatched row has -1. */
    public static Stream<int[]> of(Matrix matrix, Budget budget) {
        if (matrix.rows() == 0) {
            return Stream.of(new int[0]);
        }
        if (matrix.rows() > matrix.columns()) {
            return of(matrix.transpose(), budget).map(rows -> {
                int[] columns = new int[matrix.rows()];
                Arrays.fill(columns, NONE);
                IntStream.range(0, rows.length).forEach(column -> columns[rows[column]] = column);
                return columns;
            });
        }
        MatchingEnumeration all = new MatchingEnumeration(matrix, budget);
        return Stream.generate(all::advance).takeWhile(Boolean::booleanValue).map(found -> all.columnOf.clone());
    }

    /** Moves to the next matching, and returns whether there is one. */
    private boolean advance() {
        budget.check();
        while (row != NONE) {
            if (next[row] == support[row].length) {
                next[row--] = 0;
            } else if (take(support[row][next[row]++])) {
                if (row == support.length - 1) {
                    return true;
                }
                row++;
            }
        }
        return false;
    }

    /** Gives the current row a column, if the later rows can still be matched then. */
    private boolean take(int column) {
        int old = columnOf[row];
        int loser = rowOf[column];
        if (loser != NONE && loser <= row) {
            return loser == row;
        }
        rowOf[old] = NONE;
        match(row, column);
        if (loser == NONE) {
            return true;
        }
        columnOf[loser] = NONE;
        if (augment(loser, row + 1)) {
            return true;
        }
        match(loser, column);
        match(row, old);
        return false;
    }

    /** Matches a row along an alternating path, found breadth-first, that moves no row before {@code first}. */
    private boolean augment(int start, int first) {
        budget.check();
        searches++;
        queue[0] = start;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int column : support[queue[head]]) {
                if (reachedIn[column] != searches && (rowOf[column] == NONE || rowOf[column] >= first)) {
                    reachedIn[column] = searches;
                    reachedFrom[column] = queue[head];
                    if (rowOf[column] == NONE) {
                        for (int freed = column; freed != NONE; ) {
                            int taken = freed;
                            freed = columnOf[reachedFrom[taken]];
                            match(reachedFrom[taken], taken);
                        }
                        return true;
                    }
                    queue[tail++] = rowOf[column];
                }
            }
        }
        return false;
    }

    private void match(int someRow, int column) {
        columnOf[someRow] = column;
        rowOf[column] = someRow;
    }
}
