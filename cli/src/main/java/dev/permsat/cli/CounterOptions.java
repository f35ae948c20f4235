package dev.permsat.cli;

import dev.permsat.core.internal.text.Sink;
import dev.permsat.counters.ModelCounter;
import dev.permsat.reconciler.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a command that runs counters in its own process: {@code --define-counter} and {@code --keep}. */
final class CounterOptions extends DefineCounterOption {
    @Written
    @Option(
            names = "--keep",
            paramLabel = "DIR",
            order = 701,
            description = "Save the formula, command line and output of each external run.")
    private @Nullable Path keep;

    /**
     * Does some work with the named counter. If a proof file is given, the counter must be {@code ddnnf} or
     * {@code certified}, and the work is done with a certifying counter that writes its proof there.
     */
    <T> T with(Catalog catalog, String name, @Nullable String proof, Sink sink, Function<ModelCounter, T> work)
            throws IOException {
        if (proof == null) {
            return work.apply(extend(catalog).installedCounter(name));
        }
        if (!Set.of("ddnnf", "certified").contains(name)) {
            throw new IllegalArgumentException("--proof is for --counter ddnnf or certified");
        }
        if (proof.equals(Sink.STANDARD)) {
            throw new IllegalArgumentException("--proof needs a file, because the result goes to standard output");
        }
        // The file appears only once the work has succeeded, and so the proof has been checked.
        List<T> result = new ArrayList<>();
        sink.write(proof, out -> result.add(work.apply(ModelCounter.certified(out))));
        return result.get(0);
    }

    @Override
    Catalog extend(Catalog catalog) throws IOException {
        if (keep == null) {
            return super.extend(catalog);
        }
        Sink.createFolder(keep);
        return super.extend(catalog).keepingIn(keep);
    }
}
