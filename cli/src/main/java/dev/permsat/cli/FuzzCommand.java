package dev.permsat.cli;

import dev.permsat.core.internal.text.Sink;
import dev.permsat.encoders.Encoding;
import dev.permsat.reconciler.Finding;
import dev.permsat.reconciler.RegressionSuite;
import dev.permsat.reconciler.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code fuzz}: fuzzes a counter, and saves the first fault of each sort. */
@Command(
        name = "fuzz",
        description = "Test a counter against known answers, and save each fault, shrunk, as a CNF.",
        footer = "  permsat fuzz --counter dsharp --time 120 -o findings")
final class FuzzCommand extends TrialCommand {
    private static final int DEFAULT_RUNS = 1000;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = LimitOptions.Positive.class,
            description = "Default: 1000, or as many as fit in --time.")
    private @Nullable Integer runs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to save findings. Default: findings.")
    private Path folder = Path.of("findings");

    @Option(
            names = "--replay",
            paramLabel = "CNF|DIR",
            description =
                    "Test only this formula, such as a saved finding, or each formula with a known count in this folder.")
    private @Nullable String replay;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results of --replay as JUnit XML.")
    private @Nullable String junit;

    @Mixin
    private DefineEncodingOption encodings;

    @Override
    Exit run() throws IOException {
        Trial trial = trial();
        List<Encoding> own = encodings.extend(catalog()).definedEncodings();
        if (replay == null && junit != null) {
            throw new IllegalArgumentException("--junit goes with --replay");
        }
        if (replay != null && (junit != null || Files.isDirectory(Path.of(replay)))) {
            return runSuite(trial.suite(), Path.of(replay));
        }
        if (replay != null) {
            Optional<Finding> fault = trial.replay(source(replay), budget());
            println(fault.map(Finding::toString).orElse("no fault"));
            return fault.isPresent() ? Exit.DISAGREE : Exit.OK;
        }
        Sink.createFolder(folder);
        Trial.Summary summary = trial.hunt(
                seed,
                runs != null ? runs : time != null ? Integer.MAX_VALUE : DEFAULT_RUNS,
                own,
                (sort, fault) -> found(trial, sort, fault),
                budget());
        String faults = summary.repeats().entrySet().stream()
                .map(sort -> sort.getValue() + " x " + sort.getKey())
                .collect(Collectors.joining(", "));
        if (!summary.untested().isEmpty() && summary.answered() > 0) {
            remark("not tested, for want of an answer: " + String.join(", ", summary.untested()));
        }
        println(summary.answered() + " cases judged, " + summary.unanswered() + " skipped or out of time: "
                + (faults.isEmpty() ? "no fault" : faults));
        return !faults.isEmpty() ? Exit.DISAGREE : summary.answered() == 0 ? Exit.NO_ANSWER : Exit.OK;
    }

    private Exit runSuite(RegressionSuite suite, Path files) throws IOException {
        List<RegressionSuite.Entry> entries = suite.run(files, file -> source(file.toString()), budget());
        Map<RegressionSuite.Ending, Long> totals = new EnumMap<>(RegressionSuite.Ending.class);
        for (RegressionSuite.Entry entry : entries) {
            totals.merge(entry.ending(), 1L, Long::sum);
            switch (entry.ending()) {
                case PASSED -> println(entry.file() + ": no fault");
                case FAILED -> println(entry.file() + ": " + entry.message());
                case SKIPPED -> println(entry.file() + ": skipped: " + entry.message());
                case UNREADABLE -> remark(entry.message());
            }
        }
        println(totals.entrySet().stream()
                .map(total -> total.getValue() + " " + total.getKey().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ")));
        if (junit != null) {
            sink(entries.stream().map(entry -> entry.file().toString()).toList())
                    .write(junit, out -> suite.writeJUnit(entries, out));
        }
        return totals.containsKey(RegressionSuite.Ending.FAILED)
                ? Exit.DISAGREE
                : totals.containsKey(RegressionSuite.Ending.UNREADABLE)
                        ? Exit.BAD_INPUT
                        : totals.containsKey(RegressionSuite.Ending.PASSED) ? Exit.OK : Exit.NO_ANSWER;
    }

    /** Saves a finding under the first unused number, so that no earlier finding is overwritten, and prints it. */
    private void found(Trial trial, String sort, Finding fault) {
        Path file = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(sort + "-" + number + ".cnf"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        save(trial, fault, file.toString());
        println(file + ": " + fault);
    }
}
