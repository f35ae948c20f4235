package dev.permsat.cli;

import dev.permsat.core.internal.format.ReadOptions;
import java.util.Optional;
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

    ReadOptions options(Terminal terminal) {
        return new ReadOptions(
                pattern, lenient, Optional.empty(), warning -> terminal.report("permsat: warning: " + warning));
    }
}
