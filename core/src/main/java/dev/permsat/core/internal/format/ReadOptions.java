package dev.permsat.core.internal.format;

/**
 * What the user has said about how to read an input.
 *
 * @param pattern every non-zero entry of a matrix is 1
 */
public record ReadOptions(boolean pattern) {
    public static final ReadOptions STRICT = new ReadOptions(false);
}
