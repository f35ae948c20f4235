package dev.permsat.counters.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Sink;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.circuit.C2dFormat;
import dev.permsat.counters.internal.circuit.CircuitFiles;
import dev.permsat.counters.internal.circuit.D4Format;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.StructureCheck;
import dev.permsat.counters.internal.circuit.Verifier;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** Making, checking and evaluating circuits, for the other modules. */
public final class Circuits {
    /** A circuit that was to be counted or passed on is no d-DNNF. */
    public static final class Faulty extends IllegalStateException {
        Faulty(String message) {
            super(message);
        }
    }

    private Circuits() {}

    /** Compiles the clauses of a formula, and returns the circuit as text in the format c2d or d4. */
    public static Sink.Content compile(ModelCounter compiler, Cnf cnf, boolean smooth, String format, Budget budget) {
        boolean d4 =
                Names.require("circuit format", format, List.of("c2d", "d4")).equals("d4");
        Nnf circuit = Counter.of(compiler).compile(cnf.plain(), smooth, budget);
        return d4 ? out -> D4Format.write(circuit, out) : out -> C2dFormat.write(circuit, out);
    }

    /** Returns why a file's circuit is no d-DNNF, or none of the formula if that is given. */
    public static Optional<String> fault(Source circuit, Optional<Cnf> cnf, OptionalInt variables, Budget budget) {
        Nnf nnf = circuit.read(lines -> CircuitFiles.read(
                lines, cnf.map(given -> OptionalInt.of(given.variables())).orElse(variables)));
        return cnf.isPresent() ? Verifier.fault(nnf, cnf.get(), budget) : StructureCheck.fault(nnf, budget);
    }

    /** Returns why the circuit that a counter makes of a plain formula is no d-DNNF of it. */
    public static Optional<String> fault(Counter compiler, Cnf cnf, Budget budget) {
        return Verifier.fault(compiler.compile(cnf, false, budget), cnf, budget);
    }

    /** Compiles a problem, to be asked for its marginals or samples. */
    public static Evaluation evaluate(Cnf cnf, Budget budget) {
        return DdnnfCompiler.STANDARD.evaluate(cnf, budget);
    }

    /** Reads a circuit, and evaluates it under the literals that a function gives for its number of variables. */
    public static Evaluation evaluate(
            Lines lines, OptionalInt variables, IntFunction<int[]> assumptions, Budget budget) {
        Nnf nnf = requireSound(CircuitFiles.read(lines, variables), lines.name() + ": ", budget);
        int[] assumed = assumptions.apply(nnf.variables());
        return new Evaluation(assumed.length == 0 ? nnf : nnf.assume(assumed), budget);
    }

    /** A circuit that is no d-DNNF would give a wrong count without a sign of it. */
    public static Nnf requireSound(Nnf nnf, String prefix, Budget budget) {
        StructureCheck.fault(nnf, budget).ifPresent(fault -> {
            throw new Faulty(prefix + fault);
        });
        return nnf;
    }
}
