package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Input;
import dev.permsat.core.LabelledMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.VariableNames;
import dev.permsat.core.internal.text.Csv;
import dev.permsat.counters.CompiledFormula;
import dev.permsat.rysersadd.Permanent;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import picocli.CommandLine.Command;

/**
 * The command {@code marginals}: prints the count of the models with each variable true, or of the matchings through
 * each entry.
 */
@Command(
        name = "marginals",
        description = "Print as CSV the models with each variable true, or the matchings through each entry.",
        footer = "  permsat marginals examples/c20.mtx")
final class MarginalsCommand extends ListingCommand {
    @Override
    Exit run(Budget budget) throws IOException {
        Input input = source(file);
        if (input.isMatrix()) {
            LabelledMatrix listed = listed(input);
            print(listed, Permanent.marginals(listed.matrix(), budget));
        } else {
            CompiledFormula formula = compiled(input, budget);
            print(formula.marginals(budget), names(formula));
        }
        return Exit.OK;
    }

    private void print(Map<Integer, Rational> byVariable, VariableNames names) throws IOException {
        Writer out = terminal().out().append("variable,count\n");
        for (Map.Entry<Integer, Rational> marginal : byVariable.entrySet()) {
            out.write(Csv.line(names.label(marginal.getKey()), marginal.getValue()));
        }
    }

    private void print(LabelledMatrix listed, Matrix marginals) throws IOException {
        Matrix matrix = listed.matrix();
        Writer out = terminal().out().append("row,column,count\n");
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j : matrix.support(i)) {
                out.write(Csv.line(listed.row(i), listed.column(j), marginals.get(i, j)));
            }
        }
    }
}
