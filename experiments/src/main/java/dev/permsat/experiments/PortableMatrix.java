package dev.permsat.experiments;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A matrix in a form that can be sent to another machine, with the hash by which checkpoints know it.
 *
 * @param rows the number of rows
 * @param columns the number of columns
 * @param entries those that are not zero, in row-major order
 */
record PortableMatrix(int rows, int columns, List<Entry> entries) implements Serializable {
    record Entry(int row, int column, BigInteger numerator, BigInteger denominator) implements Serializable {
        Rational value() {
            return new Rational(numerator, denominator);
        }
    }

    static PortableMatrix of(Matrix matrix) {
        List<Entry> entries = IntStream.range(0, matrix.rows())
                .boxed()
                .flatMap(row -> IntStream.range(matrix.rowStart(row), matrix.rowStart(row + 1))
                        .mapToObj(entry -> new Entry(
                                row,
                                matrix.column(entry),
                                matrix.value(entry).numerator(),
                                matrix.value(entry).denominator())))
                .toList();
        return new PortableMatrix(matrix.rows(), matrix.columns(), entries);
    }

    Matrix matrix() {
        Matrix.Builder builder = Matrix.builder(rows, columns);
        entries.forEach(entry -> builder.set(entry.row, entry.column, entry.value()));
        return builder.build();
    }

    /**
     * Returns the SHA-256 of a text in the style of Matrix Market. Stored checkpoints hold this hash, so the text must
     * stay as it is, however matrices are written to files.
     */
    String hash() {
        boolean pattern = entries.stream().allMatch(entry -> entry.value().equals(Rational.ONE));
        boolean integer = entries.stream().allMatch(entry -> entry.value().isInteger());
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate "
                + (pattern ? "pattern" : integer ? "integer" : "real") + " general\n% permsat\n"
                + rows + " " + columns + " " + entries.size() + "\n");
        for (Entry entry : entries) {
            text.append((entry.row + 1) + " " + (entry.column + 1) + (pattern ? "" : " " + entry.value()) + "\n");
        }
        return DigestUtils.sha256Hex(text.toString());
    }
}
