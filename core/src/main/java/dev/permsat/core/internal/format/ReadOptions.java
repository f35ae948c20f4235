package dev.permsat.core.internal.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how to read an input.
 *
 * @param pattern every non-zero entry of a matrix is 1
 * @param lenient a formula may have another number of clauses than its header says
 * @param format if it is not to be detected
 * @param warnings hears of what was accepted only with a doubt
 */
public record ReadOptions(boolean pattern, boolean lenient, Optional<Format> format, Consumer<String> warnings) {
    public static final ReadOptions STRICT = new ReadOptions(false, false, Optional.empty(), warning -> {});
    public static final String PATTERN = "--pattern";
    public static final String LENIENT = "--lenient";
    public static final String INPUT_FORMAT = "--input-format";

    public static ReadOptions of(boolean pattern, boolean lenient, @Nullable String format, Consumer<String> warnings) {
        return new ReadOptions(pattern, lenient, Optional.ofNullable(format).map(Format::named), warnings);
    }

    /** The inverse of {@link #flags()}. Warnings are dropped. */
    public static ReadOptions ofFlags(List<String> flags) {
        int format = flags.indexOf(INPUT_FORMAT);
        return of(
                flags.contains(PATTERN),
                flags.contains(LENIENT),
                format < 0 ? null : flags.get(format + 1),
                STRICT.warnings);
    }

    /** Returns these options as they are written on the command line. */
    public List<String> flags() {
        return Stream.of(
                        pattern ? List.of(PATTERN) : List.<String>of(),
                        lenient ? List.of(LENIENT) : List.<String>of(),
                        format.map(given -> List.of(INPUT_FORMAT, given.toString()))
                                .orElse(List.of()))
                .flatMap(List::stream)
                .toList();
    }
}
