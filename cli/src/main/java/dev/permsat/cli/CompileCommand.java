package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Names;
import dev.permsat.counters.internal.circuit.C2dFormat;
import dev.permsat.counters.internal.circuit.CompilingCounter;
import dev.permsat.counters.internal.circuit.D4Format;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.StructureCheck;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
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

    @Mixin
    private CounterOptions counters;

    @Override
    Exit run(Budget budget) throws IOException {
        requireDistinct(output, file);
        boolean d4 =
                Names.require("circuit format", format, List.of("c2d", "d4")).equals("d4");
        Cnf cnf = readCnf(file, input);
        if (cnf.isProjected() || cnf.isWeighted()) {
            terminal()
                    .report("permsat: warning: the circuit holds the clauses of " + file
                            + ", without its projection or weights");
        }
        Nnf circuit = compile(cnf, budget);
        write(output, d4 ? out -> D4Format.write(circuit, out) : out -> C2dFormat.write(circuit, out));
        return Exit.OK;
    }

    private Nnf compile(Cnf cnf, Budget budget) throws IOException {
        if (counterName.equals("ddnnf")) {
            return DdnnfCompiler.STANDARD.compile(cnf.plain(), smooth, budget);
        }
        if (!(counters.extend(catalog()).installedCounter(counterName) instanceof CompilingCounter compiler)) {
            throw new IllegalArgumentException("the counter '" + counterName + "' writes no circuits");
        }
        if (smooth) {
            throw new IllegalArgumentException("--smooth is for --counter ddnnf");
        }
        Nnf circuit = compiler.compile(cnf, budget);
        StructureCheck.fault(circuit, budget).ifPresent(fault -> {
            throw new Failures.WrongCircuit("the circuit from " + counterName + " is " + fault);
        });
        return circuit;
    }
}
