package dev.permsat.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("full")
class GuidesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"counting", "counters", "encodings"})
    void theSessionPrintsWhatTheGuideShows(String guide) throws IOException {
        Files.createSymbolicLink(folder.resolve("examples"), Program.ROOT.resolve("examples"));
        Page page = new Page("docs/guide-" + guide + ".md");
        assumeTrue(
                !guide.equals("encodings")
                        || new Program(folder)
                                        .shell("command -v cadical && command -v python3")
                                        .exit()
                                == 0,
                "needs cadical and python3");
        assertThat(page.blocks("python")).isIn("", Files.readString(folder.resolve("examples/encoding/counter.py")));

        assertThat(page.replay(new Program(folder))).isGreaterThan(4);
    }
}
