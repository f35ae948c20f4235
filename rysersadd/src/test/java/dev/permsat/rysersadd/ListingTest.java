package dev.permsat.rysersadd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.family.Family;
import dev.permsat.core.family.Shape;
import dev.permsat.core.internal.Seeds;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import dev.permsat.rysersadd.Permanent.WeightedMatching;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingTest {
    private static final Budget BUDGET = Budget.standard();

    @Test
    void everyMatchingIsListedOnce() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = Seeds.random(seed);
            int columns = random.nextInt(1, 7);
            int zeros = random.nextInt(1, 6);
            Matrix matrix = Matrix.of(Stream.generate(() -> random.longs(columns, 0, 10)
                            .map(draw -> draw < zeros ? 0 : 1)
                            .toArray())
                    .limit(random.nextInt(1, 7))
                    .toArray(long[][]::new));
            List<List<Integer>> listed = Permanent.matchings(matrix, BUDGET)
                    .map(matching -> Arrays.stream(matching).boxed().toList())
                    .toList();
            assertThat(listed)
                    .doesNotHaveDuplicates()
                    .hasSize(BruteForce.permanent(matrix).numerator().intValueExact())
                    .allSatisfy(matching -> assertThat(IntStream.range(0, matrix.rows())
                                    .filter(i -> matching.get(i) >= 0
                                            && matrix.get(i, matching.get(i)).signum() != 0)
                                    .map(matching::get)
                                    .distinct())
                            .hasSize(Math.min(matrix.rows(), columns)));
        }
    }

    @Test
    void theListIsInLexicographicOrder() {
        for (int seed = 0; seed < 300; seed++) {
            Matrix any = RandomMatrices.any(seed, 7);
            Matrix wide = any.rows() > any.columns() ? any.transpose() : any;
            assertThat(Permanent.matchings(wide, BUDGET).toList())
                    .isSortedAccordingTo(Arrays::compare)
                    .hasSize(BruteForce.permanent(wide.pattern()).numerator().intValueExact());
        }
    }

    /** Without the decomposition, or without the memory of failed tries, these take over 10^10 steps. */
    @Test
    void aLargeTriangularOrHessenbergMatrixIsListed() {
        int[] diagonal = IntStream.range(0, 700).toArray();
        assertThat(Permanent.matchings(RandomMatrices.of(700, (i, j) -> i <= j ? 1 : 0), BUDGET))
                .containsExactly(diagonal);
        assertThat(Permanent.matchings(RandomMatrices.of(700, (i, j) -> i + j >= 698 ? 1 : 0), BUDGET)
                        .findFirst())
                .contains(IntStream.range(0, 700)
                        .map(i -> i == 699 ? 699 : 698 - i)
                        .toArray());
    }

    private static Rational weight(Matrix matrix, int[] columns) {
        return IntStream.range(0, columns.length)
                .filter(i -> columns[i] >= 0)
                .mapToObj(i -> matrix.get(i, columns[i]))
                .reduce(Rational.ONE, Rational::multiply);
    }

    /** A third of the matrices have entries that differ only far beyond the precision of a double. */
    @Test
    void theRankingIsTheSortedList() {
        Rational huge = Rational.of(BigInteger.TEN.pow(30));
        for (int seed = 0; seed < 450; seed++) {
            Random random = Seeds.random(seed);
            Matrix any = RandomMatrices.absolute(
                    seed % 2 == 0 ? RandomMatrices.any(seed, 6) : RandomMatrices.repeating(seed, 6));
            Matrix matrix = seed % 3 == 2
                    ? any
                    : any.withValues(
                            seed % 3 == 0
                                    ? (i, j) -> huge.add(Rational.of(random.nextInt(9)))
                                    : (i, j) -> Rational.of(random.nextInt(1, 30)));
            List<int[]> all = Permanent.matchings(matrix, BUDGET).toList();
            List<WeightedMatching> ranked = Permanent.heaviest(matrix, BUDGET).toList();
            assertThat(ranked.stream().map(WeightedMatching::weight).toList())
                    .as("seed %d", seed)
                    .isEqualTo(ranked.stream()
                            .map(one -> weight(matrix, one.columns()))
                            .toList())
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(ranked.stream()
                            .map(WeightedMatching::columns)
                            .sorted(Arrays::compare)
                            .toArray())
                    .isEqualTo(all.stream().sorted(Arrays::compare).toArray());
        }
    }

    /** By the rearrangement inequality, the product of 2^(i·j) is greatest on the diagonal, and a swap halves it. */
    @Test
    void theHeaviestOfALargeDenseMatrixNeedsLittleMemory() {
        Matrix matrix = RandomMatrices.of(24, (i, j) -> 1).withValues((i, j) -> Rational.of(BigInteger.TWO.pow(i * j)));
        Budget tight = BUDGET.withMemory(1 << 20);
        assertThat(Permanent.heaviest(matrix, tight)
                        .limit(25)
                        .map(one -> 23 * 24 * 47 / 6 - one.weight().numerator().getLowestSetBit()))
                .isEqualTo(IntStream.range(0, 25)
                        .mapToObj(k -> k == 0 ? 0 : k < 24 ? 1 : 2)
                        .toList());
        assertThatThrownBy(() -> Permanent.heaviest(matrix, tight).count()).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> Permanent.heaviest(RandomMatrices.of(2, (i, j) -> i - j), BUDGET))
                .hasMessageContaining("negative");
    }

    @ParameterizedTest
    @CsvSource({"pigeonhole,40", "mutilated,20"})
    void theHardFamiliesHaveNone(String family, int size) {
        assertThat(Permanent.matchings(Family.named(family).make(Shape.of(size)), BUDGET))
                .isEmpty();
    }
}
