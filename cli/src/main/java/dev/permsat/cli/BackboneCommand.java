package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Input;
import dev.permsat.core.LimitException;
import dev.permsat.core.VariableNames;
import dev.permsat.counters.CompiledFormula;
import dev.permsat.counters.Formulas;
import java.util.Optional;
import picocli.CommandLine.Command;

/** The command {@code backbone}: prints the literals that hold in every model. */
@Command(
        name = "backbone",
        description = "Print the literals that hold in every model: the core and the dead features.",
        footer = "  permsat backbone examples/laptop.cnf --names")
final class BackboneCommand extends ListingCommand {
    @Override
    Exit run(Budget budget) {
        Input input = source(file);
        if (input.isCircuit()) {
            CompiledFormula circuit = compiled(input, budget);
            return print(circuit.backbone(budget), circuit.names());
        }
        DimacsFile formula = formula(input);
        return print(Formulas.backbone(formula, budget), formula.names());
    }

    private Exit print(Optional<int[]> backbone, VariableNames names) {
        println(line(
                backbone.orElseThrow(() -> new LimitException(
                        LimitException.Kind.REFUSED, file + ": there is no model, and so no backbone")),
                names));
        return Exit.OK;
    }
}
