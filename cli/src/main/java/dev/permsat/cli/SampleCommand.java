package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Input;
import dev.permsat.core.LabelledMatrix;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.counters.CompiledFormula;
import dev.permsat.encoders.Matchings;
import dev.permsat.rysersadd.Permanent;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code sample}: prints random models of a formula or a circuit, or random matchings of a matrix. */
@Command(
        name = "sample",
        description = "Print uniformly random models as literals, or matchings as each row's column.",
        footer = "  permsat sample examples/c20.mtx -n 5 --seed 7")
final class SampleCommand extends ListingCommand {
    @Option(
            names = {"-n", "--samples", "--count"},
            paramLabel = "N",
            converter = LimitOptions.Positive.class,
            description = "How many. Default: 1.")
    private int samples = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Override
    Exit run(Budget budget) throws IOException {
        if (!print(lines(source(file), budget).limit(samples))) {
            throw new LimitException(
                    LimitException.Kind.REFUSED, file + ": the count is 0, so there is nothing to sample");
        }
        return Exit.OK;
    }

    private Stream<String> lines(Input input, Budget budget) {
        if (input.isMatrix()) {
            LabelledMatrix listed = listed(input);
            Matrix matrix = listed.matrix();
            // A seed must keep giving the same samples, so a circuit gives them wherever it can within seconds.
            Optional<CompiledFormula> easy = !matrix.isNonNegative() || Matchings.isTooWide(matrix, budget)
                    ? Optional.empty()
                    : CompiledFormula.compileIfEasy(Matchings.formula(matrix, budget), budget);
            return easy.map(circuit -> circuit.samples(seed, budget).map(model -> Matchings.columns(matrix, model)))
                    .orElseGet(() -> Permanent.samples(matrix, seed, budget))
                    .map(columns -> line(columns, listed));
        }
        CompiledFormula formula = compiled(input, budget);
        return formula.samples(seed, budget).map(model -> line(model, formula));
    }
}
