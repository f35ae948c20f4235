package dev.permsat.encoders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** Tests the DIMACS text of a matrix's formula, and that its count is the permanent. */
class MatchingFormulaTest {
    private static final Budget BUDGET = Budget.standard();
    private static final Encoding PAIRWISE = Encodings.standard().get(0);

    private static String dimacs(MatchingFormula formula) throws IOException {
        StringWriter out = new StringWriter();
        formula.writeDimacs(out);
        return out.toString();
    }

    @Test
    void commentsMapVariablesToEntries() throws IOException {
        assertThat(dimacs(MatchingFormula.of(Matrix.of(new long[][] {{1, 1}, {0, 1}}), PAIRWISE, BUDGET))
                        .lines()
                        .skip(1))
                .containsExactly(
                        "c t mc",
                        "p cnf 3 6",
                        "c entry 1 1 1",
                        "c entry 2 1 2",
                        "c entry 3 2 2",
                        "-1 -2 0",
                        "1 2 0",
                        "3 0",
                        "1 0",
                        "-2 -3 0",
                        "2 3 0");
    }

    @Test
    void theWrittenFormulaCountsToThePermanentAndIsSafeForEveryCounter() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            Matrix matrix = RandomMatrices.any(seed, 4);
            String text = dimacs(MatchingFormula.of(matrix, PAIRWISE, BUDGET));
            assertThat(BruteForce.count(DimacsReader.read(Lines.of("f", text), ReadOptions.STRICT)
                            .cnf()))
                    .isEqualTo(BruteForce.permanent(matrix));
            assertThat(text.lines())
                    .noneMatch(line -> line.equals("0")
                            || line.startsWith("c ind")
                            || line.startsWith("c p show")
                            || line.startsWith("p cnf 0"));
        }
    }

    @Test
    void unrepairedClausesAreProjectedOnTheEntries() throws IOException {
        MatchingFormula raw = MatchingFormula.unrepaired(
                RandomMatrices.of(3, (i, j) -> 1), Encodings.named("bitwise").orElseThrow(), PAIRWISE, BUDGET);
        assertThat(dimacs(raw)).contains("\nc p show 1 2 3 4 5 6 7 8 9 0\n");
        assertThat(BruteForce.count(raw.toCnf(BUDGET))).isEqualTo(Rational.of(6));
        assertThat(BruteForce.count(raw.toCnf(BUDGET).plain())).isGreaterThan(Rational.of(6));
    }
}
