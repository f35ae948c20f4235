package dev.permsat.core.internal.format;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** Reads a table of numbers, a row to a line, as people type it and as spreadsheets, NumPy, pandas and R save it. */
final class GridReader {
    private GridReader() {}

    /** Where the user has named the format or the margins, what looks like a number within them is an entry. */
    static ComplexMatrix read(Lines lines, ReadOptions options) {
        List<Line> data = Cells.dataLines(lines);
        Printout printout = Printout.of(data.subList(Math.min(data.size(), options.skippedRows()), data.size()));
        if (printout.lines().isEmpty()) {
            throw lines.errorAtEnd("the file holds no numbers");
        }
        int titles = options.skippedColumns() > 0 ? -1 : NestedListReader.start(printout.lines());
        ComplexMatrix matrix;
        List<String> dropped = new ArrayList<>();
        if (titles >= 0) {
            matrix = NestedListReader.read(printout.lines());
            dropped.addAll(counted(titles, "line", " at the top"));
        } else {
            Cells cells = Cells.of(printout.lines());
            boolean literal = options.format().isPresent() || options.skips();
            Margins margins = Margins.of(printout.lines(), cells, options.skippedColumns(), literal);
            matrix = readTable(margins, cells, literal, options.format().isEmpty());
            dropped.addAll(counted(options.skippedRows() + margins.top(), "line", " at the top"));
            dropped.addAll(counted(margins.left(), "column", " of labels"));
        }
        if (!dropped.isEmpty() || matrix.rows() != matrix.columns()) {
            options.remarks()
                    .accept(lines.name() + ": read a " + matrix.rows() + " x " + matrix.columns() + " matrix"
                            + (dropped.isEmpty() ? "" : ", leaving out " + String.join(" and ", dropped)));
        }
        return printout.scale().equals(Rational.ONE)
                ? matrix
                : new ComplexMatrix(
                        scaled(matrix.real(), printout.scale()), scaled(matrix.imaginary(), printout.scale()));
    }

    private static ComplexMatrix readTable(Margins margins, Cells cells, boolean literal, boolean mayBeDigits) {
        // Each row is split when it is asked for, so that a large grid is not held as cells too.
        List<List<String>> rows = new AbstractList<>() {
            @Override
            public List<String> get(int index) {
                List<String> row = cells.split(margins.body().get(index));
                int end = Math.max(0, row.size() - margins.right());
                return row.subList(Math.min(margins.left(), end), end);
            }

            @Override
            public int size() {
                return margins.body().size();
            }
        };
        if (!literal) {
            OtherReadings.refuse(margins, rows);
        }
        if (mayBeDigits && margins.left() == 0 && rows.get(0).size() == 1 && areRowsOfDigits(margins.body())) {
            return readDigits(margins.body());
        }
        CellValues values = new CellValues(cells.usesSemicolons());
        RowCollector matrix = new RowCollector();
        for (int at = 0; at < rows.size(); at++) {
            Line line = margins.body().get(at);
            for (String cell : rows.get(at)) {
                matrix.add(values.read(cell, line, margins.left() + matrix.column() + 1));
            }
            if (matrix.column() == 0) {
                throw line.error("no entry is left of this row");
            }
            matrix.endRow(line);
        }
        return matrix.build();
    }

    private static List<String> counted(int count, String noun, String place) {
        return count == 0 ? List.of() : List.of(count + " " + noun + (count == 1 ? "" : "s") + place);
    }

    private static Matrix scaled(Matrix matrix, Rational scale) {
        Matrix.Builder scaled = Matrix.builder(matrix.rows(), matrix.columns());
        for (int i = 0; i < matrix.rows(); i++) {
            for (int entry = matrix.rowStart(i); entry < matrix.rowStart(i + 1); entry++) {
                scaled.set(i, matrix.column(entry), matrix.value(entry).multiply(scale));
            }
        }
        return scaled.build();
    }

    /** Tells rows such as 0110 from a single column of numbers. */
    private static boolean areRowsOfDigits(List<Line> lines) {
        List<String> rows = lines.stream().map(line -> line.text().strip()).toList();
        if (!rows.stream().allMatch(row -> row.matches("\\d++"))
                || rows.stream().allMatch(row -> row.length() == 1)) {
            return false;
        }
        if (rows.stream().anyMatch(row -> row.length() > 1 && row.startsWith("0"))
                || (rows.size() > 1 && rows.stream().allMatch(row -> row.matches("[01]++")))) {
            return true;
        }
        if (rows.stream().allMatch(row -> row.length() == rows.size())) {
            throw lines.get(0)
                    .error(
                            "these may be rows of digits or one column of numbers; put blanks between the entries, or give --input-format grid for the column");
        }
        return false;
    }

    private static ComplexMatrix readDigits(List<Line> lines) {
        RowCollector matrix = new RowCollector();
        for (Line line : lines) {
            line.text()
                    .strip()
                    .chars()
                    .forEach(digit -> matrix.add(Complex.of(line.number(Character.toString(digit)))));
            matrix.endRow(line);
        }
        return matrix.build();
    }
}
