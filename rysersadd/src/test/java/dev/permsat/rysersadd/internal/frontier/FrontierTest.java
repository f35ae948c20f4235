package dev.permsat.rysersadd.internal.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.order.Elimination;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.core.internal.order.JoinTree;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.cost.Computation;
import dev.permsat.rysersadd.internal.reduce.Reduction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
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
            assertThat(PathSum.plan(matrix, true, greedy -> 1, BUDGET).run(BUDGET))
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.permanent(matrix));
        }
    }

    @Test
    void aSweepTooWideForMemoryIsSplit() {
        for (int seed = 0; seed < 4; seed++) {
            Matrix matrix = RandomMatrices.binary(seed, 20, seed % 2 == 0 ? 0.3 : 0.85);
            Budget tight = BUDGET.withMemory(seed % 2 == 0 ? 16 << 10 : 64 << 10);
            assertThat(PathSum.plan(matrix, true, greedy -> 1, tight).run(tight))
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

    private static void checkBlocks(
            IntFunction<Matrix> matrices,
            int seeds,
            Function<Matrix, Optional<? extends Computation<Rational>>> way,
            Function<Matrix, Rational> truth) {
        int planned = 0;
        for (int seed = 0; seed < seeds; seed++) {
            for (Matrix block : Reduction.of(ComplexMatrix.of(matrices.apply(seed)), BUDGET).blocks().stream()
                    .map(ComplexMatrix::real)
                    .toList()) {
                Optional<? extends Computation<Rational>> computation = way.apply(block);
                if (computation.isPresent()) {
                    assertThat(computation.get().run(BUDGET))
                            .as("seed %d", seed)
                            .isEqualTo(truth.apply(block));
                    planned++;
                }
            }
        }
        assertThat(planned).isGreaterThan(seeds / 8);
    }

    private static Optional<TreeSum> annealed(Matrix block) {
        TreeLeaves leaves = TreeLeaves.ofEntries(block);
        Elimination elimination =
                Elimination.minFill(Graph.ofCliques(leaves.vertexCount(), leaves.vertices), 0, 1 << 30, BUDGET);
        return TreeSum.of(
                leaves, JoinTree.of(leaves.vertices, elimination, 1.5, 3000L * block.entries(), BUDGET), 64, BUDGET);
    }

    @Test
    void treesMatchBruteForce() {
        IntFunction<Matrix> matrices = seed -> RandomMatrices.any(seed, 7);
        checkBlocks(matrices, 600, block -> TreePlanner.search(block, 0, BUDGET), BruteForce::permanent);
        checkBlocks(matrices, 600, FrontierTest::annealed, BruteForce::permanent);
        checkBlocks(matrices, 600, block -> TreePlanner.band(block, BUDGET), BruteForce::permanent);
    }

    @Test
    void joinsOfLargeTablesMatchTheGrayCode() {
        checkBlocks(
                seed -> RandomMatrices.binary(seed, 22, 0.3),
                6,
                FrontierTest::annealed,
                block -> Engine.gray().permanent(block, BUDGET));
    }

    @Test
    void kindsOfLinesMatchBruteForce() {
        checkBlocks(
                seed -> RandomMatrices.any(seed, 7),
                600,
                block -> FrontierPlanner.byMultiplicities(ComplexMatrix.of(block), BUDGET)
                        .map(sum -> sum.map(Complex::real)),
                BruteForce::permanent);
        checkBlocks(
                seed -> RandomMatrices.repeating(seed, 7),
                600,
                block -> FrontierPlanner.byMultiplicities(ComplexMatrix.of(block), BUDGET)
                        .map(sum -> sum.map(Complex::real)),
                BruteForce::permanent);
    }

    @Test
    void aTreeTooLargeForMemoryIsNotPlanned() {
        assertThat(TreePlanner.search(RandomMatrices.binary(1, 22, 0.3), 0, BUDGET.withMemory(10_000)))
                .isEmpty();
    }
}
