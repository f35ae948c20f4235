package dev.permsat.counters.internal.external;

import dev.permsat.core.LimitException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A counter's program on this machine, if it is there, and what has been learnt about it. */
final class Installation {
    final String name;
    final Optional<Path> program;

    /** The file that does the counting, whatever names and links lead to it. */
    final String identity;

    /** Whether the user has asked for it, so that its absence is worth reporting. */
    final boolean configured;

    final String adviceIfMissing;

    /** By kind of problem, whether the program has been seen to count it right. */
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

    synchronized Dialect dialect() {
        if (dialect == null) {
            dialect = dialectOf.apply(
                    program.orElseThrow(() -> new LimitException(LimitException.Kind.REFUSED, adviceIfMissing)));
        }
        return dialect;
    }
}
