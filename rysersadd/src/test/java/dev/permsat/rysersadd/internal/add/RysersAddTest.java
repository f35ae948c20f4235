package dev.permsat.rysersadd.internal.add;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.diagram.Kernel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RysersAddTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);

    static List<String> clusterings() {
        return AddOptions.CHOICES.get(AddOptions.CLUSTERING);
    }

    @ParameterizedTest
    @MethodSource("clusterings")
    void everyCombinationOfHeuristicsMatchesBruteForce(String clustering) {
        List<Matrix> matrices = new ArrayList<>(List.of(
                Matrix.of(new long[][] {{1, 0, 1}, {1, 0, 1}, {2, 0, 1}}),
                Matrix.of(new long[][] {{1, 1, 0}, {1, 1, 0}, {0, 1, 1}}),
                // Here variables cancel out of the product before their turn to be summed.
                Matrix.of(new long[][] {{1, -1, 0, 0}, {1, 1, 0, 0}, {0, 1, 1, -1}, {1, 0, -1, 1}})));
        LongStream.range(0, 20).forEach(seed -> matrices.add(RandomMatrices.any(seed, 6)));
        LongStream.range(0, 5).forEach(seed -> matrices.add(RandomMatrices.binary(seed, 9, 0.35)));
        for (Matrix matrix : matrices) {
            Rational expected = BruteForce.permanent(matrix);
            for (String clusterOrder : AddOptions.CHOICES.get(AddOptions.CLUSTER_ORDER)) {
                for (String diagramOrder : AddOptions.CHOICES.get(AddOptions.DIAGRAM_ORDER)) {
                    AddOptions options = new AddOptions(Map.of(
                            AddOptions.CLUSTERING,
                            clustering,
                            AddOptions.CLUSTER_ORDER,
                            clusterOrder,
                            AddOptions.DIAGRAM_ORDER,
                            diagramOrder));
                    assertThat(new AddEngine(options).permanent(matrix, BUDGET))
                            .as("%s", options)
                            .isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void theDiagramsOfTheFourByFourMatrixOfOnesAreThoseOfThePaper() {
        Plan plan =
                Plan.of(RandomMatrices.of(4, (i, j) -> 1), new AddOptions(Map.of(AddOptions.PLAN, "paper")), BUDGET);
        Kernel kernel = new Kernel(BUDGET);
        RysersAdd<Kernel.Diagram> ryser = new RysersAdd<>(plan, kernel);
        List<Kernel.Diagram> sums = IntStream.range(0, 4)
                .mapToObj(row -> ryser.rowSum(row, BigInteger.ZERO))
                .toList();
        assertThat(kernel.size(sums.get(0))).isEqualTo(new Kernel.Size(10, 5));
        assertThat(kernel.size(ryser.product(sums))).isEqualTo(new Kernel.Size(10, 5));
    }

    @Test
    void theSearchOrdersDifferWhereTheirDefinitionsSay() {
        // After 0, 1 and 2, both 3 and 4 have one visited neighbour, but that of 4 was visited earlier.
        Graph cycle = Graph.ofCliques(6, new int[][] {{0, 1}, {0, 2}, {1, 4}, {2, 3}, {3, 5}, {4, 5}});
        assertThat(VertexOrder.MCS.of(cycle, BUDGET)).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(VertexOrder.LEXP.of(cycle, BUDGET)).containsExactly(0, 1, 2, 4, 3, 5);
        // Visiting 1 reaches 3 through 4, whose label is lower; only LexM counts that.
        Graph kite = Graph.ofCliques(6, new int[][] {{0, 1}, {0, 2}, {0, 3}, {1, 4}, {4, 3}, {2, 5}});
        assertThat(VertexOrder.LEXP.of(kite, BUDGET)).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(VertexOrder.LEXM.of(kite, BUDGET)).containsExactly(0, 1, 3, 2, 4, 5);
    }

    @Test
    void threadsGiveTheSameResult() {
        Matrix matrix = RandomMatrices.binary(3, 19, 0.5);
        assertThat(Engine.add().permanent(matrix, BUDGET.withThreads(3)))
                .isEqualTo(Engine.gray().permanent(matrix, BUDGET));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    @Tag("full")
    void pastTheBudgetTheResultIsMemout(int threads) {
        assertThatThrownBy(() -> Engine.add()
                        .permanent(
                                RandomMatrices.binary(1, 30, 0.5),
                                BUDGET.withThreads(threads).withMemory(16 << 20)))
                .isInstanceOfSatisfying(
                        LimitException.class, limit -> assertThat(limit.kind()).isEqualTo(LimitException.Kind.MEMORY));
    }

    @Test
    void splittingRowsKeepsThePermanent() {
        int grown = 0;
        for (int seed = 0; seed < 500; seed++) {
            Matrix matrix = RandomMatrices.any(seed, 6);
            if (matrix.rows() == matrix.columns() && matrix.entries() > 0) {
                Matrix split = RowSplitting.of(matrix, 99, Budget.standard()).orElseThrow();
                assertThat(Engine.frontier().permanent(split, Budget.standard()))
                        .as("seed %d", seed)
                        .isEqualTo(BruteForce.permanent(matrix));
                grown += split.rows() > matrix.rows() ? 1 : 0;
            }
        }
        assertThat(grown).isGreaterThan(100);
    }
}
