package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import dev.permsat.core.Matrix;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.format.Format;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Sink;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.Circuits;
import dev.permsat.counters.internal.CompetitionOutput;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.sat.SatSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A question to one input, which may be a formula, a circuit, or for marginals and samples a matrix.
 *
 * @param source the input
 * @param assumed lists of literals, as the user wrote them
 * @param variables for a circuit, how many it is over
 * @param formula for a circuit, where to take that number from
 */
public record Query(Source source, List<String> assumed, OptionalInt variables, Optional<Source> formula) {
    /**
     * A model count.
     *
     * @param value exact
     * @param type the competition's name for the problem, by its content
     * @param competition makes the lines that the competition asks for
     */
    public record Count(Rational value, String type, Supplier<String> competition) {}

    /** An evaluated input, of whose variables only the first so many are the user's. */
    private record Evaluated(Evaluation evaluation, int declared) {
        Stream<IntStream> samples(long seed) {
            return evaluation
                    .samples(seed)
                    .map(model -> IntStream.concat(
                            Arrays.stream(model).filter(literal -> Math.abs(literal) <= declared), IntStream.of(0)));
        }
    }

    public Count count(ModelCounter counter, Budget budget) {
        return source.read(lines -> {
            if (!Format.of(lines, source.options()).isCircuit()) {
                return count(readFormula(lines), counter, budget);
            }
            if (!counter.equals(ModelCounter.ddnnf())) {
                throw new IllegalArgumentException(
                        "--counter and --proof are for a formula, and " + lines.name() + " is a circuit");
            }
            Rational count = evaluate(lines, budget).evaluation.total();
            return new Count(count, "mc", () -> CompetitionOutput.of(count, "mc", count.signum() != 0));
        });
    }

    /** Returns as CSV the count of the models with each variable true, or of the matchings through each entry. */
    public Sink.Content marginals(Budget budget) {
        return source.read(lines -> readMatrix(lines)
                .map(matrix -> byEntry(matrix, budget))
                .orElseGet(() -> byVariable(evaluate(lines, budget))));
    }

    /** Returns models as their literals and a 0, or matchings as each row's column from 1. */
    public Stream<IntStream> samples(long seed, Budget budget) {
        return source.read(lines -> readMatrix(lines)
                .map(matrix -> new Matchings(matrix, budget)
                        .samples(seed)
                        .map(columns -> Arrays.stream(columns).map(j -> j + 1)))
                .orElseGet(() -> evaluate(lines, budget).samples(seed)));
    }

    private static Count count(DimacsReader.Result file, ModelCounter counter, Budget budget) {
        Cnf cnf = file.cnf();
        try {
            Rational count = counter.count(cnf, budget);
            // Weights can make the count zero where there are models.
            BooleanSupplier satisfiable =
                    () -> count.signum() != 0 || (cnf.isWeighted() && new SatSolver(cnf, budget).solve(0) != null);
            return new Count(
                    count,
                    DimacsWriter.problemType(cnf),
                    () -> CompetitionOutput.of(count, file.type(), satisfiable.getAsBoolean()));
        } catch (ProgramException e) {
            throw new ProgramException(counter.name() + ": " + e.getMessage());
        }
    }

    private static Sink.Content byVariable(Evaluated input) {
        SortedMap<Integer, Rational> marginals = input.evaluation.marginals().headMap(input.declared + 1);
        return out -> {
            out.write("variable,count\n");
            for (Map.Entry<Integer, Rational> marginal : marginals.entrySet()) {
                out.write(marginal.getKey() + "," + marginal.getValue() + "\n");
            }
        };
    }

    private static Sink.Content byEntry(Matrix matrix, Budget budget) {
        List<Rational> counts = new Matchings(matrix, budget).throughEntries();
        return out -> {
            out.write("row,column,count\n");
            for (int i = 0; i < matrix.rows(); i++) {
                for (int entry = matrix.rowStart(i); entry < matrix.rowStart(i + 1); entry++) {
                    out.write((i + 1) + "," + (matrix.column(entry) + 1) + "," + counts.get(entry) + "\n");
                }
            }
        };
    }

    private Evaluated evaluate(Lines lines, Budget budget) {
        if (Format.of(lines, source.options()).isCircuit()) {
            return new Evaluated(
                    Circuits.evaluate(lines, circuitVariables(), this::assumptions, budget), Integer.MAX_VALUE - 1);
        }
        DimacsReader.Result file = readFormula(lines);
        return new Evaluated(Circuits.evaluate(file.cnf(), budget), file.declared());
    }

    private Optional<Matrix> readMatrix(Lines lines) {
        if (!Format.of(lines, source.options()).isMatrix()) {
            return Optional.empty();
        }
        if (!assumed.isEmpty() || variables.isPresent() || formula.isPresent()) {
            throw new IllegalArgumentException("--assume, --variables and --cnf are not for a matrix");
        }
        return Optional.of(Format.readMatrix(lines, source.options()));
    }

    private DimacsReader.Result readFormula(Lines lines) {
        DimacsReader.Result read = DimacsReader.read(lines, source.options());
        if (variables.isPresent() || formula.isPresent()) {
            throw new IllegalArgumentException(
                    "--variables and --cnf are for a circuit, and " + lines.name() + " is a formula");
        }
        return assumed.isEmpty()
                ? read
                : new DimacsReader.Result(
                        read.cnf().assume(assumptions(read.declared())),
                        read.declared(),
                        Optional.empty(),
                        read.type());
    }

    private OptionalInt circuitVariables() {
        if (formula.isEmpty()) {
            if (variables.orElse(0) < 0 || variables.orElse(0) > InputLimits.VARIABLES) {
                throw new IllegalArgumentException("--variables must be from 0 to " + InputLimits.VARIABLES);
            }
            return variables;
        }
        Cnf cnf = formula.get().cnf();
        if (variables.orElse(cnf.variables()) != cnf.variables()) {
            throw new InputException(
                    formula.get().name(),
                    "has " + cnf.variables() + " variables, but --variables says " + variables.getAsInt());
        }
        if (cnf.isProjected() || cnf.isWeighted()) {
            throw new InputException(
                    formula.get().name(),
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
                                "--assume: " + Names.quote(token) + " is not a literal over the variables 1.." + count);
                    }
                    return Integer.parseInt(token);
                })
                .toArray();
    }
}
