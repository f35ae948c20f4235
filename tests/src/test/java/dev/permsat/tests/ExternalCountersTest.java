package dev.permsat.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.internal.process.ShellWords;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** Scripted counters that misbehave, in a folder whose name needs quoting. */
@Tag("full")
class ExternalCountersTest {
    private Path folder;
    private Path temporary;
    private Program program;

    @BeforeEach
    void prepare(@TempDir Path base) throws IOException {
        folder = Files.createDirectory(base.resolve("it's a \"folder\" $HOME"));
        temporary = Files.createDirectory(folder.resolve("tmp"));
        program = new Program(folder).with("TMPDIR", temporary);
        Files.writeString(folder.resolve("f.cnf"), "p cnf 3 1\n1 2 0\n");
    }

    private String script(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve(name + " script"), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return "--define-counter=" + name + "=" + ShellWords.join(List.of(file.toString())) + " {cnf}";
    }

    /** Returns a script that hangs, with a child in a session of its own whose parent has gone. */
    private String hanging() throws IOException {
        String pids = ShellWords.join(List.of(folder.resolve("pids").toString()));
        return script(
                "hangs",
                "touch litter; (setsid sleep 600 & echo $! >>" + pids + "); sleep 600 & echo $! >>" + pids + "; wait");
    }

