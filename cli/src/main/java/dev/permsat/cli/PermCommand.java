package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.Format;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.add.AddEngine;
import dev.permsat.rysersadd.internal.add.AddStatistics;
import dev.permsat.rysersadd.internal.add.Drawing;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "perm",
        description = "Print the exact permanent of each matrix.",
        footer = "  permsat perm examples/c20.mtx --engine add --stats")
final class PermCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "MATRIX", description = "A matrix; - is standard input.")
    private List<String> files;

    @Option(names = "--engine", paramLabel = "NAME", description = "gray or add.")
    private String engineName = "add";

    @Option(names = "--json", description = "Print one line of JSON for each matrix.")
    private boolean json;

    @Option(names = "--stats", order = 110, description = "For add: print diagram sizes and times on standard error.")
    private boolean stats;

    @Option(
            names = "--dot",
            paramLabel = "FILE",
            order = 111,
            description = "For add: draw the diagrams of one small matrix, for Graphviz.")
    private @Nullable String dot;

    @Mixin
    private PlanOptions plan;

    @Mixin
    private InputOptions input;

    @Mixin
    private LimitOptions limits;

    @Override
    Exit run() throws IOException {
        Engine engine = catalog().engine(engineName, plan.options());
        if ((stats || dot != null) && !(engine instanceof AddEngine)) {
            throw new IllegalArgumentException("--stats and --dot are for the engine 'add'");
        }
        if (dot != null && files.size() > 1) {
            throw new IllegalArgumentException("--dot draws one matrix at a time");
        }
        return forEach(files, file -> {
            Matrix matrix = read(file, lines -> Format.readMatrix(lines, input.options(terminal())));
            Budget budget = limits.budget(terminal());
            if (dot != null) {
                requireDistinct(dot, file);
                String drawing = Drawing.of(matrix, plan.options(), budget);
                write(dot, out -> out.write(drawing));
            }
            long start = System.nanoTime();
            Rational value = stats ? measure((AddEngine) engine, matrix, budget) : engine.permanent(matrix, budget);
            if (json) {
                terminal()
                        .println(new Json()
                                .put("input", file)
                                .put("engine", engine.name())
                                .put("count", value)
                                .seconds((System.nanoTime() - start) / 1e9)
                                .toString());
            } else if (!STANDARD_STREAM.equals(dot)) {
                terminal().println(value + (files.size() > 1 ? "\t" + file : ""));
            }
            return Exit.OK;
        });
    }

    private Rational measure(AddEngine engine, Matrix matrix, Budget budget) {
        AddStatistics statistics = engine.measure(matrix, budget);
        terminal().report(StatisticsView.text(statistics));
        return statistics.permanent();
    }
}
