package dev.permsat.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.fixtures.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged program, run as a user runs it, in a folder and with no counter but those that a test gives it. */
final class Program {
    static final Path ROOT = SharedData.checkout().toAbsolutePath().normalize();
    static final Path PACKAGED = ROOT.resolve("cli/target/permsat/bin/permsat");
    static final String C20 = ROOT.resolve("examples/c20.mtx").toString();
    private static final String PATH = SearchPath.withoutCounters(System.getenv("PATH"), ROOT.resolve("tests/target"));

    record Ran(int exit, String out, String err) {}

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    Program(Path folder) {
        this.folder = folder;
    }

    Program with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    Ran run(String... args) {
        return command(prepend(args));
    }

    /** Starts the program; its output is dropped. */
    Process start(String... args) throws IOException {
        return builder(prepend(args))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Starts the program with arguments as a shell reads them. Its input and output are pipes. */
    Process piped(String arguments) throws IOException {
        return builder("sh", "-c", "exec \"$0\" " + arguments, PACKAGED.toString())
                .start();
    }

    /** Runs a line of shell, in which {@code permsat} is the program. */
    Ran shell(String line) {
        return command(
                "bash",
                "-c",
                "set -o pipefail; PATH=\"$0:$PATH\"; " + line,
                PACKAGED.getParent().toString());
    }

    Ran command(String... words) {
        try {
            Path out = Files.createTempFile("out", null);
            Path err = Files.createTempFile("err", null);
            Process process = builder(words)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            try {
                assertThat(process.waitFor(8, TimeUnit.MINUTES))
                        .as("%s ends", List.of(words))
                        .isTrue();
                return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Waits for something that another process is to bring about. */
    static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("waiting").isLessThan(12_000);
            Thread.sleep(10);
        }
    }

    static long lines(Path file) throws IOException {
        return Files.exists(file)
                ? Files.readString(file, ISO_8859_1)
                        .chars()
                        .filter(c -> c == '\n')
                        .count()
                : 0;
    }

    private ProcessBuilder builder(String... words) {
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PERMSAT_"));
        builder.environment().put("PATH", PATH);
        builder.environment().putAll(environment);
        return builder;
    }

    private static String[] prepend(String... args) {
        return Stream.concat(Stream.of(PACKAGED.toString()), Stream.of(args)).toArray(String[]::new);
    }
}
