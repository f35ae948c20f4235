package dev.permsat.cli;

import dev.permsat.core.internal.format.Format;
import dev.permsat.core.internal.format.ReadOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read an input. */
final class InputOptions {
    @Option(names = "--pattern", order = 800, description = "Read every non-zero entry of a matrix as 1.")
    private boolean pattern;

    @Option(
            names = "--lenient",
            order = 801,
            description = "Accept a CNF with more or fewer clauses than its header says.")
    private boolean lenient;

    @Option(
            names = "--input-format",
            paramLabel = "NAME",
            order = 802,
            description =
                    "edges, for a bipartite edge list; or grid, matrix-market or rutherford-boeing. Default: by content.")
    private @Nullable String format;

    ReadOptions options(Terminal terminal) {
        return new ReadOptions(
                pattern,
                lenient,
                Optional.ofNullable(format).map(Format::named),
                warning -> terminal.report("permsat: warning: " + warning));
    }
}
