package dev.permsat.cli;

import dev.permsat.core.internal.format.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that say how to read an input. */
final class InputOptions {
    @Option(names = "--pattern", order = 800, description = "Read every non-zero entry of a matrix as 1.")
    private boolean pattern;

    ReadOptions options(Terminal terminal) {
        return new ReadOptions(pattern);
    }
}
