package dev.permsat.core.internal.text;

/**
 * Limits on the sizes that an input may have or declare. Each is far above real use, and is checked before memory is
 * allocated for that size.
 */
public final class InputLimits {
    public static final int MATRIX_ORDER = 10_000_000;
    public static final int VARIABLES = 50_000_000;
    /** The most entries, clauses or circuit nodes. */
    public static final int ITEMS = 1_000_000_000;

    public static final int EXPONENT = 10_000;

    /** The most characters in a line. One that lists the most variables, as a projection or a node may, fits twice. */
    public static final int LINE_LENGTH = 1 << 30;

    /** About the most characters without a blank, as in a number, or in a binary file that was given by mistake. */
    public static final int WORD_LENGTH = 32 << 20;

    public static final long UNPACKED_BYTES = 8L << 30;

    /** Up to this unpacked size, a compressed input may have any compression ratio. */
    public static final long FREELY_UNPACKED_BYTES = 8 << 20;

    /** The highest ratio of unpacked to compressed size for a larger input. */
    public static final long COMPRESSION_RATIO = 200;

    private InputLimits() {}
}
