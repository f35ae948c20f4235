package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.reconciler.Finding;
import dev.permsat.reconciler.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that tests one counter through a {@link Trial}. */
abstract class TrialCommand extends ReadingCommand {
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

    /** The smallest form so far of the finding that is being shrunk. */
    volatile Optional<Finding> unfinished = Optional.empty();

    final Trial trial() throws IOException {
        return new Trial(
                        counters.extend(catalog()).installedCounter(counterName),
                        limits.timeoutOr(DEFAULT_SECONDS),
                        limits.untimed(terminal()))
                .watchedBy(finding -> unfinished = finding);
    }

    /** Returns the budget of the whole command, which {@code --time} limits. */
    final Budget budget() {
        Budget budget = limits.untimed(terminal());
        return time == null ? budget : budget.withTimeout(time);
    }

    /** Does some work. If a signal or a failure cuts it short, {@code salvage} saves what is finished. */
    final <T> T salvaging(Terminal.Salvage salvage, Supplier<T> work) throws IOException {
        terminal().ifStopped(salvage);
        try {
            return work.get();
        } catch (RuntimeException | VirtualMachineError failure) {
            salvage.run();
            throw failure;
        }
    }

    /** Writes a finding to a file, or to standard output for {@code -}. */
    final void save(Trial trial, Finding finding, String file) {
        try {
            Optional<Path> path = file.equals(STANDARD_STREAM) ? Optional.empty() : Optional.of(Path.of(file));
            sink().write(file, out -> trial.write(finding, counters.definitions(), path, out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
