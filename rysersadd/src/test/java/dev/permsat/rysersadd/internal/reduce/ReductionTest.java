package dev.permsat.rysersadd.internal.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.family.Family;
import dev.permsat.core.family.Shape;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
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
