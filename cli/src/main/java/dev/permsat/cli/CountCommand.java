package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Input;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.counters.CompetitionOutput;
import dev.permsat.counters.ModelCounter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code count}: prints the model count of a formula or a circuit. */
@Command(
        name = "count",
        description = "Print the exact model count of a CNF or a d-DNNF circuit.",
        footer = "  permsat encode examples/c20.mtx | permsat count - --assume 1")
final class CountCommand extends QueryCommand {
    /** A model count, and its formula unless the input was a circuit. */
    private record Count(Rational value, Optional<DimacsFile> formula) {}

    @Option(names = "--counter", paramLabel = "NAME", description = "Default: ddnnf.")
    private String counterName = "ddnnf";

    @Option(names = "--format", paramLabel = "NAME", description = "plain (the default), or competition.")
    private String format = "plain";

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    @Option(names = "--proof", paramLabel = "FILE", description = "Certify the count, and save the SCPOG proof.")
    private @Nullable String proof;

    @Mixin
    private CounterOptions counters;

    @Override
    Exit run(Budget budget) throws IOException {
        boolean competition = Messages.require("format", format, List.of("plain", "competition"))
                .equals("competition");
        if (proof != null && assumes()) {
            throw new IllegalArgumentException(
                    "a proof is of the formula as it is in its file, so --proof does not go with --assume");
        }

        long start = System.nanoTime();
        Count result = counters.with(
                catalog(), counterName, proof, sink(List.of(file)), counter -> count(source(file), counter, budget));
        if (json) {
            println(new Json()
                    .put("input", file)
                    .put("counter", proof == null ? counterName : "certified")
                    .put(
                            "type",
                            result.formula
                                    .map(read -> DimacsWriter.problemType(read.cnf()))
                                    .orElse("mc"))
                    .put("count", result.value)
                    .seconds((System.nanoTime() - start) / 1e9));
        } else {
            println(competition ? CompetitionOutput.of(result.value, result.formula, budget) : result.value);
        }
        return Exit.OK;
    }

    private Count count(Input input, ModelCounter counter, Budget budget) {
        if (input.isCircuit()) {
            if (!counter.name().equals("ddnnf")) {
                throw new IllegalArgumentException(
                        "--counter and --proof are for a formula, and " + input.name() + " is a circuit");
            }
            return new Count(Rational.of(circuit(input, budget).count(budget)), Optional.empty());
        }
        DimacsFile formula = formula(input);
        try {
            return new Count(counter.count(formula.cnf(), budget), Optional.of(formula));
        } catch (ProgramException e) {
            throw new ProgramException(counter.name() + ": " + e.getMessage());
        }
    }
}
