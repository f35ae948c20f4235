package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.OutputFile;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.reconciler.internal.Matchings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import picocli.CommandLine.Command;

@Command(
        name = "marginals",
        description = "Print as CSV the models with each variable true, or the matchings through each entry.",
        footer = "  permsat marginals examples/c20.mtx")
final class MarginalsCommand extends QueryCommand {
    @Override
    Exit run(Budget budget) throws IOException {
        OutputFile.Content table = read(
                file,
                lines -> matrix(lines)
                        .map(matrix -> byEntry(matrix, budget))
                        .orElseGet(() -> byVariable(evaluate(lines, budget))));
        table.writeTo(terminal().out());
        return Exit.OK;
    }

    private static OutputFile.Content byVariable(Evaluation evaluation) {
        SortedMap<Integer, Rational> marginals = evaluation.marginals();
        return out -> {
            out.write("variable,count\n");
            for (Map.Entry<Integer, Rational> marginal : marginals.entrySet()) {
                out.write(marginal.getKey() + "," + marginal.getValue() + "\n");
            }
        };
    }

    private static OutputFile.Content byEntry(Matrix matrix, Budget budget) {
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
}
