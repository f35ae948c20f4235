package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Sink;
import dev.permsat.counters.Circuit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code compile}: compiles a formula to a d-DNNF circuit, and writes it. */
@Command(
        name = "compile",
        description = "Compile a CNF to a d-DNNF circuit.",
        footer = "  permsat encode examples/c20.mtx | permsat compile - -o c20.nnf")
final class CompileCommand extends TimedCommand {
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

    @Option(
            names = "--counter",
            paramLabel = "NAME",
            description = "The compiler: ddnnf (the default), d4, d4v2, dsharp or ganak.")
    private String counterName = "ddnnf";

    @Option(names = "--proof", paramLabel = "FILE", description = "Save an SCPOG proof too, for 'permsat verify'.")
    private @Nullable String proof;

    @Mixin
    private CounterOptions counters;

    @Override
    Exit run(Budget budget) throws IOException {
        Sink sink = sink(List.of(file)).requireNoInput(output);
        if (proof != null
                && Path.of(proof)
                        .toAbsolutePath()
                        .normalize()
                        .equals(Path.of(output).toAbsolutePath().normalize())) {
            throw new IllegalArgumentException("the circuit and the proof need a file each");
        }
        Cnf cnf = source(file).cnf();
        if (cnf.isProjected() || cnf.isWeighted()) {
            remark("warning: the circuit holds the clauses of " + file + ", without its projection or weights");
        }
        boolean d4 =
                Messages.require("circuit format", format, List.of("c2d", "d4")).equals("d4");
        Circuit circuit = counters.with(
                catalog(), counterName, proof, sink, counter -> Circuit.compile(counter, cnf, smooth, budget));
        sink.write(output, d4 ? circuit::writeD4 : circuit::writeC2d);
        return Exit.OK;
    }
}
