package dev.permsat.experiments.internal.bench;

import dev.permsat.core.internal.format.ReadOptions;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The key that identifies a benchmark run. A result file holds at most one line for each setup.
 *
 * @param input the name of the input file
 * @param sha256 the hash of its bytes
 * @param reading the flags by which it is read, such as {@code --pattern}
 * @param route the name of the route, with its options
 * @param definition the user's {@link RouteDefinitions} that the route needs, which may be none
 * @param repeat the number of the repetition, from 1
 * @param timeoutSeconds the time limit on solving
 * @param memoryBytes the memory limit
 * @param threads the number of threads, unless the route has the option {@code threads}
 */
public record Setup(
        String input,
        String sha256,
        List<String> reading,
        String route,
        String definition,
        int repeat,
        double timeoutSeconds,
        long memoryBytes,
        int threads)
        implements Serializable {
    public Setup {
        reading = List.copyOf(reading);
        Stream.of(input, sha256, route, definition).forEach(Objects::requireNonNull);
    }

    /** Returns what tells inputs apart in a report: a file that was changed, or is read in another way, is another. */
    public String inputKey() {
        return content() + " " + input;
    }

    /**
     * Returns a key for the problem that was counted, whatever its file is called: the hash, and the flags that change
     * its meaning.
     */
    public String content() {
        return sha256
                + (reading.contains(ReadOptions.PATTERN) ? " pattern" : "")
                + (ReadOptions.ofFlags(reading).isLiteral() ? reading : "");
    }
}
