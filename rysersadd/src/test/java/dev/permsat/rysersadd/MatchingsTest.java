package dev.permsat.rysersadd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.family.Family;
import dev.permsat.core.family.Shape;
import dev.permsat.core.internal.Seeds;
import dev.permsat.fixtures.BruteForce;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingsTest {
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

    @ParameterizedTest
    @CsvSource({"pigeonhole,40", "mutilated,20"})
    void theHardFamiliesHaveNone(String family, int size) {
        assertThat(Permanent.matchings(Family.named(family).make(Shape.of(size)), BUDGET))
                .isEmpty();
    }
}
