package dev.permsat.rysersadd.internal.listing;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.internal.reduce.DulmageMendelsohn;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The entries of a matrix that lie in some matching of its shorter side, which are those inside the blocks of its
 * {@link DulmageMendelsohn} decomposition.
 *
 * @param wide those entries, transposed if need be to have no more rows than columns
 * @param transposed whether they were
 */
record MatchableEntries(Matrix wide, boolean transposed) {
    /** Returns the entries, or nothing if there is no matching. */
    static Optional<MatchableEntries> of(Matrix matrix) {
        boolean tall = matrix.rows() > matrix.columns();
        Matrix wide = tall ? matrix.transpose() : matrix;
        return DulmageMendelsohn.of(wide).map(blocks -> new MatchableEntries(inside(blocks, wide), tall));
    }

    private static Matrix inside(List<DulmageMendelsohn.Block> blocks, Matrix wide) {
        int[] ofRow = new int[wide.rows()];
        int[] ofColumn = new int[wide.columns()];
        for (int k = 0; k < blocks.size(); k++) {
            int block = k;
            Arrays.stream(blocks.get(k).rows()).forEach(i -> ofRow[i] = block);
            Arrays.stream(blocks.get(k).columns()).forEach(j -> ofColumn[j] = block);
        }
        return blocks.size() == 1
                ? wide
                : wide.withValues((i, j) -> ofRow[i] == ofColumn[j] ? wide.get(i, j) : Rational.ZERO);
    }

    /** Returns a matching of {@link #wide} as the column of each row of the matrix, with -1 for an unmatched row. */
    int[] asGiven(int[] matching) {
        if (!transposed) {
            return matching;
        }
        int[] columns = new int[wide.columns()];
        Arrays.fill(columns, -1);
        IntStream.range(0, matching.length).forEach(column -> columns[matching[column]] = column);
        return columns;
    }
}
