package dev.permsat.cli;

import static dev.permsat.cli.PermsatTest.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.reconciler.Catalog;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What {@code perm} and {@code generate} say about work that is far too long to wait for. */
class LongRunsTest {
    /** Returns the messages of an exact run of hours, which is stopped as by its limit once it has said anything. */
    private static List<String> stoppedAtItsFirstWord(String matrix) {
        StringWriter err = new StringWriter() {
            @Override
            public void flush() {
                if (toString().lines().count() == 1) {
                    Thread.currentThread().interrupt();
                }
            }
        };
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(matrix.getBytes(UTF_8)), OutputStream.nullOutputStream(), err, false, false);
        int exit = new Permsat(terminal, Catalog::builtIn).run("perm", "-", "--engine", "gray", "--threads", "1");
        Thread.interrupted();
        assertThat(exit).isEqualTo(3);
        return err.toString().lines().toList();
    }

    @Test
    @Timeout(60)
    void aLongExactRunIsAnnouncedAndItsTimeoutNamesTheEstimateIfThereIsOne() {
        String matrix = run("", "generate", "random", "--size", "42").out();
        assertThat(stoppedAtItsFirstWord(matrix))
                .satisfiesExactly(
                        start -> assertThat(start).contains("will take about", "--estimate"),
                        end -> assertThat(end).contains("timeout: ", "--estimate"));
        String negated = matrix.replace("pattern", "integer").replaceAll("(?m)^(\\d+ \\d+)$", "$1 -1");
        assertThat(stoppedAtItsFirstWord(negated)).hasSize(2).noneMatch(line -> line.contains("--estimate"));
        assertThat(run("1 2\n3 4\n", "perm", "-").err()).isEmpty();
    }

    @Test
    void generateEndsAtItsLimit() {
        PermsatTest.Ran ran = run("", "generate", "sparse", "--size", "800", "--timeout", "0.05");
        assertThat(ran.exit()).isEqualTo(3);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains("timeout");
    }
}
