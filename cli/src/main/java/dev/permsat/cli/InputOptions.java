package dev.permsat.cli;

import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.text.Sink;
import java.nio.file.Path;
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

    Source source(String file, Terminal terminal) {
        ReadOptions options =
                ReadOptions.of(pattern, lenient, format, warning -> terminal.report("permsat: warning: " + warning));
        return file.equals(Sink.STANDARD)
                ? new Source("standard input", terminal::in, options)
                : Source.of(Path.of(file), options);
    }
}