    private void assertNothingIsLeft() throws Exception {
        for (String pid : Files.readAllLines(folder.resolve("pids"))) {
            // A killed orphan may wait a while to be reaped, but has no command by then.
            Program.await(() -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isEmpty());
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void noFailureIsReadAsACount() throws Exception {
        Program.Ran ran = program.run(
                "check",
                "f.cnf",
                "--timeout",
                "3",
                "--memory",
                "200M",
                "--threads",
                "2",
                "--routes",
                "ddnnf,right,hangs,crashes,silent,floods,chatty,greedy,rounds",
                script("right", "grep -q 'p cnf 3 1' \"$1\" && echo s mc 6"),
                hanging(),
                script("crashes", "echo s 0; kill -SEGV $$"),
                script("silent", ":"),
                script("floods", "yes s 0"),
                script("chatty", "yes c noise | head -c 50000000; yes | head -c 50000000 >&2; echo; echo s 6"),
                script("greedy", "head -c 400000000 /dev/zero | tail -c 400000000 | sleep 600"),
                script("rounds", "echo 6.0e0"));
        assertThat(ran.out().lines().skip(2).limit(9).map(line -> line.split(" +", -1)[1]))
                .containsExactly("ok", "ok", "timeout", "error", "error", "timeout", "ok", "memout", "rounded");
        assertThat(ran.out()).endsWith("agree: 6 (ddnnf, right, chatty)\n");
        assertThat(ran.exit()).isZero();
        assertNothingIsLeft();
    }

    @Test
    void aSignalEndsTheWholeTree() throws Exception {
        Process running = program.start("count", "f.cnf", "--counter", "hangs", hanging());
        Program.await(() -> Program.lines(folder.resolve("pids")) == 2);
        running.destroy();
        assertThat(running.waitFor()).isEqualTo(143);
        assertNothingIsLeft();
    }

    /** Returns a counter that prints 6, but on a formula that matches a pattern sends SIGTERM to permsat and itself. */
    private String stoppingAt(String pattern) throws IOException {
        return script("six", "grep -q '" + pattern + "' \"$1\" || exec echo s 6; kill $PPID $$");
    }

    @Test
    void aStoppedSuiteReportsTheFilesThatAreDoneAndNoCrash() throws IOException {
        Path suite = Files.createDirectory(folder.resolve("suite"));
        Files.writeString(suite.resolve("a.cnf"), "c permsat count 6\np cnf 3 1\n1 2 0\n");
        Files.writeString(suite.resolve("b.cnf"), "c permsat count 16\np cnf 4 0\n");
        assertThat(program.run(
                        "fuzz",
                        stoppingAt("p cnf 4"),
                        "--counter=six",
                        "--replay=suite",
                        "--threads=1",
                        "--junit=out.xml"))
                .isEqualTo(new Program.Ran(143, "suite/a.cnf: no fault\n", ""));
        assertThat(folder.resolve("out.xml")).content().contains("tests=\"1\" failures=\"0\"", "suite/a.cnf");
    }

    @Test
    void aStoppedCheckPrintsTheRoutesThatAreDone() throws IOException {
        Program.Ran ran = program.run(
                "check",
                "f.cnf",
                script("first", "echo s 6"),
                stoppingAt("p cnf"),
                "--routes=first,six",
                "--threads=1");
        assertThat(ran.exit()).isEqualTo(143);
        assertThat(ran.out()).matches("f.cnf: stopped before the verdict\nroute .*\nfirst +ok +6 .*\n");
    }

    @Test
    void aStoppedShrinkPrintsItsSmallestFormula() throws IOException {
        Files.writeString(folder.resolve("big.cnf"), "p cnf 3 3\n1 2 0\n2 3 0\n-1 -3 0\n");
        Program.Ran ran = program.run("shrink", "big.cnf", stoppingAt("p cnf [012] "), "--counter=six");
        assertThat(ran.exit()).isEqualTo(143);
        assertThat(ran.out()).contains("c expected: 8\nc actual: 6\n").endsWith("p cnf 3 0\n");
    }

    @Test
    void aMissingTemporaryFolderIsNoFaultOfTheCounter() throws IOException {
        Files.delete(temporary);
        Program.Ran ran = program.run("fuzz", script("six", "echo s 6"), "--counter", "six", "-o", "found");
        assertThat(ran)
                .isEqualTo(new Program.Ran(
                        4,
                        "",
                        "permsat: no files can be made under TMPDIR, " + temporary + ": no such file or directory\n"));
        assertThat(folder.resolve("found")).isEmptyDirectory();
    }

    @Test
    void exitCodesTellWhatHappened() throws IOException {
        String crashes = script("crashes", "exit 3");
        assertThat(program.run("check", "f.cnf", crashes, "--routes", "ddnnf,sat4j,crashes", "--strict")
                        .exit())
                .isEqualTo(4);
        assertThat(program.run("count", "f.cnf", crashes, "--counter", "crashes")
                        .exit())
                .isEqualTo(4);
        assertThat(program.run("count", "f.cnf", script("rounds", "echo 6.0"), "--counter", "rounds"))
                .extracting(Program.Ran::exit, Program.Ran::out)
                .containsExactly(3, "");
        assertThat(program.run("check", "f.cnf", script("far", "echo 9.0"), "--routes", "ddnnf,far")
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void aCounterThatIgnoresProjectionIsSkippedAndAnHonestOneIsNot() throws IOException {
        Files.writeString(folder.resolve("p.cnf"), "p cnf 3 1\nc p show 1 0\n1 2 0\n");
        String own = ShellWords.join(List.of(Program.PACKAGED.toString()));
        Files.writeString(
                folder.resolve("options"),
                "--define-counter \"piped=" + own + " count -\"\n--routes ddnnf,deaf,piped\n--timeout 100\n");
        Program.Ran ran = program.run(
                "check",
                "p.cnf",
                "@options",
                "--keep",
                "kept",
                script("deaf", "grep -v '^c' \"$1\" | " + own + " count -"));
        assertThat(ran.out()).contains("did not obey a projection").endsWith("agree: 2 (ddnnf, piped)\n");
        assertThat(folder.resolve("kept/piped-1/stdout.txt")).hasContent("2\n");
        assertThat(program.shell("cd kept/piped-1 && sh command.txt").out()).isEqualTo("2\n");
    }

    @Test
    void aKnownCounterIsFoundThroughItsVariableAndSelfTested() throws IOException {
        script("d4", "case $1 in --help) echo -dDNNF ;; -mc) echo s 5 ;; esac");
        String table = program.with("PERMSAT_D4V2", folder.resolve("d4 script"))
                .with("PERMSAT_GANAK", "nowhere")
                .run("counters")
                .out();
        assertThat(table)
                .containsPattern("ddnnf +built in +mc pmc wmc pwmc compile amc-complex +ok")
                .containsPattern("d4v2 .*failed: counted 5 where the count is 8")
                .contains("PERMSAT_GANAK names nowhere");
    }

    @Test
    void aLiarIsCaughtShrunkAndReplayed() throws IOException {
        // Counts by trying everything, but takes an empty clause for true. It declines what would take long.
        String liar = script("liar", """
                awk '$1 == "p" { n = $3; if (n > 8) { print "s 1.0e300"; far = 1; exit } } $1 != "p" && $1 != "c" && NF > 1 { c[m++] = $0 }
                END { if (far) exit; for (x = 0; x < 2 ^ n; x++) { all = 1
                  for (i = 0; i < m; i++) { k = split(c[i], l); some = 0
                    for (j = 1; j < k; j++) some += (int(x / 2 ^ ((l[j] < 0 ? -l[j] : l[j]) - 1)) % 2 == (l[j] > 0))
                    all = all && some }
                  count += all }
                print "s", count + 0 }' "$1"
                """);
        Files.writeString(folder.resolve("big.cnf"), "p cnf 5 4\n1 2 0\n-3 4 5 0\n0\n2 -5 0\n");
        assertThat(program.run("count", "big.cnf", "--counter", "liar", liar).out())
                .as("the adapter works round it")
                .isEqualTo("0\n");
        assertThat(program.run("shrink", "big.cnf", "--counter", "liar", liar, "-o", "small.cnf")
                        .exit())
                .isEqualTo(1);
        String finding = Files.readString(folder.resolve("small.cnf"));
        assertThat(finding).contains("c expected: 0\n", "c actual: 2\n").endsWith("p cnf 1 1\n0\n");
        Program.Ran replay = program.shell(finding.lines()
                .filter(line -> line.startsWith("c replay: "))
                .findFirst()
                .orElseThrow()
                .substring(10));
        assertThat(replay)
                .extracting(Program.Ran::exit, Program.Ran::out)
                .containsExactly(1, "wrong-count on a formula with 1 variables and 1 clauses: expected 0, got 2\n");

        assertThat(program.run("fuzz", "--counter", "liar", liar, "--runs", "10", "-o", "found")
                        .exit())
                .isEqualTo(1);
        assertThat(folder.resolve("found/wrong-count-1.cnf")).content().contains("\np cnf 9 0\n");
    }

    @Test
    void aFaultyCircuitIsAnErrorUnlessItsRouteIsOnTrial() throws IOException {
        script("dsharp", "[ \"$3\" != -Fnnf ] || printf 'nnf 2 2 3\\nL 1\\nA 2 0 0\\n' >\"$4\"; echo '#SAT (full): 6'");
        program.with("PERMSAT_DSHARP", folder.resolve("dsharp script"));
        assertThat(program.run("check", "f.cnf").out())
                .containsPattern("dsharp-nnf +error .*not decomposable")
                .contains("\nagree: 6");
        assertThat(program.run("check", "f.cnf", "--routes", "dsharp,dsharp-nnf")
                        .exit())
                .isEqualTo(1);
        assertThat(program.run("compile", "f.cnf", "--counter", "dsharp", "-o", "f.nnf")
                        .exit())
                .isEqualTo(1);
        assertThat(folder.resolve("f.nnf")).doesNotExist();
    }

    @Test
    void aCheckJudgesEachAnswerByItsClaim() throws IOException {
        String near = script("near", "echo c s approx arb int 9");
        String single = script("single", "echo c s exact single log10 0.7781513");
        String typo = script("typo", "echo c s type wmc; echo c s exact arb int 6");
        String shy = script("shy", "echo s UNKNOWN; exit 1");
        assertThat(program.run(
                        "check",
                        "f.cnf",
                        near,
                        single,
                        typo,
                        shy,
                        "--strict",
                        "--routes",
                        "ddnnf,near,single,typo,shy"))
                .satisfies(ran -> assertThat(ran.exit()).isZero())
                .extracting(Program.Ran::out)
                .asString()
                .contains("printed 'c s type wmc' for a problem of type mc")
                .containsPattern("shy +skipped")
                .endsWith("agree: 6 (ddnnf, typo)\n");
        assertThat(program.run("fuzz", typo, "--counter", "typo", "--replay", "f.cnf")
                        .out())
                .startsWith("wrong-type-line");
        assertThat(program.run(
                                "check",
                                "f.cnf",
                                script("far", "echo c s approx arb int 100"),
                                "--routes",
                                "certified,far",
                                "--timeout",
                                "100")
                        .out())
                .contains("beyond that in 13 of 13 runs")
                .endsWith("wrong, by the certified count: far\n");
    }

    @Test
    void aFolderIsARegressionSuite() throws Exception {
        Path suite = Files.createDirectories(folder.resolve("suite/more"));
        Files.writeString(suite.resolve("right.cnf"), "c permsat count 6\np cnf 3 1\n1 2 0\n");
        Files.writeString(suite.resolve("unknown.cnf"), "p cnf 3 1\n1 2 0\n");
        Files.writeString(suite.resolve("notes.txt"), "no formula");
        String six = script("six", "echo s 6");
        assertThat(program.run("fuzz", six, "--counter", "six", "--replay", "suite"))
                .satisfies(ran -> assertThat(ran.out()).endsWith("1 passed, 1 skipped\n"))
                .extracting(Program.Ran::exit)
                .isEqualTo(0);
        Files.writeString(suite.resolve("<&\"wrong.cnf"), "c permsat count 8\np cnf 3 0\n");
        assertThat(program.run("fuzz", six, "--counter", "six", "--replay", "suite", "--junit", "out.xml")
                        .exit())
                .isEqualTo(1);
        assertThat(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate(
                                "/testsuite[@tests=3][@failures=1][@skipped=1]/testcase[failure]/@name",
                                new InputSource(new StringReader(Files.readString(folder.resolve("out.xml"))))))
                .isEqualTo("suite/more/<&\"wrong.cnf");
    }

    @Test
    void aDefinitionMayKeepANameThatHasSinceGotAnAdapter() throws IOException {
        assertThat(program.run("count", "f.cnf", script("gpmc", "echo s 6"), "--counter", "gpmc")
                        .out())
                .isEqualTo("6\n");
    }

    @Test
    void queriesAreAnsweredWhileTheAskerWaits() {
        assertThat(program.shell(
                                "coproc permsat count f.cnf --queries -; for q in 1 -1; do echo $q >&${COPROC[1]}; read -t 100 count <&${COPROC[0]}; echo $count; done; kill $COPROC_PID")
                        .out())
                .isEqualTo("4\n2\n");
    }

    @Test
    void aCompilersCircuitIsVerified() throws IOException {
        String right =
                script("right", "printf 'nnf 5 4 3\\nL 1\\nL -1\\nL 2\\nA 2 1 2\\nO 1 2 0 3\\n' >\"$2\"") + " {nnf}";
        String other =
                script("other", "printf 'nnf 5 4 3\\nL 1\\nL -1\\nL 3\\nA 2 1 2\\nO 1 2 0 3\\n' >\"$2\"") + " {nnf}";
        assertThat(program.run("check", "f.cnf", right, other, "--routes", "ddnnf,right,other")
                        .out())
                .containsPattern("other .* 6 .*its circuit is not equivalent")
                .endsWith("agree: 6 (ddnnf, right)\n");
        assertThat(program.run("fuzz", other, "--counter", "other", "--replay", "f.cnf")
                        .out())
                .startsWith("not-equivalent");
    }

    @Test
    void aPreprocessorMustKeepTheCount() throws IOException {
        String keeps = script("keeps", "printf 'p cnf 2 1\\n1 2 0\\nc MUST MULTIPLY BY 2\\n' >\"$2\"") + " {out}";
        String loses = script("loses", "printf 'p cnf 2 1\\n1 2 0\\n' >\"$2\"") + " {out}";
        assertThat(program.run("check", "f.cnf", keeps, loses, "--routes", "certified,keeps,loses")
                        .out())
                .endsWith("wrong, by the certified count: loses\n");
        assertThat(program.run("check", "f.cnf", keeps, "--routes", "certified,keeps")
                        .out())
                .contains("a second must do without the proof checker");
    }

    @Test
    void oneProgramIsOneWitnessUnderAnyName() throws IOException {
        String one = script("one", "echo s 6");
        script("two", "echo s mc 6");
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("one script"));
        String wrapped = "--define-counter=wrapped=timeout 9 sh link --fast {cnf}";
        assertThat(program.run("check", "f.cnf", one, wrapped, "--routes", "one,wrapped")
                        .out())
                .endsWith("one script\n")
                .contains("inconclusive: 6");
        assertThat(program.run(
                                "check",
                                "f.cnf",
                                "--define-counter=two=sh 'two script'",
                                wrapped,
                                "--routes",
                                "two,wrapped")
                        .out())
                .endsWith("agree: 6 (two, wrapped)\n");
        script("dsharp", "[ \"$3\" != -Fnnf ] || printf 'nnf 1 0 3\\nL 1\\n' >\"$4\"; echo '#SAT (full): 4'");
        assertThat(program.with("PERMSAT_DSHARP", folder.resolve("dsharp script"))
                        .run("check", "f.cnf", "--routes", "dsharp,dsharp-nnf")
                        .out())
                .contains(
                        "inconclusive: 4 has only one witness (dsharp, dsharp-nnf); a second must do without the program");
    }

    @Test
    void ganakGetsOneLineOfShownVariablesAndItsMemoryAndItsCircuitsAreRead() throws IOException {
        script("ganak", """
            case "$*" in
              --help) echo '--prob P --mode M --maxcache MB --compile F' ;;
              *--compile*) printf 'o 2 0\\nf 0 0\\nt 1 0\\n2 1 1 0\\n2 1 -1 2 0\\n' >circuit.nnf ;;
              '--prob 0 --maxcache 100 --mode 0 '*) echo s $(grep -c 'c p show' formula.cnf) ;;
            esac""");
        program.with("PERMSAT_GANAK", folder.resolve("ganak script"));
        assertThat(program.shell(
                                "(echo p cnf 3000 0; echo c p show $(seq 2500) 0) | permsat count - --counter ganak --memory 200M")
                        .out())
                .isEqualTo("1\n");
        assertThat(program.shell("permsat compile f.cnf --counter ganak | permsat count -")
                        .out())
                .isEqualTo("6\n");
        script("ganak", "echo s 6");
        assertThat(program.run("count", "f.cnf", "--counter", "ganak").err()).contains("2.5.0 or later");
    }
}
