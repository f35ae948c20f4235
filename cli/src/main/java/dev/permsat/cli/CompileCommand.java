package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.counters.Circuit;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compile",
        description = "Compile a CNF to a d-DNNF circuit.",
        footer = "  permsat encode examples/c20.mtx | permsat compile - -o c20.nnf")
final class CompileCommand extends Subcommand {
    @Parameters(paramLabel = "CNF", description = "A formula; - is standard input.")
    private String file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private String output = STANDARD_STREAM;

    @Option(names = "--nnf-format", paramLabel = "NAME", description = "c2d (the default), or d4.")
    private String format = "c2d";

    @Option(names = "--smooth", description = "Make every disjunct, and the root, mention all its variables.")
    private boolean smooth;

    @Mixin
    private InputOptions input;

    @Mixin
    private LimitOptions limits;

    @Override
    Exit run() throws IOException {
        requireDistinct(output, file);
        boolean d4 =
                Names.require("circuit format", format, List.of("c2d", "d4")).equals("d4");
        Cnf cnf = read(
                file,
                lines -> DimacsReader.read(lines, input.options(terminal())).cnf());
        if (cnf.isProjected() || cnf.isWeighted()) {
            terminal()
                    .report("permsat: warning: the circuit holds the clauses of " + file
                            + ", without its projection or weights");
        }
        Budget budget = limits.budget(terminal());
        Circuit circuit = smooth ? Circuit.compileSmooth(cnf, budget) : Circuit.compile(cnf, budget);
        write(output, d4 ? circuit::writeD4 : circuit::writeC2d);
        return Exit.OK;
    }
}
