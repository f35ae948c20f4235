package dev.permsat.cli;

import dev.permsat.reconciler.internal.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that asks something of a formula or a circuit, perhaps under assumptions. */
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

    final Query query() {
        return new Query(
                source(file),
                assumed,
                variables == null ? OptionalInt.empty() : OptionalInt.of(variables),
                Optional.ofNullable(cnfFile).map(this::source));
    }
}
