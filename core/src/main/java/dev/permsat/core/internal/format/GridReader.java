package dev.permsat.core.internal.format;

import dev.permsat.core.Matrix;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.List;

/** Reads a table of numbers, a row to a line, as people type it and as spreadsheets, NumPy, pandas and R save it. */
final class GridReader {
    private GridReader() {}

    /** A {@code literal} grid is one that the user has vouched for: what looks like a number in it is an entry. */
    static Matrix read(Lines lines, boolean literal) {
        List<Line> data = Cells.dataLines(lines);
        if (data.isEmpty()) {
            throw lines.errorAtEnd("the file holds no numbers");
        }
        if (NestedListReader.accepts(data)) {
            return NestedListReader.read(data);
        }
        Cells cells = Cells.of(data);
        Margins margins = Margins.of(data, cells, literal);
        if (!literal && margins.width() == 1 && areRowsOfDigits(margins.body())) {
            return readDigits(margins.body());
        }
        CellValues values = new CellValues(cells.usesSemicolons());
        RowCollector matrix = new RowCollector();
        for (Line line : margins.body()) {
            List<String> row = cells.split(line);
            for (int k = margins.left(); k < row.size() - margins.right(); k++) {
                matrix.add(values.read(row.get(k), line, k + 1));
            }
            matrix.endRow(line);
        }
        return matrix.build();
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

    private static Matrix readDigits(List<Line> lines) {
        RowCollector matrix = new RowCollector();
        for (Line line : lines) {
            line.text().strip().chars().forEach(digit -> matrix.add(line.number(Character.toString(digit))));
            matrix.endRow(line);
        }
        return matrix.build();
    }
}
