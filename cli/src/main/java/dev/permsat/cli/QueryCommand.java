package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Distribution;
import dev.permsat.core.Input;
import dev.permsat.core.InputException;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.counters.Circuit;
import dev.permsat.counters.Formulas;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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

    /**
     * The models of a formula or a circuit.
     *
     * @param distribution gives their marginals and samples
     * @param declared the number of variables that the file declares; any higher ones were added in reading it, and are
     *     not printed
     */
    record Models(Distribution distribution, int declared) {}

    final boolean assumes() {
        return !assumed.isEmpty();
    }

    final Models models(Input input, Budget budget) {
        if (input.isCircuit()) {
            Circuit circuit = circuit(input, budget);
            return new Models(circuit.distribution(budget), circuit.variables());
        }
        DimacsFile formula = formula(input);
        return new Models(Formulas.distribution(formula.cnf(), budget), formula.declared());
    }

    /** Reads a matrix, and refuses the flags that do not apply to one. */
    final Matrix matrix(Input input) {
        if (assumes() || variables != null || cnfFile != null) {
            throw new IllegalArgumentException("--assume, --variables and --cnf are not for a matrix");
        }
        return input.matrix();
    }

    /** Reads a formula, and adds the assumptions. */
    final DimacsFile formula(Input input) {
        DimacsFile read = input.dimacs();
        if (variables != null || cnfFile != null) {
            throw new IllegalArgumentException(
                    "--variables and --cnf are for a circuit, and " + input.name() + " is a formula");
        }
        return assumes() ? read.assume(assumptions(read.declared())) : read;
    }

    /** Reads a circuit, and adds the assumptions. */
    final Circuit circuit(Input input, Budget budget) {
        Circuit circuit = Circuit.read(input, circuitVariables(), budget);
        int[] literals = assumptions(circuit.variables());
        return literals.length == 0 ? circuit : circuit.assume(literals);
    }

    /**
     * Returns the number of variables that {@code --variables} or {@code --cnf} gives a circuit, if either is present.
     */
    private OptionalInt circuitVariables() {
        if (cnfFile == null) {
            if (variables != null && (variables < 0 || variables > InputLimits.VARIABLES)) {
                throw new IllegalArgumentException("--variables must be from 0 to " + InputLimits.VARIABLES);
            }
            return variables == null ? OptionalInt.empty() : OptionalInt.of(variables);
        }
        Input formula = source(cnfFile);
        Cnf cnf = formula.cnf();
        if (variables != null && variables != cnf.variables()) {
            throw new InputException(
                    formula.name(), "has " + cnf.variables() + " variables, but --variables says " + variables);
        }
        if (cnf.isProjected() || cnf.isWeighted()) {
            throw new InputException(
                    formula.name(),
                    "a circuit holds no projection or weights; give the formula itself, or --variables "
                            + cnf.variables() + " for plain counts");
        }
        return OptionalInt.of(cnf.variables());
    }

    /** Parses the literals of {@code --assume}, whose variables must be from 1 to {@code count}. */
    private int[] assumptions(int count) {
        return assumed.stream()
                .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
                .filter(token -> !token.isEmpty())
                .mapToInt(token -> {
                    if (!token.matches("[-+]?[1-9]\\d{0,8}") || Math.abs(Integer.parseInt(token)) > count) {
                        throw new IllegalArgumentException("--assume: " + Messages.quote(token)
                                + " is not a literal over the variables 1.." + count);
                    }
                    return Integer.parseInt(token);
                })
                .toArray();
    }
}
