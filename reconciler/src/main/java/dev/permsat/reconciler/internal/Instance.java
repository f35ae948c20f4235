package dev.permsat.reconciler.internal;

import dev.permsat.core.Cnf;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.Format;
import dev.permsat.core.internal.format.Source;
import java.util.Optional;

/** Something to count, just as it was read. */
public sealed interface Instance {
    /** Reads a matrix or a formula, whichever the input is. */
    static Instance read(Source source) {
        return source.read(lines -> {
            if (Format.of(lines, source.options()).isMatrix()) {
                return new OfMatrix(Format.readMatrix(lines, source.options()));
            }
            DimacsReader.Result file = DimacsReader.read(lines, source.options());
            return new OfCnf(file.cnf(), file.claim());
        });
    }

    /** Returns a matrix's order, or a formula's variables. */
    default int size() {
        return this instanceof OfMatrix given
                ? Math.max(given.matrix.rows(), given.matrix.columns())
                : ((OfCnf) this).cnf.variables();
    }

    default String describe() {
        return (this instanceof OfMatrix given ? given.matrix : ((OfCnf) this).cnf).toString();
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
