package dev.permsat.reconciler;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Input;
import dev.permsat.core.Rational;
import java.util.Optional;

/** An input of a check, exactly as it was read: a real matrix, a complex matrix or a formula. It is immutable. */
public abstract sealed class Instance {
    private final Object content;
    private final int size;
    private final int items;

    private Instance(Object content, int size, int items) {
        this.content = content;
        this.size = size;
        this.items = items;
    }

    /**
     * Reads a real matrix or a formula, whichever the input holds.
     *
     * @throws dev.permsat.core.InputException if it holds neither, or has complex entries
     */
    public static Instance readReal(Input input) {
        return input.isMatrix() ? new OfMatrix(ComplexMatrix.of(input.matrix())) : read(input);
    }

    /** Reads a formula or a matrix, which may be complex. */
    static Instance read(Input input) {
        if (input.isMatrix()) {
            return new OfMatrix(input.complexMatrix());
        }
        DimacsFile file = input.dimacs();
        return new OfCnf(file.cnf(), file.claim().map(Complex::real));
    }

    /** Returns the length of a matrix's longer side, or the number of a formula's variables. */
    public int size() {
        return size;
    }

    /** Returns about how many non-zero entries a matrix has, or the number of a formula's variables. */
    int items() {
        return items;
    }

    /** Returns the kind and the dimensions of the input, in one line. */
    boolean isRealMatrix() {
        return this instanceof OfMatrix given && given.matrix.isReal();
    }

    @Override
    public String toString() {
        return content.toString();
    }

    /** A matrix, real or complex, whose permanent is wanted. */
    static final class OfMatrix extends Instance {
        final ComplexMatrix matrix;

        OfMatrix(ComplexMatrix matrix) {
            super(
                    matrix,
                    Math.max(matrix.rows(), matrix.columns()),
                    Math.max(matrix.real().entries(), matrix.imaginary().entries()));
            this.matrix = matrix;
        }
    }

    /** A formula, whose model count is wanted. */
    static final class OfCnf extends Instance {
        final Cnf cnf;

        /** The count that a comment in the formula's file states, if there is one. */
        final Optional<Rational> claim;

        OfCnf(Cnf cnf, Optional<Rational> claim) {
            super(cnf, cnf.variables(), cnf.variables());
            this.cnf = cnf;
            this.claim = claim;
        }
    }
}
