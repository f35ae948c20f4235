package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.CompetitionOutput;
import dev.permsat.counters.internal.sat.SatSolver;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "count",
        description = "Print the exact model count of a CNF or a d-DNNF circuit.",
        footer = "  permsat encode examples/c20.mtx | permsat count - --assume 1")
final class CountCommand extends QueryCommand {
    @Option(names = "--counter", paramLabel = "NAME", description = "Default: ddnnf.")
    private String counterName = "ddnnf";

    @Option(names = "--format", paramLabel = "NAME", description = "plain (the default), or competition.")
    private String format = "plain";

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    @Mixin
    private CounterOptions counters;

    private record Result(Rational count, String type, String statedType, BooleanSupplier satisfiable) {}

    @Override
    Exit run(Budget budget) throws IOException {
        boolean competition =
                Names.require("format", format, List.of("plain", "competition")).equals("competition");
        ModelCounter counter = counters.extend(catalog()).installedCounter(counterName);

        long start = System.nanoTime();
        Result result = read(
                file,
                lines -> isCircuit(lines) ? ofCircuit(lines, budget) : ofFormula(formula(lines), counter, budget));
        if (json) {
            terminal()
                    .println(new Json()
                            .put("input", file)
                            .put("counter", counter.name())
                            .put("type", result.type)
                            .put("count", result.count)
                            .seconds((System.nanoTime() - start) / 1e9)
                            .toString());
        } else {
            terminal()
                    .println(
                            competition
                                    ? CompetitionOutput.of(
                                            result.count, result.statedType, result.satisfiable.getAsBoolean())
                                    : result.count.toString());
        }
        return Exit.OK;
    }

    private Result ofCircuit(Lines lines, Budget budget) {
        if (!counterName.equals("ddnnf")) {
            throw new IllegalArgumentException("--counter is for a formula, and " + lines.name() + " is a circuit");
        }
        Rational count = evaluate(lines, budget).total();
        return new Result(count, "mc", "mc", () -> count.signum() != 0);
    }

    private static Result ofFormula(DimacsReader.Result formula, ModelCounter counter, Budget budget) {
        Cnf cnf = formula.cnf();
        Rational count;
        try {
            count = counter.count(cnf, budget);
        } catch (ProgramException e) {
            throw new ProgramException(counter.name() + ": " + e.getMessage());
        }
        // Weights can make the count zero where there are models.
        return new Result(
                count,
                DimacsWriter.problemType(cnf),
                formula.type(),
                () -> count.signum() != 0 || (cnf.isWeighted() && new SatSolver(cnf, budget).solve(0) != null));
    }
}
