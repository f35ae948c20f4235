package dev.permsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.cli.PermsatTest.Ran;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** The files that {@code fuzz} reads and writes, and whom it blames for them. */
class ReplayTest {
    /** A formula with 6 models. */
    private static final String SIX = "p cnf 3 1\n1 2 0\n";

    private static final String MISSTATED = "the stated count is wrong: the file says 4, but the count is 6";

    @TempDir
    Path folder;

    /** Runs a command on a counter that is a line of shell. */
    private static Ran run(String command, String counter, Object... args) {
        return PermsatTest.run(
                "",
                Stream.concat(
                                Stream.of(
                                        command,
                                        "--counter=mine",
                                        "--define-counter=mine=/bin/sh -c '" + counter + "'"),
                                Stream.of(args).map(Object::toString))
                        .toArray(String[]::new));
    }

    private Path stating(String name, int count) throws IOException {
        return Files.writeString(folder.resolve(name), "c permsat count " + count + "\n" + SIX);
    }

    private static String query(Path xml, String path) throws IOException, XPathExpressionException {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(path, new InputSource(new StringReader(Files.readString(xml))));
    }

    @Test
    void aWrongStatedCountIsTheFilesFault() throws Exception {
        Path file = stating("f.cnf", 4);
        Path report = folder.resolve("out.xml");
        assertThat(run("fuzz", "echo s 6", "--replay", file))
                .isEqualTo(new Ran(2, "", "permsat: " + file + ": " + MISSTATED + "\n"));
        assertThat(run("fuzz", "echo s 6", "--replay", folder, "--junit", report))
                .isEqualTo(new Ran(2, "1 unreadable\n", "permsat: " + file + ": " + MISSTATED + "\n"));
        assertThat(query(report, "/testsuite[@failures=0][@errors=1][@time>=0]/testcase/error"))
                .isEqualTo(file + ": " + MISSTATED);
    }

    @Test
    void aWrongStatedCountDoesNotExcuseAWrongCounter() throws IOException {
        Path file = stating("f.cnf", 4);
        for (Path place : new Path[] {file, folder}) {
            Ran ran = run("fuzz", "echo s 5", "--replay", place);
            assertThat(ran.exit()).isEqualTo(1);
            assertThat(ran.out()).contains("expected 6, got 5; " + MISSTATED);
        }
    }

    @Test
    void aStrictSuiteFailsWhatItCannotTest() throws Exception {
        stating("plain.cnf", 6);
        Files.writeString(
                folder.resolve("weighted.cnf"), "c permsat count 5\np cnf 1 0\nc p weight 1 2 0\nc p weight -1 3 0\n");
        String counter = "! grep -q weight && echo s 6";
        assertThat(run("fuzz", counter, "--replay", folder).out()).endsWith("1 passed, 1 skipped\n");
        Path report = folder.resolve("out.xml");
        Ran ran = run("fuzz", counter, "--replay", folder, "--strict", "--junit", report);
        assertThat(ran.exit()).isEqualTo(1);
        assertThat(ran.out()).endsWith("1 passed, 1 failed\n");
        assertThat(query(report, "//failure")).isEqualTo("not tested: in a trial it did not obey weights");
    }

    @Test
    void aStrictSuiteFailsAHang() throws IOException {
        stating("f.cnf", 6);
        Ran ran = run("fuzz", "sleep 600", "--replay", folder, "--strict", "--timeout", 0.05);
        assertThat(ran.exit()).isEqualTo(1);
        assertThat(ran.out()).endsWith("not tested: time limit reached\n1 failed\n");
    }

    @Test
    void aBadOutputIsRefusedBeforeTheWork() throws IOException {
        Path file = stating("f.cnf", 6);
        Path nowhere = folder.resolve("missing/out");
        Ran refused = new Ran(2, "", "permsat: cannot write: " + nowhere + ": no such file or directory\n");
        assertThat(run("fuzz", "echo s 6", "--replay", folder, "--junit", nowhere))
                .isEqualTo(refused);
        assertThat(run("shrink", "echo s 6", file, "-o", nowhere)).isEqualTo(refused);
        assertThat(run("fuzz", "echo s 6", "--replay", folder, "--junit", file))
                .isEqualTo(new Ran(2, "", "permsat: " + file + " is an input, and would be lost\n"));
        assertThat(file).content().endsWith(SIX);
    }

    @Test
    @EnabledOnOs(OS.LINUX) // Other systems refuse a name that is not UTF-8.
    void noFileIsLostToItsNameOrToALink() throws IOException {
        stating("two\nlines.cnf", 6);
        Files.move(stating("f.cnf", 6), Path.of(URI.create(folder.toUri() + "caf%E9.cnf")));
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        Files.createSymbolicLink(folder.resolve("gone.cnf"), folder.resolve("nowhere"));
        Ran ran = run("fuzz", "echo s 6", "--replay", folder);
        assertThat(ran.out()).contains("two?lines.cnf: no fault\n").endsWith("2 passed, 1 unreadable\n");
        assertThat(ran.err()).endsWith("gone.cnf: no such file or directory\n");
    }

    @Test
    void aFindingReplacesNothing() throws IOException {
        Path earlier = Files.writeString(folder.resolve("crash-1.cnf"), "earlier");
        Path link = Files.createSymbolicLink(folder.resolve("crash-2.cnf"), folder.resolve("nowhere"));
        assertThat(run("fuzz", "exit 3", "--runs", 1, "-o", folder).out())
                .startsWith(folder.resolve("crash-3.cnf") + ": crash");
        assertThat(earlier).hasContent("earlier");
        assertThat(link).isSymbolicLink();
    }
}
