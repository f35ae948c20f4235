package dev.permsat.rysersadd.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.family.Family;
import dev.permsat.core.family.Shape;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReductionTest {
    private static Reduction of(Matrix matrix) {
        return Reduction.of(ComplexMatrix.of(matrix), Budget.standard());
    }

    @Test
    void keepsThePermanent() {
        for (int seed = 0; seed < 2000; seed++) {
            Matrix real = seed % 3 == 0
                    ? RandomMatrices.beside(RandomMatrices.any(seed, 4), RandomMatrices.any(~seed, 3))
                    : RandomMatrices.any(seed, 6);
            ComplexMatrix matrix =
                    switch (seed % 5) {
                        case 0 -> RandomMatrices.complex(seed, 5);
                        case 1, 2 -> RandomMatrices.withPhases(real, seed, seed % 5 == 1);
                        default -> ComplexMatrix.of(real);
                    };
            Reduction reduction = Reduction.of(matrix, Budget.standard());
            assertThat(reduction.combine(reduction.blocks().stream()
                            .map(BruteForce::permanent)
                            .toList()))
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.permanent(matrix));
        }
    }

    @Test
    void phasesLeaveARealBlockAndWideBlocksComeApart() {
        assertThat(Reduction.of(
                                RandomMatrices.withPhases(RandomMatrices.of(5, (i, j) -> 1 + i * j), 1, false),
                                Budget.standard())
                        .blocks())
                .singleElement()
                .matches(ComplexMatrix::isReal);
        Matrix wide = Matrix.of(new long[][] {{1, 2, 3}, {4, 5, 6}});
        assertThat(of(RandomMatrices.beside(wide, wide)).blocks())
                .containsExactly(ComplexMatrix.of(wide), ComplexMatrix.of(wide));
    }

    /** The permanents of the leading minors follow p(k) = a(k, k) · p(k − 1) + |a(k, k − 1)|² · p(k − 2). */
    @Test
    void phasesThatGrowAlongAPathAreLeftIn() {
        int order = 300;
        Matrix real = RandomMatrices.of(order, (i, j) -> Math.abs(i - j) > 1 ? 0 : 2 + i + j);
        ComplexMatrix hermitian =
                new ComplexMatrix(real, RandomMatrices.of(order, (i, j) -> Math.abs(i - j) == 1 ? i - j : 0));
        Rational before = Rational.ZERO;
        Rational permanent = Rational.ONE;
        for (int k = 0; k < order; k++) {
            Rational next = permanent
                    .multiply(real.get(k, k))
                    .add(before.multiply(Rational.of((2L * k + 1) * (2 * k + 1) + 1)));
            before = permanent;
            permanent = next;
        }
        assertThat(Phases.takeOut(hermitian, new ArrayList<>(), Budget.standard()))
                .isEmpty();
        assertThat(Reduction.of(hermitian, Budget.standard()))
                .isEqualTo(new Reduction(Complex.of(permanent), BigInteger.ONE, List.of(), 0, order));
    }

    @Test
    void splitsABlockTriangularMatrixAndDropsItsCorner() {
        Reduction reduction = of(RandomMatrices.shuffled(RandomMatrices.of(7, (i, j) -> i >= 3 && j < 3 ? 0 : 1), 1));
        assertThat(reduction.blocks()).extracting(ComplexMatrix::rows).containsExactlyInAnyOrder(3, 4);
        assertThat(reduction.dropped()).isEqualTo(12);
    }

    @Test
    void contractsATridiagonalMatrixToAFibonacciNumber() {
        Reduction reduction = of(Family.named("band").make(Shape.of(29)));
        assertThat(reduction.blocks()).isEmpty();
        assertThat(reduction.factor()).hasToString("832040");
    }
}
