package dev.permsat.rysersadd.internal.kasteleyn;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.complex.Lifting;
import dev.permsat.rysersadd.internal.cost.Computation;
import java.util.Optional;

/**
 * The engine {@code kasteleyn}: Kasteleyn's method for the perfect matchings of a planar graph (Physica, 1961; <i>Graph
 * theory and crystal physics</i>, 1967), also called the FKT algorithm.
 * The graph is bipartite, so the determinant of its {@link KasteleynMatrix} is the permanent up to a sign.
 */
public record KasteleynEngine() implements Algorithm {
    private static final String NOT_PLANAR = "the graph is not planar";

    @Override
    public String name() {
        return "kasteleyn";
    }

    @Override
    public Optional<String> basis() {
        return Optional.of("Kasteleyn's determinant");
    }

    @Override
    public Cost cost() {
        return Cost.POLYNOMIAL;
    }

    @Override
    public Lifting lifting() {
        return Lifting.ROOT;
    }

    @Override
    public Computation<Rational> plan(Matrix matrix, Budget budget) {
        return planComplex(ComplexMatrix.of(matrix), budget).map(Complex::real);
    }

    @Override
    public Computation<Complex> planComplex(ComplexMatrix matrix, Budget budget) {
        if (matrix.rows() != matrix.columns()) {
            throw refusal("the matrix is not square");
        }
        if (!PfaffianOrientation.isSparseEnough(matrix.support())) {
            throw refusal(NOT_PLANAR);
        }
        budget.requireMemory(KasteleynMatrix.bytes(matrix.support()));
        return KasteleynMatrix.of(matrix, budget)
                .orElseThrow(() -> refusal(NOT_PLANAR))
                .permanent();
    }

    private static LimitException refusal(String reason) {
        return new LimitException(LimitException.Kind.REFUSED, reason);
    }
}
