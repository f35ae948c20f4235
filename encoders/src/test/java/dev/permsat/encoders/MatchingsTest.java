package dev.permsat.encoders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class MatchingsTest {
    private static boolean isTooWide(int order, BiPredicate<Integer, Integer> entry) {
        Matrix.Builder matrix = Matrix.builder(order, order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                matrix.set(i, j, entry.test(i, j) ? Rational.ONE : Rational.ZERO);
            }
        }
        return Matchings.isTooWide(matrix.build(), Budget.standard());
    }

    @Test
    void aFullMatrixAndALargeLatticeAreTooWideToCompile() {
        assertThat(isTooWide(30, (i, j) -> true)).isTrue();
        assertThat(isTooWide(900, (i, j) -> i.equals(j) || Math.abs(i - j) == 1 || Math.abs(i - j) == 30))
                .isTrue();
    }

    @Test
    void smallTriangularBandedAndTreeLikeMatricesAreNot() {
        assertThat(isTooWide(14, (i, j) -> true)).isFalse();
        assertThat(isTooWide(60, (i, j) -> i <= j)).isFalse();
        assertThat(isTooWide(900, (i, j) -> Math.abs(i - j) <= 2)).isFalse();
        assertThat(isTooWide(900, (i, j) -> i.equals(j) || i / 3 == j || j / 3 == i))
                .isFalse();
    }
}
