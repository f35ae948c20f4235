package dev.permsat.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.Seeds;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyTest {
    private static Shape flipped(int size, String flips, String density) {
        return new Shape(
                size,
                7,
                Optional.of(new BigDecimal(flips)),
                Optional.ofNullable(density).map(BigDecimal::new),
                OptionalInt.empty(),
                List.of());
    }

    @Test
    void thePapersFamiliesFlipExactlySoManyEntries() {
        assertThat(Family.named("dense").make(flipped(30, "1.1", null)).entries())
                .isEqualTo(900 - 33);
        assertThat(Family.named("sparse").make(flipped(40, "4.3", null)).entries())
                .isEqualTo(172);
        Matrix byColumn =
                Family.named("similar").make(flipped(50, "1.2", "0.8")).transpose();
        int[] sizes =
                IntStream.range(0, 50).map(j -> byColumn.support(j).length).toArray();
        assertThat(Arrays.stream(sizes).filter(size -> size > 25)).hasSize(40);
        assertThat(Arrays.stream(sizes).map(size -> Math.min(size, 50 - size)).sum())
                .isEqualTo(60);
        assertThat(sizes).doesNotContain(0);
    }

    /** Users rely on a seed giving the same matrix in every release, so this pins one. */
    @Test
    void aSeedGivesTheSameMatrixEverywhere() {
        Matrix matrix = Family.named("sparse").make(flipped(4, "2", null));
        assertThat(IntStream.range(0, 4)
                        .mapToObj(i -> Arrays.toString(matrix.support(i)))
                        .collect(Collectors.joining()))
                .isEqualTo("[1, 2][2, 3][0, 1, 2][3]");
    }

    /** At the largest order, nextInt draws some dozens of these numbers again. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 64, 500, 1_000_003})
    void theQuickLoopDrawsWhatRandomWould(int order) {
        int flips = (int) Math.min((long) order * order, 200_000);
        Random random = Seeds.random(order);
        int[] expected = new int[order];
        for (int drawn = 0; drawn < flips; ) {
            int column = random.nextInt(order);
            if (expected[column] == 0 || random.nextInt(order) >= expected[column]) {
                expected[column]++;
                drawn++;
            }
        }
        FlipRandom quick = new FlipRandom(order);
        assertThat(quick.flipsByColumn(order, flips)).isEqualTo(expected);
        assertThat(quick.nextLong()).isEqualTo(random.nextLong());
    }

    @Test
    void hopelessDrawsAreNotTriedAndTheAdviceWorks() {
        Budget untouched = Budget.standard().withProgress(done -> fail("a draw was tried"));
        assertThatThrownBy(() -> Family.named("sparse").make(Shape.of(5000), untouched))
                .hasMessageEndingWith("leave lines empty at this size; try --flips 7.5 or more");
        assertThat(Family.named("sparse").make(flipped(5000, "7.5", null)).entries())
                .isEqualTo(37_500);
    }

    @Test
    void aTimeLimitReplacesTheLimitOnEffort() {
        Family sparse = Family.named("sparse");
        Budget idle = Budget.standard().withEffort(usual -> 1000);
        assertThatThrownBy(() -> sparse.make(Shape.of(150), idle)).hasMessageContaining("--timeout");
        assertThat(sparse.make(Shape.of(150), idle.withTimeout(Duration.ofDays(1))))
                .isEqualTo(sparse.make(Shape.of(150)));
        assertThatThrownBy(() -> sparse.make(Shape.of(150), idle.withTimeout(Duration.ZERO)))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void thePaperSuiteHasItsThreeFamilies() {
        List<PaperSuite.Member> members = PaperSuite.members(1);
        assertThat(members.stream()
                        .collect(Collectors.groupingBy(member -> member.family().name(), Collectors.counting())))
                .isEqualTo(Map.of("dense", 500L, "sparse", 500L, "similar", 1125L));
        assertThat(members).extracting(PaperSuite.Member::file).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 60, 70, 100})
    void fullerenesAreCubic(int atoms) {
        Matrix cage = Family.named("fullerene").make(Shape.of(atoms));
        assertThat(cage).isEqualTo(cage.transpose());
        assertThat(IntStream.range(0, atoms).map(atom -> cage.support(atom).length))
                .containsOnly(3);
    }

    @ParameterizedTest
    @CsvSource({"pigeonhole,3,7,24", "mutilated,4,14,40"})
    void theHardFamiliesHaveNoLineThatGivesThemAway(String family, int size, int order, int entries) {
        Matrix matrix = Family.named(family).make(Shape.of(size));
        assertThat(matrix)
                .isEqualTo(matrix.transpose())
                .extracting(Matrix::rows, Matrix::entries)
                .containsExactly(order, entries);
        assertThat(IntStream.range(0, order).map(row -> matrix.support(row).length))
                .allMatch(degree -> degree > 1);
    }

    @Test
    void whatCannotBeMadeIsRefused() {
        assertThatThrownBy(() ->
                        Fullerene.of(60, IntStream.rangeClosed(1, 12).boxed().toList()))
                .hasMessageContaining("does not close");
        assertThatThrownBy(() -> Family.named("sparse").make(flipped(30, "0.5", null)))
                .hasMessageContaining("no draw had a perfect matching");
        assertThatThrownBy(() -> Family.named("ones").make(flipped(3, "1", null)))
                .hasMessageContaining("has no --flips");
    }
}
