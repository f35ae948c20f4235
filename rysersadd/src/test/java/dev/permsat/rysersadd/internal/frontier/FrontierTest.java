package dev.permsat.rysersadd.internal.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.rysersadd.Engine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrontierTest {
    private static final Budget BUDGET = Budget.standard().withThreads(2);

    @Test
    void unreducedMatricesMatchBruteForce() {
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Matrix matrix = RandomMatrices.of(
                    1 + seed % 8,
                    (i, j) -> random.nextInt(3) == 0 ? 0 : random.nextInt(5) == 0 ? random.nextInt() : 1 + i % 2);
            assertThat(Frontier.plan(matrix, 1, BUDGET).run(BUDGET))
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.permanent(matrix));
        }
    }

    @Test
    void aSweepTooWideForMemoryIsSplit() {
        for (int seed = 0; seed < 4; seed++) {
            Matrix matrix = RandomMatrices.binary(seed, 20, seed % 2 == 0 ? 0.3 : 0.85);
            assertThat(Engine.frontier().permanent(matrix, BUDGET.withMemory(seed % 2 == 0 ? 16 << 10 : 64 << 10)))
                    .isEqualTo(Engine.gray().permanent(matrix, BUDGET));
        }
    }

    @Test
    void aFrontierMayBeWiderThanSixtyFour() {
        // Two rows go first, so all 100 columns are on the frontier at once.
        Matrix.Builder ones = Matrix.builder(2, 100);
        IntStream.range(0, 200).forEach(k -> ones.set(k / 100, k % 100, Rational.ONE));
        Baseline optionalColumns = new Baseline(
                Collections.nCopies(2, Rational.ZERO).toArray(new Rational[0]),
                Collections.nCopies(100, Rational.ONE).toArray(new Rational[0]));
        SweepPlan plan = new SweepPlan(
                MatchingGraph.of(ones.build(), optionalColumns, false, new ArrayList<>()),
                IntStream.range(0, 102).toArray());
        assertThat(plan.width).isEqualTo(100);

        assertThat(plan.sum(BUDGET)).containsExactly(BigInteger.valueOf(100 * 99));
    }
}
