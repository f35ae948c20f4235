package dev.permsat.rysersadd.internal.listing;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.order.Graph;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the matchings that cover a matrix's rows, with polynomial delay, by backtracking over the rows. It always holds
 * one whole matching, and gives a row another column only if an alternating path through the later rows can make up for
 * it, so no branch is a dead end (Uno, ISAAC 1997, has a faster scheme). Only the {@link MatchableEntries} are tried.
 */
public final class MatchingEnumeration {
    private static final int NONE = Graph.UNMATCHED;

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

    /**
     * The number of the current search. It goes on over a row's failed tries: a column that one of them reached leads
     * to no free column, so the row cannot take it, and no later try need look at it again.
     */
    private long searches = 1;

    /** The row whose column changes next, or -1 once all matchings have been listed. */
    private int row;

    private MatchingEnumeration(Matrix matrix, Budget budget) {
        this.budget = budget;
        support = IntStream.range(0, matrix.rows()).mapToObj(matrix::support).toArray(int[][]::new);
        columnOf = new int[matrix.rows()];
        rowOf = Graph.matchAllRows(support, matrix.columns()).orElseThrow();
        next = new int[matrix.rows()];
        reachedFrom = new int[matrix.columns()];
        reachedIn = new long[matrix.columns()];
        queue = new int[matrix.rows()];
        IntStream.range(0, rowOf.length).filter(j -> rowOf[j] != NONE).forEach(j -> columnOf[rowOf[j]] = j);
    }

    /** Returns each matching as the column of each row. With more rows than columns, an unmatched row has -1. */
    public static Stream<int[]> of(Matrix matrix, Budget budget) {
        return MatchableEntries.of(matrix)
                .map(entries -> {
                    if (entries.wide().rows() == 0) {
                        return Stream.of(entries.asGiven(new int[0]));
                    }
                    MatchingEnumeration all = new MatchingEnumeration(entries.wide(), budget);
                    return Stream.generate(all::advance)
                            .takeWhile(Boolean::booleanValue)
                            .map(found -> entries.asGiven(all.columnOf.clone()));
                })
                .orElseGet(Stream::empty);
    }

    /** Moves to the next matching, and returns whether there is one. */
    private boolean advance() {
        budget.check();
        while (row != NONE) {
            if (next[row] == support[row].length) {
                next[row--] = 0;
                searches++;
            } else if (take(support[row][next[row]++])) {
                searches++;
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
        if (reachedIn[column] == searches) {
            return false;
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
