package dev.permsat.cli;

import dev.permsat.core.internal.text.Sink;
import dev.permsat.encoders.Encoding;
import dev.permsat.reconciler.Finding;
import dev.permsat.reconciler.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    @Option(names = "--replay", paramLabel = "CNF", description = "Test only this formula, such as a saved finding.")
    private @Nullable String replay;

    @Mixin
    private DefineEncodingOption encodings;

    @Override
    Exit run() throws IOException {
        Trial trial = trial();
        List<Encoding> own = encodings.extend(catalog()).definedEncodings();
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
