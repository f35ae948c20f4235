package dev.permsat.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.internal.process.ShellWords;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("full")
class SparkTest {
    private static final Path SPARK = Program.ROOT.resolve("spark/target");

    @TempDir
    Path folder;

    private Program program() {
        return new Program(folder)
                .with("PERMSAT_SPARK", SPARK)
                .with("SPARK_LOCAL_IP", "127.0.0.1")
                .with("SPARK_HOME", folder)
                .with("SPARK_SCALA_VERSION", "2.13")
                .with("TMPDIR", folder);
    }

    @Test
    void aPermanentInLocalModeEqualsTheLocalOne() throws IOException {
        Program program = program();
        program.run("generate", "derangement", "--size", "20", "-o", "m.mtx");
        assertThat(program.run("perm", "m.mtx", "--engine", "gray", "--spark", "local[2]", "--checkpoint", "ranges"))
                .isEqualTo(new Program.Ran(0, "895014631192902121\n", ""));
        List<String> onSpark = Files.readAllLines(folder.resolve("ranges"));
        program.run("perm", "m.mtx", "--checkpoint", "local");
        assertThat(Files.readAllLines(folder.resolve("local")))
                .hasSize(16)
                .containsExactlyInAnyOrderElementsOf(onSpark);
    }

    @Test
    void anExperimentInLocalModeResumesLocally() throws IOException {
        Program program = program().with("PERMSAT_D4", "nowhere");
        assertThat(program.run(
                                "bench",
                                Program.C20,
                                "--routes",
                                "add,ddnnf:ladder,d4:ladder",
                                "--spark",
                                "local[2]",
                                "-o",
                                "r.jsonl")
                        .out())
                .isEqualTo("r.jsonl: 3 runs (0 done before), 2 ok, 1 skipped\n");
        assertThat(program.run("bench", Program.C20, "--routes", "add,gray", "-o", "r.jsonl")
                        .out())
                .contains("2 runs (1 done before)");
        assertThat(BenchTest.runs(folder.resolve("r.jsonl")))
                .containsExactlyInAnyOrder("add 1 1392", "ddnnf:ladder 1 1392", "d4:ladder 1 null", "gray 1 1392");
    }

    /** A standalone master and two workers on loopback. In each job one worker is killed, with its executor. */
    @Test
    @Tag("slow")
    void losingAWorkerLosesNothing() throws Exception {
        Program program = program();
        Files.createSymbolicLink(folder.resolve("jars"), SPARK.resolve("jars"));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String master = "spark://127.0.0.1:" + port;
        List<Process> daemons = new ArrayList<>();
        try {
            daemons.add(daemon("master", "master.Master", "--port", Integer.toString(port)));
            Program.await(() -> Files.readString(folder.resolve("master.log")).contains("ALIVE"));
            daemons.add(worker("steady", master));

            daemons.add(worker("first", master));
            program.run("generate", "derangement", "--size", "33", "-o", "m.mtx");
            CompletableFuture<Program.Ran> permanent = CompletableFuture.supplyAsync(
                    () -> program.shell(submit(master, "perm m.mtx --checkpoint ranges")));
            killMidway(daemons.get(2), "first", folder.resolve("ranges"), 32);
            assertThat(permanent.join().out()).isEqualTo(derangements(33) + "\n");

            daemons.add(worker("second", master));
            CompletableFuture<Program.Ran> bench = CompletableFuture.supplyAsync(() -> program.run(
                    "bench",
                    Program.C20,
                    "--routes",
                    "gray,add",
                    "--repeat",
                    "15",
                    "--spark",
                    master,
                    "-o",
                    "r.jsonl"));
            killMidway(daemons.get(3), "second", folder.resolve("r.jsonl"), 30);
            assertThat(bench.join().exit()).isZero();
            assertThat(BenchTest.runs(folder.resolve("r.jsonl")))
                    .hasSize(30)
                    .doesNotHaveDuplicates()
                    .allMatch(run -> run.endsWith(" 1392"));
        } finally {
            daemons.forEach(SparkTest::kill);
        }
    }

    private static BigInteger derangements(int n) {
        return n == 0
                ? BigInteger.ONE
                : derangements(n - 1).multiply(BigInteger.valueOf(n)).add(BigInteger.valueOf(n % 2 == 0 ? 1 : -1));
    }

    /** Returns what the spark-submit script would run. */
    private static String submit(String master, String arguments) {
        return "java --add-exports java.base/sun.nio.ch=ALL-UNNAMED -cp 'jars/*' org.apache.spark.deploy.SparkSubmit --conf spark.ui.enabled=false --master "
                + master + " "
                + ShellWords.join(List.of(SPARK.resolve("permsat-spark.jar").toString())) + " " + arguments
                + " --spark " + master;
    }

    private void killMidway(Process worker, String name, Path journal, int total) throws Exception {
        Program.await(() -> {
            try (Stream<Path> logs = Files.walk(folder.resolve(name))) {
                return Program.lines(journal) >= 4
                        && logs.filter(log -> log.endsWith("stderr"))
                                .anyMatch(log -> org.assertj.core.util.Files.contentOf(log.toFile(), UTF_8)
                                        .contains("Finished task"));
            }
        });
        kill(worker);
        assertThat(Program.lines(journal)).isLessThan(total);
    }

    private Process worker(String name, String master) throws Exception {
        Process worker = daemon(
                name,
                "worker.Worker",
                "--cores",
                "1",
                "--memory",
                "2g",
                "--work-dir",
                folder.resolve(name).toString(),
                master);
        Program.await(() -> Files.readString(folder.resolve(name + ".log")).contains("Successfully registered"));
        return worker;
    }

    private Process daemon(String name, String main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "java",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                SPARK.resolve("jars") + "/*",
                "org.apache.spark.deploy." + main,
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_HOME",
                        folder.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_DIRS",
                        folder.toString(),
                        "TMPDIR",
                        folder.toString()));
        return builder.start();
    }

    /** Kills a daemon and its executors. What those have started must notice by itself. */
    private static void kill(Process daemon) {
        List<ProcessHandle> executors = daemon.children().toList();
        daemon.destroyForcibly();
        executors.forEach(ProcessHandle::destroyForcibly);
    }
}
