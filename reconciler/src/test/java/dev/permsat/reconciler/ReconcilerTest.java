package dev.permsat.reconciler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.counters.ModelCounter;
import dev.permsat.encoders.Encodings;
import dev.permsat.encoders.MatchingFormula;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.reconciler.internal.Catalog;
import dev.permsat.reconciler.internal.Comparison;
import dev.permsat.reconciler.internal.Instance;
import dev.permsat.reconciler.internal.Matchings;
import dev.permsat.reconciler.internal.Runner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconcilerTest {
    private static final Budget BUDGET = Budget.standard().withThreads(2);
    private static final Duration AMPLE = Duration.ofMinutes(2);

    @Test
    void everyRouteMatchesBruteForce() {
        Stream<Matrix> binary = IntStream.range(0, 30).mapToObj(seed -> RandomMatrices.binary(seed, seed % 10, 0.55));
        Stream.concat(binary, IntStream.range(0, 40).mapToObj(seed -> RandomMatrices.any(seed, 5)))
                .forEach(matrix -> {
                    Rational expected = BruteForce.permanent(matrix);
                    Report report = Reconciler.check(matrix, AMPLE, BUDGET);
                    assertThat(report.outcomes())
                            .hasSize(15)
                            .allSatisfy(outcome -> assertThat(outcome.count())
                                    .as(outcome.route())
                                    .contains(expected));
                    assertThat(report.verdict()).isEqualTo(Verdict.AGREE);
                });
    }

    @ParameterizedTest
    @CsvSource({"8,40320", "9,362880"})
    void everyEncodingCountsTheMatrixOfOnes(int order, String factorial) {
        Instance ones = new Instance.OfMatrix(RandomMatrices.of(order, (i, j) -> 1));
        Comparison comparison = Runner.check(ones, Catalog.builtIn().routes(List.of("ddnnf"), ones, 0), AMPLE, BUDGET);
        assertThat(comparison.outcomes())
                .hasSize(6)
                .allSatisfy(run -> assertThat(run.count()).contains(Rational.parse(factorial)));
        assertThat(comparison.verdict())
                .as("six encodings on one counter are one witness")
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({"bitwise,20160", "modulo-totalizer,82575360"})
    void unrepairedFormulasCountRightOnlyWhenProjected(String encoding, String unprojected) {
        Cnf raw = MatchingFormula.unrepaired(
                        RandomMatrices.of(7, (i, j) -> 1),
                        Encodings.named(encoding).orElseThrow(),
                        Encodings.named(encoding).orElseThrow(),
                        BUDGET)
                .toCnf(BUDGET);
        assertThat(ModelCounter.ddnnf().count(raw, BUDGET)).hasToString("5040");
        assertThat(ModelCounter.ddnnf().count(raw.plain(), BUDGET)).hasToString(unprojected);
    }

    @Test
    void routesThatRunOutLeaveTheOthersAloneAndNoThreadBehind() {
        Report report = Reconciler.check(
                RandomMatrices.binary(1, 22, 0.6), Duration.ofMillis(1500), BUDGET.withMemory(1 << 20));
        assertThat(report.outcomes().get(0).status()).isEqualTo(Status.OK);
        assertThat(report.outcomes().get(1).status()).isEqualTo(Status.MEMOUT);
        assertThat(report.outcomes()).extracting(Outcome::status).doesNotContain(Status.ERROR);
        assertThat(Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream))
                .noneMatch(frame -> frame.getClassName().matches("dev\\.permsat\\.(counters|rysersadd).*"));
    }

    @Test
    void marginalsOfAMatrixAreItsMinorsAndSamplesAreMatchings() {
        Matrix matrix = RandomMatrices.binary(4, 6, 0.7);
        Matchings matchings = new Matchings(matrix, BUDGET);
        List<Rational> expected = new ArrayList<>();
        IntStream.range(0, 6)
                .forEach(row -> Arrays.stream(matrix.support(row))
                        .forEach(column -> expected.add(BruteForce.permanent(RandomMatrices.of(
                                5,
                                (i, j) -> matrix.get(i < row ? i : i + 1, j < column ? j : j + 1)
                                        .signum())))));
        assertThat(matchings.throughEntries()).isEqualTo(expected);
        assertThat(matchings.samples(1).limit(50)).hasSize(50).allSatisfy(columns -> {
            assertThat(columns).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, 6).mapToObj(i -> matrix.get(i, columns[i])))
                    .containsOnly(Rational.ONE);
        });
    }
}
