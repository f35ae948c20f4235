package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Matrix;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * The leaves of a {@link TreeSum}: the bipartite graph of an integer matrix, cut into small parts whose matchings can
 * be listed directly. The matrix has no more rows than columns.
 *
 * <p>A leaf is a whole row or a single entry. A wide matrix also has a leaf for each column, which stands for the
 * choice to leave that column unmatched. Vertices are numbered rows first, then columns. A leaf that holds a whole row
 * matches that row itself, so the row is not among the leaf's vertices.
 */
final class TreeLeaves {
    final Matrix matrix;

    /** The vertices of each leaf, ascending. */
    final int[][] vertices;

    /** The first entry of each leaf that holds entries, followed by the end of the last. Later leaves are columns. */
    private final int[] starts;

    private TreeLeaves(Matrix matrix, int[] starts) {
        this.matrix = matrix;
        this.starts = starts;
        int rows = matrix.rows();
        vertices = new int[starts.length - 1 + (rows < matrix.columns() ? matrix.columns() : 0)][];
        for (int leaf = 0, row = 0; leaf < starts.length - 1; leaf++) {
            row += matrix.rowStart(row + 1) == starts[leaf] ? 1 : 0;
            int count = starts[leaf + 1] - starts[leaf];
            int first = count == matrix.rowStart(row + 1) - matrix.rowStart(row) ? 0 : 1;
            vertices[leaf] = new int[first + count];
            vertices[leaf][0] = row;
            for (int k = 0; k < count; k++) {
                vertices[leaf][first + k] = rows + matrix.column(starts[leaf] + k);
            }
        }
        for (int leaf = starts.length - 1; leaf < vertices.length; leaf++) {
            vertices[leaf] = new int[] {rows + leaf - (starts.length - 1)};
        }
    }

    /** Makes a leaf of each row. No row may be empty. */
    static TreeLeaves ofRows(Matrix matrix) {
        return new TreeLeaves(
                matrix,
                IntStream.rangeClosed(0, matrix.rows()).map(matrix::rowStart).toArray());
    }

    static TreeLeaves ofEntries(Matrix matrix) {
        return new TreeLeaves(matrix, IntStream.rangeClosed(0, matrix.entries()).toArray());
    }

    int vertexCount() {
        return matrix.rows() + matrix.columns();
    }

    boolean isRow(int vertex) {
        return vertex < matrix.rows();
    }

    /** Returns the table of a leaf's matchings, given the bit that stands for each vertex. */
    StateTable table(int leaf, long[] bit) {
        int[] own = vertices[leaf];
        StateTable table = new StateTable(own.length + 1);
        if (leaf >= starts.length - 1) {
            table.add(0, BigInteger.ONE);
            table.add(bit[own[0]], BigInteger.ONE);
            return table;
        }
        long row = isRow(own[0]) ? bit[own[0]] : 0;
        if (row != 0) {
            table.add(0, BigInteger.ONE);
        }
        for (int entry = starts[leaf]; entry < starts[leaf + 1]; entry++) {
            table.add(
                    row | bit[matrix.rows() + matrix.column(entry)],
                    matrix.value(entry).numerator());
        }
        return table;
    }

    /** Returns the entry of the matrix that a state of a leaf's table matches, or -1 if there is none. */
    int entry(int leaf, int state) {
        int skipped = isRow(vertices[leaf][0]) ? 1 : 0;
        return leaf >= starts.length - 1 || state < skipped ? -1 : starts[leaf] + state - skipped;
    }

    /** Returns the number of states in a leaf's table. */
    int states(int leaf) {
        return leaf >= starts.length - 1 ? 2 : vertices[leaf].length;
    }

    /** Returns how many more columns than rows of its own vertices a leaf's matchings cover. */
    int surplus(int leaf) {
        return leaf >= starts.length - 1 || isRow(vertices[leaf][0]) ? 0 : 1;
    }

    /** Returns about how many bits a leaf adds to a weight. */
    double bits(int leaf) {
        if (leaf >= starts.length - 1) {
            return 0;
        }
        double bits = longestBits(matrix, starts[leaf], starts[leaf + 1]);
        return isRow(vertices[leaf][0]) ? bits * matrix.rows() / matrix.entries() : bits;
    }

    /** Returns the greatest bit length among a range of entries. */
    static int longestBits(Matrix matrix, int from, int to) {
        int bits = 0;
        for (int entry = from; entry < to; entry++) {
            bits = Math.max(bits, matrix.value(entry).numerator().bitLength());
        }
        return bits;
    }
}
