package dev.permsat.core.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Cnf;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.io.ByteArrayInputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No number of opening comments changes what an input is. */
class OpeningCommentsTest {
    /** More lines than {@link Lines} holds in memory. */
    private static final int MANY = 150_000;

    private static Source source(String text) {
        return new Source("f", () -> new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.STRICT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            c note   ; nnf 1 0 1|L 1 ; C2D
            c note   ; o 1 0|t 2 0   ; D4
            c 1 name ; p cnf 1 0     ; DIMACS
            c-----   ; p cnf 1 0     ; DIMACS
            c note   ; 1 2 0         ; DIMACS
            """)
    void aFormulaOrACircuitIsKnown(String comment, String body, Format format) {
        for (int comments : new int[] {1, 1001, MANY}) {
            Source source = source((comment + "\n\n").repeat(comments) + body.replace('|', '\n'));
            assertThat(source.<Format>read(lines -> Format.of(lines, ReadOptions.STRICT)))
                    .as("after %d comments", comments)
                    .isEqualTo(format);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 2 5\n2 1 7\n",
                "# name: A\n# type: sparse matrix\n# nnz: 2\n# rows: 2\n# columns: 2\n2 1 7\n1 2 5\n",
                "0 5\n7 0\n"
            })
    @Tag("full")
    void aMatrixIsRead(String body) {
        for (int comments : new int[] {1, 1001, MANY}) {
            assertThat(source("% note\n\n# note\n".repeat(comments) + body).matrix())
                    .as("after %d comments", comments)
                    .isEqualTo(Matrix.of(new long[][] {{0, 5}, {7, 0}}));
        }
    }

    @Test
    void weightsAmongTheCommentsCountAndErrorsKeepTheirLine() {
        String comments = "c note\n".repeat(MANY);
        String opening = "c p weight 1 3 0\nc p weight -1 1 0\n" + comments + "c p weight 2 5 0\nc p weight -2 1 0\n";
        Cnf cnf = source(opening + "p cnf 2 1\n1 2 0\n").cnf();
        assertThat(cnf.weight(1)).isEqualTo(Rational.of(3));
        assertThat(cnf.weight(2)).isEqualTo(Rational.of(5));
        assertThatThrownBy(source(comments + "c p show 9 0\np cnf 2 0\n")::cnf)
                .hasMessageStartingWith("f: line " + (MANY + 1) + ":");
        assertThatThrownBy(source(comments)::cnf).hasMessageContaining("ends before the 'p cnf' line");
    }

    @Test
    void lookingAheadLosesAndReordersNothing() {
        int total = 3 * MANY;
        String text = IntStream.rangeClosed(1, total)
                .mapToObj(number -> "\u0151" + number)
                .collect(Collectors.joining("\n"));
        try (Lines lines = Lines.of("f", text)) {
            for (int number = 1; number <= total; number++) {
                if (number % (MANY / 2) == 1) {
                    for (int distance : new int[] {MANY, 0, MANY - 1, MANY + 1}) {
                        int wanted = number + distance;
                        assertThat(lines.peekPast(line -> line.number() < wanted))
                                .isEqualTo(wanted > total ? null : new Line("f", wanted, "\u0151" + wanted));
                    }
                }
                assertThat(lines.next()).isEqualTo(new Line("f", number, "\u0151" + number));
            }
            assertThat(lines.next()).isNull();
        }
    }
}
