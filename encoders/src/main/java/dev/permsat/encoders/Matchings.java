package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import dev.permsat.core.internal.order.Elimination;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.core.internal.order.Hypergraph;
import dev.permsat.core.internal.order.SweepOrder;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Relates the matchings of a matrix to the models of its {@link MatchingFormula}, whose first variables are the
 * entries.
 */
public final class Matchings {
    /**
     * In a matrix with at least this share of entries, and this many lines on each side, a compiler meets most of a
     * sweep's states.
     */
    private static final double DENSE = 0.25;

    private static final int MANY_LINES = 20;

    private static final double MOST_STATES = 2e6;
    private static final double MOST_CLAUSES = 1e7;

    /**
     * In a sparser matrix propagation rules out many states, and the formula may split. So a path and a tree must both
     * be far wider.
     */
    private static final double MOST_SPARSE_STATES = 1e8;

    private static final long MIN_FILL_STEPS = 25_000_000;
    private static final double SECONDS_PER_STATE = 1e-6;
    private static final double ANNEALING_SECONDS = 0.2;

    private Matchings() {}

    /**
     * Returns whether it is plain from the matrix's graph that its {@link #formula} cannot be compiled within seconds.
     */
    public static boolean isTooWide(Matrix matrix, Budget budget) {
        int rows = matrix.rows();
        int[][] columnsOf = IntStream.range(0, rows).mapToObj(matrix::support).toArray(int[][]::new);
        if (Stream.concat(Stream.of(columnsOf), Stream.of(Graph.invert(matrix.columns(), columnsOf)))
                        .mapToDouble(line -> line.length * (line.length - 1.0) / 2)
                        .sum()
                > MOST_CLAUSES) {
            return true;
        }
        boolean square = rows == matrix.columns();
        if (square) {
            // Propagation may rule out the entries that are in no matching, so they do not count.
            Optional<int[]> matched = Graph.matchAllRows(columnsOf, rows);
            if (matched.isEmpty()) {
                return false;
            }
            int[] rowOf = matched.get();
            int[] block = Graph.strongComponents(Stream.of(columnsOf)
                    .map(own -> Arrays.stream(own).map(j -> rowOf[j]).toArray())
                    .toArray(int[][]::new));
            Arrays.setAll(
                    columnsOf,
                    i -> Arrays.stream(columnsOf[i])
                            .filter(j -> block[rowOf[j]] == block[i])
                            .toArray());
        }
        if (Math.min(rows, matrix.columns()) < MANY_LINES) {
            return false;
        }

        Graph graph = new Graph(Stream.concat(
                        Stream.of(columnsOf)
                                .map(own ->
                                        Arrays.stream(own).map(j -> rows + j).toArray()),
                        Stream.of(Graph.invert(matrix.columns(), columnsOf)))
                .toArray(int[][]::new));
        Hypergraph sweeps = square ? Hypergraph.ofPerfectMatchings(graph, rows) : Hypergraph.ofVertices(graph);
        double states = SweepOrder.greedy(sweeps, budget).cost();
        if (Stream.of(columnsOf).mapToLong(own -> own.length).sum() >= DENSE * rows * matrix.columns()) {
            return states > MOST_STATES;
        }
        return states > MOST_SPARSE_STATES
                && Elimination.minFill(graph, 0, MIN_FILL_STEPS, budget).cost() > 10 * MOST_SPARSE_STATES
                && SweepOrder.search(sweeps, SECONDS_PER_STATE, ANNEALING_SECONDS, budget)
                                .cost()
                        > MOST_SPARSE_STATES;
    }

    /** Returns the formula whose models stand for the matchings, in the pairwise encoding. */
    public static Cnf formula(Matrix matrix, Budget budget) {
        return MatchingFormula.of(matrix, Encodings.standard().get(0), budget).toCnf(budget);
    }

    /**
     * Returns a model as the column matched to each row, counted from 0. With more rows than columns, an unmatched row
     * has -1.
     */
    public static int[] columns(Matrix matrix, int[] model) {
        int[] columns = new int[matrix.rows()];
        Arrays.fill(columns, -1);
        for (int i = 0; i < columns.length; i++) {
            for (int entry = matrix.rowStart(i); entry < matrix.rowStart(i + 1); entry++) {
                columns[i] = model[entry] > 0 ? matrix.column(entry) : columns[i];
            }
        }
        return columns;
    }

    /**
     * Returns a matrix whose permanent is the total weight of a matrix's matchings with a number of edges. It has a
     * line of ones for each line that stays unmatched, and one of those is scaled down by the number of ways to permute
     * them.
     */
    public static ComplexMatrix padded(ComplexMatrix matrix, int edges) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        if (edges > Math.min(rows, columns)) {
            return ComplexMatrix.of(Matrix.builder(1, 1).build());
        }
        int order = rows + columns - edges;
        Rational scale = new Rational(
                BigInteger.ONE, Products.factorial(rows - edges).multiply(Products.factorial(columns - edges)));
        Matrix.Builder real = Matrix.builder(order, order);
        Matrix.Builder imaginary = Matrix.builder(order, order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < (i < rows ? order : columns); j++) {
                boolean inside = i < rows && j < columns;
                real.set(
                        i,
                        j,
                        inside ? matrix.real().get(i, j) : (order > rows ? i : j) == order - 1 ? scale : Rational.ONE);
                imaginary.set(i, j, inside ? matrix.imaginary().get(i, j) : Rational.ZERO);
            }
        }
        return new ComplexMatrix(real.build(), imaginary.build());
    }
}
