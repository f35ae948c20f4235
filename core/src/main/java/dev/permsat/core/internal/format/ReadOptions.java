package dev.permsat.core.internal.format;

import java.util.function.Consumer;

/**
 * What the user has said about how to read an input.
 *
 * @param pattern every non-zero entry of a matrix is 1
 * @param lenient a formula may have another number of clauses than its header says
 * @param warnings hears of what was accepted only so
 */
public record ReadOptions(boolean pattern, boolean lenient, Consumer<String> warnings) {
    public static final ReadOptions STRICT = new ReadOptions(false, false, warning -> {});
}
