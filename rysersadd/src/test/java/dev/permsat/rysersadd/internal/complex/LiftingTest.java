package dev.permsat.rysersadd.internal.complex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.Permanent;
import dev.permsat.rysersadd.internal.cost.Computation;
import dev.permsat.rysersadd.internal.frontier.FrontierPlanner;
import dev.permsat.rysersadd.internal.gray.GrayEngine;
import dev.permsat.rysersadd.internal.kasteleyn.KasteleynMatrix;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiftingTest {
    private static final Budget BUDGET = Budget.standard().withThreads(2);

    static Stream<Engine> engines() {
        return Stream.of(Engine.gray(), Engine.add(), Engine.named("tables"), Engine.frontier(), Engine.auto());
    }

    @ParameterizedTest
    @MethodSource("engines")
    void everyEngineMatchesBruteForce(Engine engine) {
        for (int seed = 0; seed < 200; seed++) {
            ComplexMatrix matrix = RandomMatrices.complex(seed, 5);
            assertThat(Permanent.ofComplex(matrix, engine, BUDGET))
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.permanent(matrix));
        }
    }

    @Test
    void theMethodsThatTakeComplexEntriesMatchBruteForce() {
        int planar = 0;
        int repeated = 0;
        for (int seed = 0; seed < 300; seed++) {
            Matrix real = seed % 2 == 0 ? RandomMatrices.any(seed, 5) : RandomMatrices.of(5, (i, j) -> 1 + i % 2 * j);
            ComplexMatrix matrix = seed % 3 == 0
                    ? RandomMatrices.complex(seed, 5)
                    : new ComplexMatrix(real, seed % 3 == 1 ? real.pattern() : real);
            Optional<Computation<Complex>> determinant =
                    KasteleynMatrix.ifPlanar(matrix, BUDGET).map(KasteleynMatrix::permanent);
            determinant.ifPresent(sum -> assertThat(sum.run(BUDGET)).isEqualTo(BruteForce.permanent(matrix)));
            planar += determinant.isPresent() && !matrix.isReal() ? 1 : 0;
            ComplexMatrix whole = GaussianRows.of(matrix).matrix();
            Optional<Computation<Complex>> kinds =
                    whole.rows() == 0 ? Optional.empty() : FrontierPlanner.byMultiplicities(whole, BUDGET);
            kinds.ifPresent(sum -> assertThat(sum.run(BUDGET)).isEqualTo(BruteForce.permanent(whole)));
            repeated += kinds.isPresent() && !matrix.isReal() ? 1 : 0;
        }
        assertThat(List.of(planar, repeated)).allMatch(reached -> reached > 20);
    }

    @Test
    void everyWayMatchesBruteForce() {
        for (int seed = 0; seed < 400; seed++) {
            ComplexMatrix matrix = RandomMatrices.complex(seed, 5);
            Complex expected = BruteForce.permanent(matrix);
            for (Lifting lifting : Lifting.values()) {
                assertThat(lifting.permanent(Engine.frontier()::permanent, matrix, BUDGET))
                        .as("seed %d", seed)
                        .isEqualTo(expected);
            }
            if (!matrix.isReal()) {
                assertThat(new GrayEngine()
                                .withSmallRoots(matrix, BUDGET)
                                .orElseThrow()
                                .run(BUDGET))
                        .as("seed %d", seed)
                        .isEqualTo(expected);
            }
        }
    }

    /**
     * The permanent of u·vᵀ is n! times the product of all u and v. Here u = 1 + i, whose fourth power is -4, and v =
     * 1, 2, 3, …
     */
    @ParameterizedTest
    @ValueSource(ints = {4, 20, 100})
    void rankOne(int n) {
        Matrix part = RandomMatrices.of(n, (i, j) -> j + 1);
        ComplexMatrix matrix = new ComplexMatrix(part, part);
        Complex expected = Complex.of(Rational.of(
                Products.factorial(n).pow(2).multiply(BigInteger.valueOf(-4).pow(n / 4))));
        assertThat(Permanent.ofComplex(matrix)).isEqualTo(expected);
        new GrayEngine()
                .withSmallRoots(matrix, BUDGET)
                .ifPresent(sum -> assertThat(sum.run(BUDGET)).isEqualTo(expected));
    }

    /** A Fourier matrix of even order has the permanent 0 (Graham and Lehmer, 1976). */
    @ParameterizedTest
    @MethodSource("engines")
    void fourier(Engine engine) {
        int[] cosine = {1, 0, -1, 0};
        ComplexMatrix matrix = new ComplexMatrix(
                RandomMatrices.of(4, (i, j) -> cosine[i * j % 4]),
                RandomMatrices.of(4, (i, j) -> cosine[(i * j + 3) % 4]));
        assertThat(Permanent.ofComplex(matrix, engine, BUDGET)).hasToString("0");
    }
}
