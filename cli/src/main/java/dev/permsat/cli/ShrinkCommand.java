package dev.permsat.cli;

import dev.permsat.reconciler.Finding;
import dev.permsat.reconciler.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code shrink}: minimizes by delta debugging a formula on which a counter fails. */
@Command(
        name = "shrink",
        description =
                "Make a formula on which a counter fails as small as it can be. Exits with 1 if there is a fault.",
        footer = "  permsat shrink failing.cnf --counter dsharp-nnf -o small.cnf")
final class ShrinkCommand extends TrialCommand {
    @Parameters(paramLabel = "CNF", description = "The failing formula; - is standard input.")
    private String file;

    @Written
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A file, or a folder to put one in. Default: standard output.")
    private String output = STANDARD_STREAM;

    @Override
    Exit run() throws IOException {
        String target = Files.isDirectory(Path.of(output))
                ? Path.of(output, "shrunk-" + Path.of(file).getFileName()).toString()
                : output;
        sink().requireWritable(target);
        Trial trial = trial();
        Optional<Finding> fault = salvaging(
                () -> unfinished.ifPresent(soFar -> deliver(trial, soFar, target, "stopped early, at: ")),
                () -> trial.shrink(source(file), budget()));
        if (fault.isEmpty()) {
            remark(file + " shows no fault, so there is nothing to shrink");
            return Exit.OK;
        }
        deliver(trial, fault.get(), target, "shrunk to: ");
        return Exit.DISAGREE;
    }

    private void deliver(Trial trial, Finding fault, String target, String heading) {
        save(trial, fault, target);
        unfinished = Optional.empty();
        List<String> needs = fault.needs();
        remark(heading + fault + (needs.isEmpty() ? "" : "; it needs " + String.join(", ", needs)));
    }
}
