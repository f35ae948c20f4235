package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.format.Format;
import dev.permsat.encoders.Encoding;
import dev.permsat.encoders.MatchingFormula;
import dev.permsat.reconciler.internal.Catalog;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "encode",
        description = "Write a DIMACS formula whose model count is the permanent.",
        footer = "  permsat encode examples/c20.mtx --encoding ladder -o c20.cnf")
final class EncodeCommand extends Subcommand {
    @Parameters(paramLabel = "MATRIX", description = "A matrix; - is standard input.")
    private String file;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description =
                    "pairwise (the default), bitwise, sequential, ladder, modulo-totalizer or iterative-totalizer.")
    private String encodingName = "pairwise";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private String output = STANDARD_STREAM;

    @Option(names = "--raw", description = "Leave LogicNG's clauses unrepaired, and project on the entries.")
    private boolean raw;

    @Mixin
    private InputOptions input;

    @Mixin
    private LimitOptions limits;

    @Override
    Exit run() throws IOException {
        requireDistinct(output, file);
        Encoding encoding = Catalog.encoding(encodingName);
        Matrix matrix = read(file, lines -> Format.readMatrix(lines, input.options(terminal())));
        Budget budget = limits.budget(terminal());
        MatchingFormula formula = raw
                ? MatchingFormula.unrepaired(matrix, encoding, budget)
                : MatchingFormula.of(matrix, encoding, budget);
        write(output, formula::writeDimacs);
        return Exit.OK;
    }
}
