package dev.permsat.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A proof behind many comments, however it arrives. The formula x or y has three models. */
@Tag("full")
class LongPreambleTest {
    private static final Program.Ran THREE = new Program.Ran(0, "3\n", "");

    private Path temporary;
    private Program program;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        temporary = Files.createDirectory(folder.resolve("tmp"));
        program = new Program(folder).with("TMPDIR", temporary);
        Files.writeString(folder.resolve("f.cnf"), "p cnf 2 1\n1 2 0\n");
        Files.writeString(folder.resolve("steps"), "r 4\n2 p 3 -1 2 0\n5 s 4 1 3 3 0\n8 a 4 0 6 7 1 2 0\n");
    }

    private static String proofBehind(int comments) {
        return "(seq " + comments + " | sed 's/^/c /; G'; cat steps)";
    }

    @ParameterizedTest
    @ValueSource(strings = {">proof.cnf; permsat verify proof.cnf", "| gzip >proof; permsat verify proof"})
    void fromAFileOfAnyName(String route) {
        for (int comments : new int[] {1000, 200_000}) {
            assertThat(program.shell(proofBehind(comments) + route + " --cnf f.cnf"))
                    .isEqualTo(THREE);
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void fromAPipeWithMoreCommentsThanTheHeapHolds() {
        assertThat(program.shell(proofBehind(4_000_000) + " | permsat verify - --cnf f.cnf --memory 16M"))
                .isEqualTo(THREE);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void onlyVeryManyCommentsNeedATemporaryFolder() {
        program.with("TMPDIR", temporary.resolve("missing"));
        String verify = " >proof; permsat verify proof --cnf f.cnf";
        assertThat(program.shell(proofBehind(50_000) + verify)).isEqualTo(THREE);
        Program.Ran ran = program.shell(proofBehind(200_000) + verify);
        assertThat(ran).extracting(Program.Ran::exit, Program.Ran::out).containsExactly(2, "");
        assertThat(ran.err()).contains("TMPDIR: no such file or directory");
    }
}
