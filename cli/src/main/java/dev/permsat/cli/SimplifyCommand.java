package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.Circuits;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simplify",
        description = "Write a smaller CNF with the same count.",
        footer = "  permsat encode examples/c20.mtx -e ladder | permsat simplify - -o small.cnf")
final class SimplifyCommand extends TimedCommand {
    @Parameters(paramLabel = "CNF", description = "A formula; - is standard input.")
    private String file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private String output = STANDARD_STREAM;

    @Override
    Exit run(Budget budget) throws IOException {
        sink(List.of(file))
                .requireNoInput(output)
                .write(output, Circuits.simplify(source(file).cnf(), budget));
        return Exit.OK;
    }
}
