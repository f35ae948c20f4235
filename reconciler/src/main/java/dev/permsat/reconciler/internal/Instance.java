package dev.permsat.reconciler.internal;

import dev.permsat.core.Cnf;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.Format;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import java.util.Optional;

/** Something to count, just as it was read. */
public sealed interface Instance {
    /** Reads a matrix or a formula, whichever the input is. */
    static Instance read(Lines lines, ReadOptions options) {
        if (Format.of(lines, options).isMatrix()) {
            return new OfMatrix(Format.readMatrix(lines, options));
        }
        DimacsReader.Result file = DimacsReader.read(lines, options);
        return new OfCnf(file.cnf(), file.claim());
    }

    /**
     * A permanent.
     *
     * @param matrix whose permanent is wanted
     */
    record OfMatrix(Matrix matrix) implements Instance {}

    /**
     * A model count.
     *
     * @param cnf the problem
     * @param claim the count that its file states
     */
    record OfCnf(Cnf cnf, Optional<Rational> claim) implements Instance {}
}
