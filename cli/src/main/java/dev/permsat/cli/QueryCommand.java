package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.Format;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.internal.circuit.CircuitFiles;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.StructureCheck;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that asks something of a formula or a circuit, perhaps under assumptions. */
abstract class QueryCommand extends TimedCommand {
    @Parameters(paramLabel = "FILE", description = "The input; - is standard input.")
    String file;

    @Option(
            names = "--assume",
            paramLabel = "LITERALS",
            order = 100,
            description = "Keep only the models with these literals, such as 3,-7.")
    private List<String> assumed = new ArrayList<>();

    @Option(
            names = "--variables",
            paramLabel = "N",
            order = 101,
            description = "For a circuit: how many variables it is over.")
    private @Nullable Integer variables;

    @Option(
            names = "--cnf",
            paramLabel = "FILE",
            order = 102,
            description = "For a circuit: the formula to take that number from.")
    private @Nullable String cnfFile;

    /** Reads a formula or a circuit, and evaluates its d-DNNF. */
    final Evaluation evaluate(Lines lines, Budget budget) {
        return isCircuit(lines)
                ? evaluateCircuit(lines, budget)
                : DdnnfCompiler.STANDARD.evaluate(formula(lines).cnf(), budget);
    }

    final boolean isCircuit(Lines lines) {
        return Format.of(lines, input.options(terminal())).isCircuit();
    }

    final Optional<Matrix> matrix(Lines lines) {
        if (!Format.of(lines, input.options(terminal())).isMatrix()) {
            return Optional.empty();
        }
        if (!assumed.isEmpty() || variables != null || cnfFile != null) {
            throw new IllegalArgumentException("--assume, --variables and --cnf are not for a matrix");
        }
        return Optional.of(Format.readMatrix(lines, input.options(terminal())));
    }

    final DimacsReader.Result formula(Lines lines) {
        DimacsReader.Result read = DimacsReader.read(lines, input.options(terminal()));
        if (variables != null || cnfFile != null) {
            throw new IllegalArgumentException(
                    "--variables and --cnf are for a circuit, and " + lines.name() + " is a formula");
        }
        return assumed.isEmpty()
                ? read
                : new DimacsReader.Result(
                        read.cnf().assume(assumptions(read.cnf().variables())), Optional.empty(), read.type());
    }

    /** A circuit that is no d-DNNF would give a wrong count without a sign of it, so its structure is checked first. */
    private Evaluation evaluateCircuit(Lines lines, Budget budget) {
        Nnf nnf = CircuitFiles.read(lines, circuitVariables());
        StructureCheck.fault(nnf, budget).ifPresent(fault -> {
            throw new Failures.WrongCircuit(lines.name() + ": " + fault);
        });
        return new Evaluation(assumed.isEmpty() ? nnf : nnf.assume(assumptions(nnf.variables())), budget);
    }

    private OptionalInt circuitVariables() {
        if (cnfFile == null) {
            if (variables != null && (variables < 0 || variables > InputLimits.VARIABLES)) {
                throw new IllegalArgumentException("--variables must be from 0 to " + InputLimits.VARIABLES);
            }
            return variables == null ? OptionalInt.empty() : OptionalInt.of(variables);
        }
        Cnf cnf = readCnf(cnfFile, input);
        if (variables != null && variables != cnf.variables()) {
            throw new InputException(
                    cnfFile, "has " + cnf.variables() + " variables, but --variables says " + variables);
        }
        if (cnf.isProjected() || cnf.isWeighted()) {
            throw new InputException(
                    cnfFile,
                    "a circuit holds no projection or weights; give the formula itself, or --variables "
                            + cnf.variables() + " for plain counts");
        }
        return OptionalInt.of(cnf.variables());
    }

    private int[] assumptions(int count) {
        return assumed.stream()
                .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
                .filter(token -> !token.isEmpty())
                .mapToInt(token -> {
                    if (!token.matches("[-+]?[1-9]\\d{0,8}") || Math.abs(Integer.parseInt(token)) > count) {
                        throw new IllegalArgumentException(
                                "--assume: " + Line.quote(token) + " is not a literal over the variables 1.." + count);
                    }
                    return Integer.parseInt(token);
                })
                .toArray();
    }
}
