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
            description =
                    "Accept a CNF with more or fewer clauses than its header says, a header without numbers, and comments that are not understood.")
    private boolean lenient;

    @Option(
            names = "--input-format",
            paramLabel = "NAME",
            order = 802,
            description =
                    "grid, if all numbers are entries; edges, for a bipartite edge list; digits, for rows such as 0110; dimacs, for clauses without a header; or matrix-market, rutherford-boeing, npy, octave, maple or superman. Default: by content.")
    private @Nullable String format;

    @Option(
            names = "--skip-rows",
            paramLabel = "N",
            order = 803,
            converter = LimitOptions.Positive.class,
            description = "The first N lines of a grid or an edge list, comments aside, are no entries.")
    private int skippedRows;

    @Option(
            names = "--skip-columns",
            paramLabel = "N",
            order = 804,
            converter = LimitOptions.Positive.class,
            description = "The first N cells of each row of a grid or an edge list are no entries.")
    private int skippedColumns;

    Source source(String file, Terminal terminal) {
        ReadOptions options = ReadOptions.of(
                pattern, lenient, format, skippedRows, skippedColumns, remark -> terminal.report("permsat: " + remark));
        return file.equals(Sink.STANDARD)
                ? new Source("standard input", terminal::in, options)
                : Source.of(Path.of(file), options);
    }
}
