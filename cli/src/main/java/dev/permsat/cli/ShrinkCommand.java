package dev.permsat.cli;

import dev.permsat.reconciler.internal.fuzz.Examiner;
import dev.permsat.reconciler.internal.fuzz.Fault;
import dev.permsat.reconciler.internal.fuzz.Shrinker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "shrink",
        description =
                "Make a formula on which a counter fails as small as it can be. Exits with 1 if there is a fault.",
        footer = "  permsat shrink failing.cnf --counter dsharp-nnf -o small.cnf")
final class ShrinkCommand extends FaultCommand {
    @Parameters(paramLabel = "CNF", description = "The failing formula; - is standard input.")
    private String file;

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
        requireDistinct(target, file);
        Examiner examiner = examiner();
        Optional<Fault> fault = examiner.examine(formula(file));
        if (fault.isEmpty()) {
            terminal().report("permsat: " + file + " shows no fault, so there is nothing to shrink");
            return Exit.OK;
        }
        Fault shrunk = Shrinker.shrink(fault.get(), examiner, budget());
        save(shrunk, target);
        terminal().report("permsat: shrunk a " + fault.get().cnf() + " to: " + shrunk);
        return Exit.DISAGREE;
    }
}
