package dev.permsat.core;

import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.Format;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import java.nio.file.Path;

/** Reads matrices and formulas. The format, compression and character set are detected from the content. */
public final class Inputs {
    private Inputs() {}

    /**
     * Reads a matrix exactly.
     *
     * @throws InputException if the file is missing, malformed or not a matrix
     */
    public static Matrix readMatrix(Path file) {
        try (Lines lines = Lines.open(file)) {
            return Format.readMatrix(lines, ReadOptions.STRICT);
        }
    }

    /**
     * Reads a DIMACS formula, with its projection and weights.
     *
     * @throws InputException if the file is missing, malformed or not a formula
     */
    public static Cnf readCnf(Path file) {
        try (Lines lines = Lines.open(file)) {
            return DimacsReader.read(lines, ReadOptions.STRICT).cnf();
        }
    }
}
