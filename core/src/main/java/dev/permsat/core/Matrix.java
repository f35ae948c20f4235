package dev.permsat.core;

import dev.permsat.core.internal.base.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix of exact numbers. It stores only its non-zero entries, in compressed sparse row (CSR) form.
 *
 * <p>Rows and columns count from 0. The non-zero entries are numbered from 0 in row-major order, so row {@code i} holds
 * the entries from {@code rowStart(i)} up to, but not including, {@code rowStart(i + 1)}.
 */
public final class Matrix {
    private final int columns;
    private final int[] rowStart;
    private final int[] column;
    private final Rational[] value;

    private Matrix(int columns, int[] rowStart, int[] column, Rational[] value) {
        this.columns = columns;
        this.rowStart = rowStart;
        this.column = column;
        this.value = value;
    }

    /** Copies an array of rows, which must be equally long. */
    public static Matrix of(long[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        Builder builder = builder(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns) {
                throw new IllegalArgumentException(
                        "row " + i + " has " + rows[i].length + " entries, but row 0 has " + columns);
            }
            for (int j = 0; j < columns; j++) {
                builder.set(i, j, rows[i][j] == 1 ? Rational.ONE : Rational.of(rows[i][j]));
            }
        }
        return builder.build();
    }

    /** Returns a builder for a matrix of this shape, with all entries zero at first. */
    public static Builder builder(int rows, int columns) {
        return new Builder(rows, columns);
    }

    /** Returns the number of rows. */
    public int rows() {
        return rowStart.length - 1;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns the number of non-zero entries. */
    public int entries() {
        return column.length;
    }

    /** Returns the number of non-zero entries in the rows before {@code row}, which may be from 0 to {@code rows()}. */
    public int rowStart(int row) {
        return rowStart[row];
    }

    /** Returns the column of the non-zero entry with this number. */
    public int column(int entry) {
        return column[entry];
    }

    /** Returns the value of the non-zero entry with this number. */
    public Rational value(int entry) {
        return value[entry];
    }

    /** Returns the value at a position, which may be zero. It takes a binary search of the row. */
    public Rational get(int row, int column) {
        Objects.checkIndex(column, columns);
        int entry = Arrays.binarySearch(this.column, rowStart[row], rowStart[row + 1], column);
        return entry < 0 ? Rational.ZERO : value[entry];
    }

    /** Returns the columns in which a row is not zero, ascending. */
    public int[] support(int row) {
        return Arrays.copyOfRange(column, rowStart[row], rowStart[row + 1]);
    }

    /** Returns this matrix with every non-zero entry replaced by 1. */
    public Matrix pattern() {
        Rational[] ones = new Rational[entries()];
        Arrays.fill(ones, Rational.ONE);
        return new Matrix(columns, rowStart, column, ones);
    }

    /**
     * Returns a matrix of this shape with another value, which may be 0, for each entry. The function gets the row and
     * the column.
     */
    public Matrix withValues(BiFunction<Integer, Integer, Rational> values) {
        Builder other = builder(rows(), columns());
        for (int i = 0; i < rows(); i++) {
            for (int j : support(i)) {
                other.set(i, j, values.apply(i, j));
            }
        }
        return other.build();
    }

    /** Returns whether no entry is negative. */
    public boolean isNonNegative() {
        return IntStream.range(0, entries()).allMatch(entry -> value(entry).signum() > 0);
    }

    /** Returns the transpose of this matrix. */
    public Matrix transpose() {
        int[] start = new int[columns + 1];
        for (int j : column) {
            start[j + 1]++;
        }
        for (int j = 0; j < columns; j++) {
            start[j + 1] += start[j];
        }
        int[] next = start.clone();
        int[] rowOf = new int[entries()];
        Rational[] values = new Rational[entries()];
        for (int i = 0; i < rows(); i++) {
            for (int entry = rowStart[i]; entry < rowStart[i + 1]; entry++) {
                int place = next[column[entry]]++;
                rowOf[place] = i;
                values[place] = value[entry];
            }
        }
        return new Matrix(rows(), start, rowOf, values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && columns == that.columns
                && Arrays.equals(rowStart, that.rowStart)
                && Arrays.equals(column, that.column)
                && Arrays.equals(value, that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, Arrays.hashCode(rowStart), Arrays.hashCode(column), Arrays.hashCode(value));
    }

    @Override
    public String toString() {
        return rows() + " x " + columns + " matrix with " + entries() + " entries";
    }

    /** Collects entries in any order. */
    public static final class Builder {
        private final int rows;
        private final int columns;
        private final IntList rowOf = new IntList();
        private final IntList columnOf = new IntList();
        private final List<Rational> values = new ArrayList<>();

        private Builder(int rows, int columns) {
            if (rows < 0 || columns < 0) {
                throw new IllegalArgumentException("negative size " + rows + " x " + columns);
            }
            this.rows = rows;
            this.columns = columns;
        }

        /** Sets an entry. A value of zero is ignored, and a position may be given a non-zero value only once. */
        public Builder set(int row, int column, Rational value) {
            Objects.checkIndex(row, rows);
            Objects.checkIndex(column, columns);
            if (value.signum() != 0) {
                rowOf.add(row);
                columnOf.add(column);
                values.add(value);
            }
            return this;
        }

        /**
         * Returns the matrix.
         *
         * @throws IllegalArgumentException if an entry was set twice
         */
        public Matrix build() {
            int[] start = new int[rows + 1];
            for (int k = 0; k < values.size(); k++) {
                start[rowOf.get(k) + 1]++;
            }
            for (int i = 0; i < rows; i++) {
                start[i + 1] += start[i];
            }
            int[] next = start.clone();
            // A key holds the column above the index of the value, so sorting a row's keys orders it by column.
            long[] keys = new long[values.size()];
            for (int k = 0; k < keys.length; k++) {
                keys[next[rowOf.get(k)]++] = (long) columnOf.get(k) << 32 | k;
            }
            int[] column = new int[keys.length];
            Rational[] value = new Rational[keys.length];
            for (int i = 0; i < rows; i++) {
                Arrays.sort(keys, start[i], start[i + 1]);
                for (int entry = start[i]; entry < start[i + 1]; entry++) {
                    column[entry] = (int) (keys[entry] >>> 32);
                    value[entry] = values.get((int) keys[entry]);
                    if (entry > start[i] && column[entry] == column[entry - 1]) {
                        throw new IllegalArgumentException("entry (" + i + ", " + column[entry] + ") is set twice");
                    }
                }
            }
            return new Matrix(columns, start, column, value);
        }
    }
}
