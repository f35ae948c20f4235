package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Input;
import dev.permsat.core.LabelledMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.counters.Circuit;
import dev.permsat.counters.CompiledFormula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A command that queries the models of a formula or a circuit, perhaps under assumptions, or the matchings of a matrix.
 */
abstract class QueryCommand extends TimedCommand {
    @Parameters(paramLabel = "FILE", description = "The input; - is standard input.")
    String file;

    @Option(
            names = "--assume",
            paramLabel = "LITERALS",
            order = 100,
            description = "Keep only the models with these literals, such as 3,-7 or Disk,-Cache.")
    private List<String> assumed = new ArrayList<>();

    @Mixin
    private CircuitOptions circuit;

    final boolean assumes() {
        return !assumed.isEmpty();
    }

    /** Compiles a formula or reads a circuit, and adds the assumptions. */
    final CompiledFormula compiled(Input input, Budget budget) {
        if (!input.isCircuit()) {
            return CompiledFormula.compile(formula(input), budget);
        }
        Optional<DimacsFile> formula = circuit.formula(this::source);
        Circuit read = circuit.read(input, formula, budget);
        CompiledFormula whole = formula.map(given -> CompiledFormula.of(read, given, budget))
                .orElseGet(() -> CompiledFormula.of(read, budget));
        return whole.assume(budget, assumptions(whole::literals));
    }

    /** Reads a matrix, and refuses the flags that do not apply to one. */
    final Matrix matrix(Input input) {
        return labelledMatrix(input).matrix();
    }

    /** Reads a matrix with its labels, and refuses the flags that do not apply to one. */
    final LabelledMatrix labelledMatrix(Input input) {
        if (assumes() || circuit.isGiven()) {
            throw new IllegalArgumentException("--assume, --variables and --cnf are not for a matrix");
        }
        return input.labelledMatrix();
    }

    /** Reads a formula, and adds the assumptions. */
    final DimacsFile formula(Input input) {
        DimacsFile read = input.dimacs();
        circuit.requireAbsent(input);
        return read.assume(assumptions(text -> read.names().parse(text, read.declared())));
    }

    /** A closing 0 is not allowed here, where it is more likely a variable that was counted from 0. */
    private int[] assumptions(Function<String, int[]> parser) {
        try {
            return assumed.stream()
                    .flatMapToInt(text -> Arrays.stream(parser.apply(text + ",0")))
                    .toArray();
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException("--assume: " + unknown.getMessage(), unknown);
        }
    }
}
