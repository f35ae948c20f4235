package dev.permsat.counters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import dev.permsat.fixtures.BruteForce;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A factor on the count multiplies every weight, and changes nothing about which models there are. */
class FactorTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);
    private static final String WEIGHTS =
            "c p weight 1 0.9 0\nc p weight -1 0.1 0\nc p weight 2 0.6 0\nc p weight -2 0.4 0\n";

    private static DimacsFile read(String text) {
        return new Source("f", () -> new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.STRICT).dimacs();
    }

    private static long bits(int[] model) {
        return Arrays.stream(model)
                .filter(literal -> literal > 0)
                .mapToLong(v -> 1L << (v - 1))
                .sum();
    }

    @Test
    void theHeaviestModelsComeOnceEachWithTheFactor() {
        DimacsFile file = read("p cnf 2 1\nc MUST MULTIPLY BY 4\n" + WEIGHTS + "1 2 0\n");
        assertThat(CompiledFormula.compile(file, BUDGET)
                        .heaviest(BUDGET)
                        .map(model -> Arrays.toString(model.literals()) + " " + model.weight()))
                .containsExactly("[1, 2] 2.16", "[1, -2] 1.44", "[-1, 2] 0.24");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "4", "7", "1099511627776", "1099511627777", "0.5", "7/3", "0", "-3"})
    void everyQueryMatchesThatWithoutTheFactor(String factor) {
        for (String annotations : List.of("", WEIGHTS, "c p show 1 2 4 0\n", WEIGHTS + "c p show 1 2 4 0\n")) {
            String bare = "p cnf 5 3\n" + annotations + "1 2 0\n-1 3 0\n4 0\n";
            DimacsFile file = read(bare + "c MUST MULTIPLY BY " + factor + "\n");
            Circuit circuit = Circuit.compileProjection(ModelCounter.ddnnf(), file.cnf(), false, BUDGET);
            for (CompiledFormula formula :
                    List.of(CompiledFormula.compile(file, BUDGET), CompiledFormula.of(circuit, file, BUDGET))) {
                for (int[] assumed : new int[][] {{}, {-1}, {3}}) {
                    compare(formula.assume(BUDGET, assumed), read(bare).cnf().assume(assumed), Rational.parse(factor));
                }
            }
        }
    }

    private static void compare(CompiledFormula formula, Cnf bare, Rational factor) {
        Set<Long> models = BruteForce.models(bare);
        int[] shown = IntStream.rangeClosed(1, 5).filter(bare::isShown).toArray();
        assertThat(formula.models(BUDGET).limit(40).map(FactorTest::bits)).containsExactlyInAnyOrderElementsOf(models);
        assertThat(formula.marginals(BUDGET)).hasSize(shown.length);
        for (int v : shown) {
            Rational expected = BruteForce.count(bare.assume(v)).multiply(factor);
            assertThat(formula.marginals(BUDGET)).containsEntry(v, expected);
            assertThat(formula.count(BUDGET, v)).isEqualTo(Complex.of(expected));
        }
        assertThat(formula.backbone(BUDGET).orElseThrow())
                .isEqualTo(Formulas.backbone(formula.formula(), BUDGET).orElseThrow())
                .containsExactly(Arrays.stream(shown)
                        .flatMap(v -> IntStream.of(v, -v))
                        .filter(literal ->
                                BruteForce.models(bare.assume(-literal)).isEmpty())
                        .toArray());
        if (factor.signum() >= 0) {
            assertThat(formula.samples(1, BUDGET).limit(20))
                    .hasSize(20 * factor.signum())
                    .allMatch(sample -> sample.length == shown.length && models.contains(bits(sample)));
            assertThat(formula.heaviest(BUDGET).limit(40))
                    .hasSameSizeAs(models)
                    .isSortedAccordingTo(Comparator.comparing(CompiledFormula.WeightedModel::weight)
                            .reversed())
                    .allMatch(model -> model.weight()
                            .equals(BruteForce.count(bare.assume(model.literals()))
                                    .multiply(factor)));
        }
    }
}
