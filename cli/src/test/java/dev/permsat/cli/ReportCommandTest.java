package dev.permsat.cli;

import static dev.permsat.cli.PermsatTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.cli.PermsatTest.Ran;
import dev.permsat.fixtures.SharedData;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
    private static final Path RESULTS =
            SharedData.checkout().resolve("experiments/src/test/resources/results-v1.jsonl");

    @TempDir
    Path folder;

    private Ran report(String output) {
        return run(
                "", "report", RESULTS.toString(), "-o", folder.resolve(output).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"r.pdf", "R.PNG", "r.svg", "r.json.gz"})
    void aNameThatPromisesAnotherFormatIsRefused(String name) {
        Ran ran = report(name);
        assertThat(ran.exit()).isEqualTo(2);
        assertThat(ran.err()).contains("-o takes .html, .csv or .tex");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"r.CSV, 'input,'", "r.tex, \\begin{tabular}", "pdf, <html"})
    @Tag("full") // The page's charts need fonts.
    void anyOtherNameChoosesTheFormat(String name, String mark) {
        report(name);
        assertThat(folder.resolve(name)).content().contains(mark);
    }
}
