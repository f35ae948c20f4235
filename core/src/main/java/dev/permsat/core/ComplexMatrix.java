package dev.permsat.core;

import java.util.stream.IntStream;

/**
 * An immutable matrix of exact complex numbers.
 *
 * @param real the real parts of the entries
 * @param imaginary the imaginary parts, in a matrix of the same shape
 */
public record ComplexMatrix(Matrix real, Matrix imaginary) {
    /**
     * Joins the real and the imaginary parts.
     *
     * @throws IllegalArgumentException if they differ in shape
     */
    public ComplexMatrix {
        if (real.rows() != imaginary.rows() || real.columns() != imaginary.columns()) {
            throw new IllegalArgumentException("the real and the imaginary parts differ in shape");
        }
    }

    /** Returns a real matrix as a complex one. */
    public static ComplexMatrix of(Matrix real) {
        return new ComplexMatrix(
                real, Matrix.builder(real.rows(), real.columns()).build());
    }

    /** Returns the number of rows. */
    public int rows() {
        return real.rows();
    }

    /** Returns the number of columns. */
    public int columns() {
        return real.columns();
    }

    /** Returns an entry. */
    public Complex get(int row, int column) {
        return new Complex(real.get(row, column), imaginary.get(row, column));
    }

    /** Returns the matrix with rows and columns exchanged. */
    public ComplexMatrix transpose() {
        return new ComplexMatrix(real.transpose(), imaginary.transpose());
    }

    /**
     * Returns a matrix whose non-zero entries are in the same places. That is cheaper than {@link #pattern} if it is
     * real.
     */
    public Matrix support() {
        return isReal() ? real : pattern();
    }

    /** Returns whether every imaginary part is zero. */
    public boolean isReal() {
        return imaginary.entries() == 0;
    }

    /** Returns the matrix with a 1 for every entry that is not zero. */
    public Matrix pattern() {
        if (isReal()) {
            return real.pattern();
        }
        Matrix.Builder pattern = Matrix.builder(rows(), columns());
        for (int i = 0; i < rows(); i++) {
            for (int j : IntStream.concat(IntStream.of(real.support(i)), IntStream.of(imaginary.support(i)))
                    .distinct()
                    .toArray()) {
                pattern.set(i, j, Rational.ONE);
            }
        }
        return pattern.build();
    }

    @Override
    public String toString() {
        return isReal() ? real.toString() : "complex " + pattern();
    }
}
