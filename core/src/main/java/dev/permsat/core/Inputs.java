package dev.permsat.core;

import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import java.nio.file.Path;

/** Reads matrices and formulas. The format, compression and character set are detected from the content. */
public final class Inputs {
    private Inputs() {}

    /**
     * Reads a matrix exactly.
     *
     * @throws InputException if the file is missing, malformed or not a real matrix
     */
    public static Matrix readMatrix(Path file) {
        return Source.of(file, ReadOptions.STRICT).matrix();
    }

    /**
     * Reads a DIMACS formula, with its projection and weights.
     *
     * @throws InputException if the file is missing, malformed or not a formula
     */
    public static Cnf readCnf(Path file) {
        return Source.of(file, ReadOptions.STRICT).cnf();
    }

    /** As {@link #readMatrix}, with entries that may be complex. */
    public static ComplexMatrix readComplexMatrix(Path file) {
        return Source.of(file, ReadOptions.STRICT).complexMatrix();
    }
}
