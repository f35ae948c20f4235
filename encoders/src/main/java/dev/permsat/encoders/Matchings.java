package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Distribution;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Marginals and random samples of the perfect matchings of a matrix, computed from the models of its
 * {@link MatchingFormula}. The weight of a matching is the product of its entries.
 */
public final class Matchings {
    private final Matrix matrix;
    private final Distribution models;

    private Matchings(Matrix matrix, Distribution models) {
        this.matrix = matrix;
        this.models = models;
    }

    /** Encodes a matrix pairwise, and compiles the formula with a function such as {@code Formulas::distribution}. */
    public static Matchings of(Matrix matrix, BiFunction<Cnf, Budget, Distribution> compiler, Budget budget) {
        Cnf cnf =
                MatchingFormula.of(matrix, Encodings.standard().get(0), budget).toCnf(budget);
        return new Matchings(matrix, compiler.apply(cnf, budget));
    }

    /** Returns for each non-zero entry, in row-major order, the total weight of the matchings that use it. */
    public List<Rational> marginals() {
        return List.copyOf(models.marginals().headMap(matrix.entries() + 1).values());
    }

    /**
     * Returns an endless stream of matchings, drawn in proportion to their weights. Each is an array of the column
     * matched to each row, counted from 0. With more rows than columns, an unmatched row has -1.
     */
    public Stream<int[]> samples(long seed) {
        return models.samples(seed)
                .map(model -> IntStream.range(0, matrix.rows())
                        .map(i -> IntStream.range(matrix.rowStart(i), matrix.rowStart(i + 1))
                                .filter(entry -> model[entry] > 0)
                                .map(matrix::column)
                                .findFirst()
                                .orElse(-1))
                        .toArray());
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
