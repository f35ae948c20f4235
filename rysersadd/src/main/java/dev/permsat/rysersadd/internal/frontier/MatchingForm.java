package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to write the permanent as a sum over matchings.
 *
 * @param block the matrix as it was given
 * @param baseline the weights of the unmatched vertices
 * @param graph the graph whose matchings are summed
 * @param divisor the sum is divided by this, to undo the scaling of weights to integers and any added rows
 */
record MatchingForm(Matrix block, Baseline baseline, MatchingGraph graph, BigInteger divisor) {
    static MatchingForm of(Matrix block, Matrix edges, Baseline baseline, boolean graded) {
        List<BigInteger> scales = new ArrayList<>(List.of(Products.factorial(edges.rows() - block.rows())));
        MatchingGraph graph = MatchingGraph.of(edges, baseline, graded, scales);
        return new MatchingForm(block, baseline, graph, Products.of(scales));
    }
    /** Pads a wide matrix with k rows of ones to make it square, which multiplies its permanent by k!. */
    static Matrix squared(Matrix matrix) {
        if (matrix.rows() == matrix.columns()) {
            return matrix;
        }
        Matrix.Builder square = Matrix.builder(matrix.columns(), matrix.columns());
        for (int i = 0; i < matrix.columns(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                square.set(i, j, i < matrix.rows() ? matrix.get(i, j) : Rational.ONE);
            }
        }
        return square.build();
    }
}
