package dev.permsat.counters.internal.external;

import dev.permsat.core.LimitException;
import dev.permsat.core.internal.process.Programs;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where an external counter's program is on this machine, and what has been learnt by running it. All copies of one
 * {@link ExternalCounter} share an instance, so that nothing is probed twice.
 */
final class Installation {
    final String name;
    final Optional<Path> program;

    /** The real path of the file that does the counting. Counters with the same identity are one witness. */
    final String identity;

    /** Whether the user has said where the program is, so that its absence is worth reporting. */
    final boolean configured;

    final String adviceIfMissing;

    /**
     * For each kind of problem tried so far, such as {@code pmc}, whether the program counted its {@link Probe}
     * correctly.
     */
    final Map<String, Boolean> obeys = new ConcurrentHashMap<>();

    private final Function<Path, Dialect> dialectOf;
    private @Nullable Dialect dialect;

    Installation(
            String name,
            Optional<Path> program,
            Optional<Path> worker,
            boolean configured,
            String adviceIfMissing,
            Function<Path, Dialect> dialectOf) {
        this.name = name;
        this.program = program;
        this.identity = worker.map(Programs::canonical).orElse(name);
        this.configured = configured;
        this.adviceIfMissing = adviceIfMissing;
        this.dialectOf = dialectOf;
    }

    /** Returns the dialect. It is determined on first use, because that may take a run of the program. */
    synchronized Dialect dialect() {
        if (dialect == null) {
            dialect = dialectOf.apply(
                    program.orElseThrow(() -> new LimitException(LimitException.Kind.REFUSED, adviceIfMissing)));
        }
        return dialect;
    }
}
