package dev.permsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.permsat.cli.PermsatTest.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class EncodingsCommandTest {
    /** Prints the binomial encoding of At-Most-k, with a clause for each k + 1 inputs. */
    private static final String BINOMIAL = """
            awk -v n="$1" -v k="$2" '
              function sets(from, left, clause, v) {
                if (left == 0) { clauses[m++] = clause; return }
                for (v = from; v <= n; v++) sets(v + 1, left - 1, clause "-" v " ")
              }
              BEGIN { sets(1, k + 1, ""); print "p cnf", n, m; for (i = 0; i < m; i++) print clauses[i] 0 }'
            """;

    @TempDir
    Path folder;

    /** Runs the command with the encoding {@code mine}, whose script begins with a planted mistake. */
    private Ran encodings(String mistake, String... flags) throws IOException {
        Path script = Files.writeString(folder.resolve("mine.sh"), mistake + "\n" + BINOMIAL);
        Stream<String> command = Stream.of("encodings", "--define-encoding=mine=sh '" + script + "' {n} {k}");
        return PermsatTest.run("", Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
    }

    private static String allowsAllIf(String condition) {
        return "if [ " + condition + " ]; then echo p cnf $1 0; exit; fi";
    }

    @Test
    void anEncodingThatIsWrongAtOneSizeIsNotParsimoniousEither() throws IOException {
        Ran ran = encodings(allowsAllIf("$1 = 32"), "--encoding=mine", "--bound=1");
        assertThat(ran.exit()).isEqualTo(1);
        assertThat(ran.out())
                .containsPattern("\nmine +0 +28 +56 +no +no +yes +yes\n")
                .contains("  correct: At-Most-1 of 2 to 16, 32, 64 inputs\n", "mine is not correct: At-Most-1 of 32");
    }

    @Test
    void greaterBoundsAreTriedUnlessOneIsGiven() throws IOException {
        Ran ran = encodings(allowsAllIf("$2 -ge 5"), "--encoding=mine", "--size=7");
        assertThat(ran.exit()).isEqualTo(1);
        assertThat(ran.out()).contains("mine is not correct: At-Most-5 of 6 wrongly allows [1 2 3 4 5 6]");

        Ran bounded = encodings(allowsAllIf("$2 -ge 5"), "--encoding=mine", "--size=7", "--bound=2");
        assertThat(bounded.exit()).isZero();
        assertThat(bounded.out()).endsWith("""
                tried for mine:
                  correct: At-Most-2 of 3 to 7 inputs
                  parsimonious, arc-consistent, propagation-complete: At-Most-2 of 7 inputs
                """);
    }

    @Test
    void aBoundThatAnEncodingLacksOrFailsOnIsNotCalledTried() throws IOException {
        Ran ran = encodings("[ $2 != 4 ] || exit 1", "--encoding=ladder,mine", "--size=6");
        assertThat(ran.exit()).isZero();
        assertThat(ran.out())
                .contains(
                        "tried for ladder:\n  correct: Exactly-1 of 2 to 6 inputs\n",
                        "  correct: Exactly-1 of 2 to 6 inputs; At-Most-k of up to 6 inputs, for k = 2 to 3, 5\n");
    }

    @Test
    void aSampleIsCalledOne() throws IOException {
        assertThat(encodings("", "--encoding=totalizer", "--bound=3", "--size=48")
                        .out())
                .contains("  correct: At-Most-3 of 4 to 16, 48 inputs (in a sample at 48)\n");
    }

    @Test
    void theJsonListsEachAttempt() throws IOException {
        JsonNode row = new ObjectMapper()
                .readTree(encodings(allowsAllIf("$2 = 2"), "--encoding=mine", "--size=3", "--json")
                        .out());
        assertThat(row.at("/tried/correct").toString().replace("\"", ""))
                .isEqualTo("[{size:3,least:1,most:1,holds:true},{size:2,least:1,most:1,holds:true},"
                        + "{size:3,least:0,most:2,holds:false}]");
        assertThat(row.at("/tried/arcConsistent")).hasSize(1);
        assertThat(row.path("parsimonious")).hasToString("false");
        assertThat(row.at("/counterexamples/correct/most")).hasToString("2");
    }

    @Test
    void aLimitKeepsWhatWasFoundAndTheOtherEncodingsGoOn() throws IOException {
        Ran ran = encodings("[ $1 != 32 ] || exec yes", "--encoding=mine,ladder", "--bound=1", "--memory=64M");
        assertThat(ran.exit()).isEqualTo(3);
        assertThat(ran.err()).startsWith("permsat: mine: memout");
        assertThat(ran.out())
                .containsPattern("\nmine +0 +28 +56 +yes +yes +yes +yes\nladder ")
                .contains("tried for mine:\n  correct: At-Most-1 of 2 to 16 inputs\n")
                .containsPattern("\nmine +28 \\(0\\) +120 \\(0\\)\n");
    }

    /** With a clock for each, these would take 200 seconds. */
    @Test
    @Timeout(100)
    void allEncodingsShareOneTimeLimit() throws IOException {
        Ran ran = encodings("exec sleep 1000", "--encoding=mine" + ",mine".repeat(199), "--timeout=1");
        assertThat(ran.exit()).isEqualTo(3);
        assertThat(ran.err().lines()).hasSize(200).allMatch(line -> line.startsWith("permsat: mine: timeout"));
    }

    @Test
    void eachEncodingThatHangsIsReported() throws IOException {
        Ran ran = encodings(
                "exec sleep 1000", "--define-encoding=other=sleep {n}000", "--encoding=mine,other", "--timeout=0.05");
        assertThat(ran.exit()).isEqualTo(3);
        assertThat(ran.err()).contains("permsat: mine: timeout", "permsat: other: timeout");
    }
}
