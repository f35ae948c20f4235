package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Names;
import dev.permsat.reconciler.internal.Query;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--proof", paramLabel = "FILE", description = "Certify the count, and save the SCPOG proof.")
    private @Nullable String proof;

    @Mixin
    private CounterOptions counters;

    @Override
    Exit run(Budget budget) throws IOException {
        boolean competition =
                Names.require("format", format, List.of("plain", "competition")).equals("competition");
        if (proof != null && !query().assumed().isEmpty()) {
            throw new IllegalArgumentException(
                    "a proof is of the formula as it is in its file, so --proof does not go with --assume");
        }

        long start = System.nanoTime();
        Query.Count result = counters.with(
                catalog(), counterName, proof, sink(List.of(file)), counter -> query().count(counter, budget));
        if (json) {
            terminal()
                    .println(new Json()
                            .put("input", file)
                            .put("counter", proof == null ? counterName : "certified")
                            .put("type", result.type())
                            .put("count", result.value())
                            .seconds((System.nanoTime() - start) / 1e9)
                            .toString());
        } else {
            terminal()
                    .println(
                            competition
                                    ? result.competition().get()
                                    : result.value().toString());
        }
        return Exit.OK;
    }
}
