package dev.permsat.rysersadd.internal.kasteleyn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.family.Family;
import dev.permsat.core.family.Shape;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.Permanent;
import dev.permsat.rysersadd.internal.cost.Computation;
import java.math.BigInteger;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KasteleynEngineTest {
    private static final Budget BUDGET = Budget.standard().withThreads(2);
    private static final KasteleynEngine ENGINE = new KasteleynEngine();

    @Test
    void smallMatricesMatchBruteForceOrAreRefused() {
        int planar = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Matrix matrix = RandomMatrices.any(seed, 7);
            Optional<Computation<Rational>> computation = KasteleynMatrix.ifPlanar(ComplexMatrix.of(matrix), BUDGET)
                    .map(signed -> signed.permanent().map(Complex::real));
            if (computation.isPresent()) {
                Rational expected = BruteForce.permanent(matrix);
                assertThat(computation.get().run(BUDGET)).as("seed %d", seed).isEqualTo(expected);
                assertThat(ENGINE.permanent(matrix, RandomEffort.of(seed, BUDGET)))
                        .as("seed %d", seed)
                        .isEqualTo(expected);
                planar++;
            }
        }
        assertThat(planar).isBetween(300, 1500);
    }

    /** Holes make faces of all lengths, bridges and separate parts, and entries of either sign make pivots cancel. */
    @Test
    void gridsWithHolesMatchTheFrontier() {
        Matrix grid = Family.named("grid").make(Shape.of(10));
        int nonZero = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Matrix matrix = RandomMatrices.shuffled(
                    RandomMatrices.of(
                            50,
                            (i, j) -> grid.get(i, j).signum() == 0 || random.nextInt(7) == 0
                                    ? 0
                                    : random.nextBoolean() ? 1 : -1),
                    seed);
            Rational expected = Engine.frontier().permanent(matrix, BUDGET);
            assertThat(ENGINE.permanent(matrix, BUDGET)).as("seed %d", seed).isEqualTo(expected);
            nonZero += Math.abs(expected.signum());
        }
        assertThat(nonZero).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 8, 13})
    void tilingsHaveTheirClosedForms(int n) {
        assertThat(ENGINE.permanent(Family.named("aztec").make(Shape.of(n)), BUDGET))
                .isEqualTo(Rational.of(BigInteger.TWO.pow(n * (n + 1) / 2)));
        Rational macMahon = Rational.ONE;
        for (int k = 0; k < n * n; k++) {
            macMahon = macMahon.multiply(Rational.of(k / n + k % n + n + 1)).divide(Rational.of(k / n + k % n + 1));
        }
        assertThat(ENGINE.permanent(Family.named("hexagon").make(Shape.of(n)), BUDGET))
                .isEqualTo(macMahon);
        assertThat(Permanent.of(Family.named("hexagon").make(Shape.of(n)))).isEqualTo(macMahon);
    }

    @Test
    void otherMatricesAreRefusedWithTheReason() {
        assertThatThrownBy(() -> ENGINE.permanent(RandomMatrices.of(3, (i, j) -> 1), BUDGET))
                .hasMessage("the graph is not planar");
        assertThatThrownBy(() -> ENGINE.permanent(Matrix.builder(2, 3).build(), BUDGET))
                .hasMessage("the matrix is not square");
    }
}
