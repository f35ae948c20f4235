package dev.permsat.cli;

import dev.permsat.core.internal.text.Sink;
import dev.permsat.reconciler.internal.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for the external counters that a command runs itself. */
final class CounterOptions extends Definitions {
    @Option(
            names = "--keep",
            paramLabel = "DIR",
            order = 701,
            description = "Save the formula, command line and output of each external run.")
    private @Nullable Path keep;

    @Override
    Catalog extend(Catalog catalog) throws IOException {
        if (keep == null) {
            return super.extend(catalog);
        }
        Sink.createFolder(keep);
        return super.extend(catalog).keepingIn(keep);
    }
}
