package dev.permsat.core.internal;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;

/** Collects the entries of a complex matrix, in any order. */
public final class Parts {
    private final Matrix.Builder real;
    private final Matrix.Builder imaginary;

    public Parts(int rows, int columns) {
        real = Matrix.builder(rows, columns);
        imaginary = Matrix.builder(rows, columns);
    }

    /** Returns the real matrix in which a number takes the place of i. */
    public static Matrix combined(ComplexMatrix matrix, Rational unit) {
        Matrix.Builder sum = Matrix.builder(matrix.rows(), matrix.columns());
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j : matrix.real().support(i)) {
                sum.set(
                        i,
                        j,
                        matrix.real().get(i, j).add(matrix.imaginary().get(i, j).multiply(unit)));
            }
            for (int j : matrix.imaginary().support(i)) {
                if (matrix.real().get(i, j).signum() == 0) {
                    sum.set(i, j, matrix.imaginary().get(i, j).multiply(unit));
                }
            }
        }
        return sum.build();
    }

    public void set(int row, int column, Complex value) {
        real.set(row, column, value.real());
        imaginary.set(row, column, value.imaginary());
    }

    public ComplexMatrix build() {
        return new ComplexMatrix(real.build(), imaginary.build());
    }
}
