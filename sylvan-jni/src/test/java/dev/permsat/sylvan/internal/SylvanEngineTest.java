package dev.permsat.sylvan.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.add.AddOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfSystemProperty(named = "sylvan.home", matches = ".+", disabledReason = "needs -Dsylvan.home=DIR")
class SylvanEngineTest {
    private static final Budget BUDGET = Budget.standard().withMemory(1L << 30);

    @Test
    void matchesBruteForceUnderEveryClusteringOnOneWorkerOrTwo() {
        List<String> clusterings = AddOptions.CHOICES.get(AddOptions.CLUSTERING);
        for (int seed = 0; seed < 24; seed++) {
            Matrix matrix = RandomMatrices.any(seed, 7);
            AddOptions options = seed % 6 == 5
                    ? AddOptions.AUTO
                    : new AddOptions(Map.of(AddOptions.CLUSTERING, clusterings.get(seed % 6)));
            assertThat(new SylvanEngine(options).permanent(matrix, BUDGET.withThreads(1 + seed / 12)))
                    .isEqualTo(BruteForce.permanent(matrix));
        }
    }

    @Test
    void survivesItsGarbageCollections() {
        Matrix matrix = RandomMatrices.binary(2, 20, 0.5);
        assertThat(new SylvanEngine().permanent(matrix, BUDGET))
                .isEqualTo(Engine.gray().permanent(matrix, BUDGET));
    }

    @Test
    void aFullTableIsMemoutAndLeavesThisProcessAlive() {
        assertThatThrownBy(() ->
                        new SylvanEngine().permanent(RandomMatrices.binary(1, 30, 0.5), BUDGET.withMemory(32 << 20)))
                .isInstanceOfSatisfying(
                        LimitException.class, limit -> assertThat(limit.kind()).isEqualTo(LimitException.Kind.MEMORY));
    }

    /** The few nodes never fill the table, and their dead leaves come to over a gigabyte. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void collectsLongLeavesBeforeTheyFillTheMemory(int workers) {
        Matrix band = RandomMatrices.of(1500, (i, j) -> Math.abs(i - j) <= 3 ? 1 : 0)
                .withValues((i, j) -> Rational.of(10_000_000_000_000_000L + 1_000_003L * i * i + j));
        assertThat(new SylvanEngine()
                        .permanent(band, BUDGET.withMemory(256 << 20).withThreads(workers)))
                .isEqualTo(Engine.auto().permanent(band, BUDGET));
    }
}
