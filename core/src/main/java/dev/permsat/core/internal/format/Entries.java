package dev.permsat.core.internal.format;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.text.Line;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the entries of a file that lists them by position, and mirrors them if the matrix has a symmetry. A position
 * given twice is refused, because some tools add such entries and others keep the last.
 */
final class Entries {
    /** What a stored entry says about its mirror image. */
    enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW,
        HERMITIAN;

        Complex mirror(Complex value) {
            return this == SYMMETRIC
                    ? value
                    : new Complex(
                            this == SKEW ? value.real().negate() : value.real(),
                            value.imaginary().negate());
        }
    }

    private final String file;
    private final Symmetry symmetry;
    private final ComplexMatrixBuilder builder;
    /** The row, column and line number of each entry. A mirrored entry is listed at its position below the diagonal. */
    private final IntList triples = new IntList();

    /** The first line of a Hermitian matrix with a diagonal entry that is not real. */
    private @Nullable Line notHermitian;

    Entries(Line header, int rows, int columns, Symmetry symmetry) {
        if (symmetry != Symmetry.GENERAL && rows != columns) {
            throw header.error("a symmetric matrix must be square, but this one is " + rows + " x " + columns);
        }
        this.file = header.file();
        this.symmetry = symmetry;
        this.builder = new ComplexMatrixBuilder(rows, columns);
    }

    /** Refuses a file that has an {@code extra} line after the last of the entries that its header promised. */
    static void requireNoMore(@Nullable Line extra, long promised) {
        if (extra != null) {
            throw extra.error("more entries than the " + promised + " that the header promises");
        }
    }

    void add(Line line, int row, int column, Complex value) {
        if (symmetry == Symmetry.SKEW && row == column && (value.real().signum() != 0 || !value.isReal())) {
            throw line.error("a skew-symmetric matrix has only zeros on its diagonal");
        }
        if (symmetry == Symmetry.HERMITIAN && row == column && !value.isReal() && notHermitian == null) {
            notHermitian = line;
        }
        builder.set(row, column, value);
        boolean mirrored = symmetry != Symmetry.GENERAL && row != column;
        if (mirrored) {
            builder.set(/* row= */ column, /* column= */ row, symmetry.mirror(value));
        }
        triples.add(mirrored ? Math.max(row, column) : row);
        triples.add(mirrored ? Math.min(row, column) : column);
        triples.add(line.number());
    }

    /** Builds a matrix that may be Hermitian, and warns if its diagonal says otherwise. */
    ComplexMatrix build(ReadOptions options) {
        if (notHermitian != null) {
            options.warn(
                    file,
                    "line " + notHermitian.number()
                            + ": a Hermitian matrix has a real diagonal, but this entry is not real; it is read as written");
        }
        return build();
    }

    ComplexMatrix build() {
        long[] sorted = new long[triples.size() / 3];
        Arrays.setAll(sorted, this::position);
        Arrays.sort(sorted);
        for (int k = 1; k < sorted.length; k++) {
            if (sorted[k] == sorted[k - 1]) {
                throw repeated(sorted[k]);
            }
        }
        return builder.build();
    }

    private long position(int entry) {
        return (long) triples.get(3 * entry) << 32 | triples.get(3 * entry + 1);
    }

    private InputException repeated(long position) {
        int[] lines = IntStream.range(0, triples.size() / 3)
                .filter(entry -> position(entry) == position)
                .map(entry -> triples.get(3 * entry + 2))
                .toArray();
        String entry = "entry (" + ((position >> 32) + 1) + ", " + ((int) position + 1) + ")";
        String mirror = symmetry == Symmetry.GENERAL ? "" : " or its mirror image";
        return new InputException(file, lines[1], entry + mirror + " was already given on line " + lines[0]);
    }
}
