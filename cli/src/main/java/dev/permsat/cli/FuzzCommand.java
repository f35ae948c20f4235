package dev.permsat.cli;

import dev.permsat.reconciler.internal.fuzz.Examiner;
import dev.permsat.reconciler.internal.fuzz.Fault;
import dev.permsat.reconciler.internal.fuzz.Fuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "fuzz",
        description = "Test a counter against known answers, and save each fault, shrunk, as a CNF.",
        footer = "  permsat fuzz --counter dsharp --time 120 -o findings")
final class FuzzCommand extends FaultCommand {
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

    @Override
    Exit run() throws IOException {
        Examiner examiner = examiner();
        if (replay != null) {
            Optional<Fault> fault = examiner.examine(formula(replay));
            terminal().println(fault.map(Fault::toString).orElse("no fault"));
            return fault.isPresent() ? Exit.DISAGREE : Exit.OK;
        }
        createFolder(folder);
        Fuzzer.Summary summary = new Fuzzer(examiner, budget(), this::found)
                .run(seed, runs != null ? runs : time != null ? Integer.MAX_VALUE : DEFAULT_RUNS);
        String faults = summary.repeats().entrySet().stream()
                .map(sort -> sort.getValue() + " x " + sort.getKey())
                .collect(Collectors.joining(", "));
        terminal()
                .println(summary.answered() + " cases judged, " + summary.unanswered() + " skipped or out of time: "
                        + (faults.isEmpty() ? "no fault" : faults));
        return !faults.isEmpty() ? Exit.DISAGREE : summary.answered() == 0 ? Exit.NO_ANSWER : Exit.OK;
    }

    /** The findings of earlier hunts keep their files. */
    private void found(String sort, Fault fault) throws IOException {
        Path file = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(sort + "-" + number + ".cnf"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        save(fault, file.toString());
        terminal().println(file + ": " + fault);
    }
}
