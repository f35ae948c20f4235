package dev.permsat.counters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that other counters' dialects of DIMACS are read correctly, by counting what was read. A bar ends a line. */
class DimacsDialectsTest {
    private static Rational count(String text, Consumer<String> remarks) {
        Cnf cnf = DimacsReader.read(
                        Lines.of("f", text.replace('|', '\n')), ReadOptions.of(false, false, null, 0, 0, remarks))
                .cnf();
        return ModelCounter.ddnnf().count(cnf, Budget.standard());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            p cnf 2 1|p cnf 2 1|1 2 0                                  # 3
            c MUST MULTIPLY BY 2**70|p cnf 1 1|1 0                     # 1180591620717411303424
            p cnf 2 1|1 2 0|c MUST MULTIPLY BY 1/4 0                   # 3/4
            p cnf 2 1|1 2 0|c p show 1 0|c MUST MULTIPLY BY 0          # 0
            p wcnf 2 1|w 1 0.25 0|1 2 0                                # 1.5
            p pcnf 3 1 2|vp 1 2 0|1 2 0                                # 3
            p cnf 3 1|w 1 0.25|w 2 -1|1 2 0                            # 1.25
            w 1 0.25|w 2 -1|p cnf 3 1|1 2 0                            # 1.25
            w -1 0.75|p cnf 2 1|1 2 0                                  # 0.625
            p cnf 2 1|w 1 2|w -1 3|w 2 0.25|1 2 0                      # 2.75
            p cnf 1 0|w 1 -1 0|w -1 3 0                                # 2
            p cnf 2 1|1 2 0|c MUST MUTIPLY BY 2**3                     # 24
            p cnf 2 1|c w 1 2|c p weight 1 0.25 0|1 2 0                # 1.25
            p cnf+ 4 2|1 2 3 4 ==2 0|1 2 <=1                           # 5
            p knf 4 2|k 2 1 2 -3 0|3 4 0                               # 5
            p wpcnf 3 1|vp 1 2 0|w 1 0.25|w -2 3|1 2 0                 # 2
            p cnf 2 1|1|2                                              # 3
            p cnf 2 1|c weights 2 3 5 7|1 2 0                          # 39
            """)
    void countAsTheirCountersHaveIt(String text, String count) {
        assertThat(count(text, Assertions::fail)).isEqualTo(Rational.parse(count));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c t amc-complex|p cnf 1 0|c p weight 1 1+2i 0|c p weight -1 3 0              # 4+2i
            p cnf 1 0|c p weight 1 1/2 + -3i 0|c p weight -1 1e-1+0i 0                   # 0.6-3i
            p cnf 2 1|c p complex 1 0 1 0|c p complex -1 0 0 0|c p weight 2 1i 0|2 0     # -1
            p cnf 1 0|c MUST MULTIPLY BY 1 + 2i                                          # 2+4i
            """)
    void complexWeightsAreExact(String text, String count) {
        Cnf cnf = DimacsReader.read(Lines.of("f", text.replace('|', '\n')), ReadOptions.STRICT)
                .cnf();
        assertThat(ModelCounter.ddnnf().countComplex(cnf, Budget.standard())).hasToString(count);
    }

    @Test
    void aLoneWeightOutsideZeroToOneIsWarnedOf() {
        List<String> remarks = new ArrayList<>();
        assertThat(count("p cnf 1 1|c p weight 1 3 0|-1 0", remarks::add)).isEqualTo(Rational.of(-2));
        assertThat(remarks).singleElement().asString().contains("counters differ");
    }

    @Test
    void paritiesBoundsAndFactorsMatchEnumeration() {
        SplittableRandom random = new SplittableRandom(16);
        for (int round = 0; round < 1500; round++) {
            int variables = random.nextInt(1, 8);
            int lines = random.nextInt(3);
            int factor = random.nextInt(1, 40);
            int projected = random.nextBoolean() ? variables : random.nextInt(variables);
            StringBuilder text =
                    new StringBuilder("p cnf+ " + variables + " " + lines + "|c MUST MULTIPLY BY " + factor);
            text.append(
                    projected == variables
                            ? ""
                            : "|c p show "
                                    + words(IntStream.rangeClosed(1, projected).toArray()) + " 0");
            IntStream models = IntStream.range(0, 1 << variables);
            for (int line = 0; line < lines; line++) {
                int[] literals = random.ints(random.nextInt(1, 7), 1, variables + 1)
                        .map(v -> random.nextBoolean() ? v : -v)
                        .toArray();
                int bound = random.nextInt(-1, literals.length + 2);
                int kind = random.nextInt(4);
                text.append(
                        kind == 0
                                ? "|x" + words(literals) + " 0"
                                : "|" + words(literals)
                                        + List.of(" <= ", " >= ", " = ").get(kind - 1) + bound);
                models = models.filter(model -> {
                    long met = Arrays.stream(literals)
                            .filter(literal -> (((model >> (Math.abs(literal) - 1)) & 1) == 1) == (literal > 0))
                            .count();
                    return kind == 0
                            ? met % 2 == 1
                            : kind == 1 ? met <= bound : kind == 2 ? met >= bound : met == bound;
                });
            }
            assertThat(count(text.toString(), Assertions::fail))
                    .as("%s", text)
                    .isEqualTo(Rational.of(factor
                            * models.map(model -> model % (1 << projected))
                                    .distinct()
                                    .count()));
        }
    }

    private static String words(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
