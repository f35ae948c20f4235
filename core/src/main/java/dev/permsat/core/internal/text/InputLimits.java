package dev.permsat.core.internal.text;

/** What a file may claim. Each limit is far above real use, and is checked before anything is allocated for it. */
public final class InputLimits {
    public static final int MATRIX_ORDER = 10_000_000;
    public static final int VARIABLES = 50_000_000;
    public static final int ITEMS = 1_000_000_000;
    public static final int NUMBER_LENGTH = 10_000;
    public static final int EXPONENT = 10_000;
    public static final int LINE_LENGTH = 32 << 20;
    public static final long UNPACKED_BYTES = 8L << 30;

    /** Beyond this size, a compressed file may swell only so many times. */
    public static final long FREELY_UNPACKED_BYTES = 8 << 20;

    public static final long COMPRESSION_RATIO = 200;

    private InputLimits() {}
}
