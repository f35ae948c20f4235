package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.reconciler.internal.fuzz.Examiner;
import dev.permsat.reconciler.internal.fuzz.Fault;
import dev.permsat.reconciler.internal.fuzz.FindingFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that puts one counter on trial. */
abstract class FaultCommand extends Subcommand {
    private static final int DEFAULT_SECONDS = 10;

    @Option(names = "--counter", required = true, paramLabel = "NAME", description = "The counter to test.")
    private String counterName = "";

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            converter = LimitOptions.Seconds.class,
            description = "Stop after so long. --timeout limits each run, to 10 s by default.")
    @Nullable
    Duration time;

    @Mixin
    private CounterOptions counters;

    @Mixin
    private InputOptions input;

    @Mixin
    private LimitOptions limits;

    final Examiner examiner() throws IOException {
        Budget budget = limits.untimed(terminal());
        return new Examiner(
                counters.extend(catalog()).installedCounter(counterName),
                limits.timeoutOr(DEFAULT_SECONDS),
                budget.withThreads(1).withMemory(Math.max(1, budget.memory() / budget.threads())));
    }

    final Budget budget() {
        return time == null
                ? limits.untimed(terminal())
                : limits.untimed(terminal()).withTimeout(time);
    }

    final Cnf formula(String file) {
        return readCnf(file, input);
    }

    final void save(Fault fault, String file) throws IOException {
        List<String> replay = new ArrayList<>(List.of("permsat", "fuzz", "--counter", counterName));
        counters.definitions().stream()
                .filter(definition -> definition.startsWith(counterName + "="))
                .forEach(definition -> replay.addAll(List.of("--define-counter", definition)));
        replay.addAll(List.of(
                "--replay",
                file.equals(STANDARD_STREAM)
                        ? "FILE"
                        : Path.of(file).toAbsolutePath().toString()));
        write(file, out -> FindingFile.write(fault, counterName, replay, out));
    }
}
