package dev.permsat.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user does: clone, run the README, unpack the archive, call the library, add an encoding. */
class StrangerTest {
    private static final String TEST_VERSION = "0.0.0-stranger";

    private static final Page README = new Page("README.md");

    @TempDir
    Path folder;

    private Path copyOfTheCheckout() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("a fresh clone"));
        assertThat(new Program(Program.ROOT)
                        .command(
                                "sh",
                                "-c",
                                "tar -c --exclude=target --exclude=.git . | tar -x -C \"$0\"",
                                copy.toString())
                        .exit())
                .isZero();
        return copy;
    }

    @Test
    @Tag("full")
    void theReadmesCommandsPrintWhatItShowsInAFreshClone() throws IOException {
        Path clone = copyOfTheCheckout();
        Program program = new Program(clone);
        assertThat(README.replay(program)).isGreaterThan(3);

        Program.Ran withoutSylvan = program.shell("mvn -B -q -Dlauncher -pl sylvan-jni -am package");
        assertThat(withoutSylvan.exit()).as(withoutSylvan.out()).isZero();
        assertThat(program.command("./permsat", "perm", Program.C20, "--engine", "sylvan")
                        .err())
                .contains("the engine 'sylvan' is not built");

        Files.createSymbolicLink(folder.resolve("link"), folder.relativize(clone.resolve("permsat")));
        assertThat(new Program(folder).command("./link", "perm", Program.C20))
                .isEqualTo(new Program.Ran(0, "1392\n", ""));
        Files.writeString(clone.resolve("core/src/main/java/Broken.java"), "not Java");
        assertThat(new Program(folder).command("./link", "perm", Program.C20))
                .as("a stale program is never run")
                .extracting(Program.Ran::exit, Program.Ran::out)
                .containsExactly(4, "");
    }

    @Test
    @Tag("full")
    void separateMavenProjectsRunTheJavaExamples() throws IOException {
        Program clone = new Program(copyOfTheCheckout());
        Path project = Files.createDirectories(folder.resolve("project/src/main/java"));
        String version = new Program(folder).run("--version").out().split("\\s", -1)[1];
        Files.writeString(project.resolve("Example.java"), README.blocks("java"));
        Files.writeString(folder.resolve("project/pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>example</artifactId><version>1</version>
                <properties><maven.compiler.release>17</maven.compiler.release></properties><dependencies>%s</dependencies></project>
                """.formatted(
                        README.blocks("xml").replace(version, TEST_VERSION)));
        try {
            // Under a version of its own, so that the test replaces nothing in the local repository.
            Program.Ran install = clone.shell("sed -i.old 's|<version>" + version + "<|<version>" + TEST_VERSION
                    + "<|' pom.xml */pom.xml examples/*/pom.xml && mvn -B -q -Dlauncher -pl reconciler -am install");
            assertThat(install.exit()).as(install.out()).isZero();
            Program.Ran ran = new Program(folder.resolve("project"))
                    .shell(
                            "mvn -B -q org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies >&2 && java -cp 'target/classes:target/dependency/*' Example");
            assertThat(ran.out()).as(ran.err()).isEqualTo("450\nagree\n");
            assertThat(clone.shell("cd examples/fuzz && mvn -B test").out())
                    .contains("Tests run: 1, Failures: 0, Errors: 0");
        } finally {
            clone.command(
                    "sh", "-c", "rm -rf \"$0\"/dev/permsat/*/" + TEST_VERSION, System.getProperty("localRepository"));
        }
    }

    @Test
    void theArchiveRunsAnywhereAndCreditsEveryLibrary() throws IOException {
        Program.Ran ran = new Program(folder)
                .command(
                        "sh",
                        "-c",
                        "tar -xzf \"$0\"/cli/target/permsat-*.tar.gz && mv permsat-* 'my tools' && 'my tools/bin/permsat' perm 'my tools/examples/c20.mtx'",
                        Program.ROOT.toString());
        assertThat(ran).isEqualTo(new Program.Ran(0, "1392\n", ""));
        Path home = folder.resolve("my tools");
        assertThat(home.resolve("bin/permsat.cmd")).exists();
        assertThat(home.resolve("share/man/man1/permsat.1")).content().contains(".SH PERMSAT FUZZ");
        assertThat(new Program(home)
                        .shell(
                                ". share/bash-completion/completions/permsat; COMP_WORDS=(permsat mar); COMP_CWORD=1; COMP_LINE='permsat mar'; _complete_permsat; echo ${COMPREPLY[*]}")
                        .out())
                .isEqualTo("marginals\n");
        assertThat(home.resolve("third-party-licences/LGPL-2.1.txt")).isNotEmptyFile();
        String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.md"));
        assertThat(notices).doesNotContain(" GPL");
        assertThat(home.resolve("lib").toFile().list())
                .filteredOn(jar -> !jar.startsWith("permsat"))
                .isNotEmpty()
                .allMatch(jar -> notices.contains("`" + jar.replaceAll("-\\d.*", "") + "`"));
    }

    @Test
    void theWorkedEncodingPlugsIn() {
        Program program = new Program(folder)
                .with("PERMSAT_CLASSPATH", folder + File.pathSeparator + Program.ROOT.resolve("examples/encoding"));
        assertThat(program.command(
                                "javac",
                                "-cp",
                                Program.ROOT
                                        .resolve("cli/target/permsat/lib/permsat.jar")
                                        .toString(),
                                "-d",
                                ".",
                                Program.ROOT
                                        .resolve("examples/encoding/OrderEncoding.java")
                                        .toString())
                        .exit())
                .isZero();
        assertThat(program.run("encodings", "--size", "5").out()).containsPattern("\norder +4 +\\d+ +\\d+ +yes");
        assertThat(program.run("check", Program.C20, "--routes", "gray,ddnnf:order")
                        .out())
                .endsWith("agree: 1392 (gray, ddnnf)\n");
    }

    @Test
    @Tag("full")
    void aClosedPipeAFullDiskAndTooLittleMemoryEndCleanly() {
        Program program = new Program(folder);
        program.run("generate", "random", "--size", "40", "-o", "m.mtx");
        assertThat(program.shell("permsat encode m.mtx | head -c 1")).isEqualTo(new Program.Ran(141, "c", ""));
        assertThat(program.shell("permsat models m.mtx | head -n 1 | wc -w"))
                .isEqualTo(new Program.Ran(141, "40\n", ""));
        assertThat(program.run("perm", "m.mtx", "--engine", "add", "--memory", "32M"))
                .isEqualTo(new Program.Ran(3, "", "permsat: m.mtx: memout: needs more than 32 MB of memory\n"));
        assertThat(program.shell("ulimit -f 8; trap '' XFSZ; permsat encode m.mtx -o m.cnf"))
                .isEqualTo(new Program.Ran(2, "", "permsat: cannot write: m.cnf: File too large\n"));
        assertThat(folder.toFile().list()).containsExactly("m.mtx");
    }

    @Test
    void aFileMayBeAPipe() {
        assertThat(new Program(folder)
                        .with("C20", Program.C20)
                        .shell("permsat perm <(gzip <\"$C20\") <(echo 7) @<(echo \"'$C20'\") | cut -f 1"))
                .isEqualTo(new Program.Ran(0, "1392\n7\n1392\n", ""));
    }

    @Test
    void theFileOnStandardInputIsNotOverwritten() throws IOException {
        Path formula = Files.writeString(folder.resolve("f.cnf"), "p cnf 2 1\n1 2 0\n");
        assertThat(new Program(folder).shell("permsat simplify - -o f.cnf <f.cnf"))
                .isEqualTo(new Program.Ran(2, "", "permsat: f.cnf is an input, and would be lost\n"));
        assertThat(formula).hasContent("p cnf 2 1\n1 2 0\n");
    }

    @Test
    void localesAndUnusualNamesChangeNothing() {
        Program program = new Program(folder)
                .with("LC_ALL", "C")
                .with("PERMSAT_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
        assertThat(program.shell(
                                "f=$(printf 'Erd\\305\\221s.mtx'); printf '%%%%MATRIXMARKET MATRIX ARRAY REAL GENERAL\\n1 1\\n1.5\\n' >$f; permsat check $f --routes gray,add; rm $f")
                        .out())
                .startsWith("Erd\u0151s.mtx")
                .containsPattern("ok +1\\.5 +\\d+\\.\\d\\d s");
    }

    @ParameterizedTest
    @CsvSource({"PERMSAT_JAVA_OPTS,-XX:+NoSuchThing,1G,NoSuchThing", "JAVA_TOOL_OPTIONS,-Xms3g,1G,heap size"})
    void aJvmThatCannotStartIsNoDisagreement(String variable, String options, String memory, String cause) {
        Program.Ran ran = new Program(folder).with(variable, options).run("perm", Program.C20, "--memory", memory);
        assertThat(ran).extracting(Program.Ran::exit, Program.Ran::out).containsExactly(2, "");
        assertThat(ran.err())
                .hasLineCount(1)
                .startsWith("permsat: Java cannot start")
                .contains(cause);
    }

    /** The heap is 1.2 times the limit, and 160 MB more. */
    @ParameterizedTest
    @ValueSource(
            strings = {"--memory '2G'", "--memory 2G # was --memory 64M", "--memory=\"2G\"", "--memory 64M @nested"})
    void theHeapFollowsTheMemoryLimitInAFileOfArguments(String arguments) throws IOException {
        Files.writeString(folder.resolve("arguments"), arguments);
        Files.writeString(folder.resolve("nested"), "--memory\n2G\n");
        Program.Ran ran = new Program(folder)
                .with("PERMSAT_JAVA_OPTS", "-XX:+PrintCommandLineFlags")
                .run("perm", Program.C20, "@arguments");
        assertThat(ran.out()).contains("-XX:MaxHeapSize=" + (2617L << 20)).endsWith("\n1392\n");
        assertThat(ran.err()).isEmpty();
    }

    @Test
    void aMemoryLimitThatMustBeLoweredIsReportedOnce() {
        Program.Ran ran = new Program(folder)
                .with("PERMSAT_JAVA_OPTS", "-Xmx200m")
                .run("perm", Program.C20, Program.C20, "--memory", "8G");
        assertThat(ran.out()).startsWith("1392\t").hasLineCount(2);
        assertThat(ran.err()).hasLineCount(1).containsPattern("--memory is lowered to 1\\d\\d MB");
    }

    @Test
    void theUsersCollectorServesTheProgramAndItsChildren() {
        assertThat(new Program(folder)
                        .with("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
                        .run("bench", Program.C20, "--routes", "gray", "-o", "results")
                        .out())
                .endsWith(", 1 ok\n");
    }
}
