package dev.permsat.core.internal.format;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.IntList;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Reads a plain grid: a row to a line, its numbers separated by blanks. Lines that start with # are comments. */
final class GridReader {
    private GridReader() {}

    static Matrix read(Lines lines) {
        IntList places = new IntList();
        List<Rational> values = new ArrayList<>();
        int rows = 0;
        int columns = 0;
        for (Line line; (line = lines.next()) != null; ) {
            if (line.initial() == '#') {
                continue;
            }
            int column = 0;
            for (Tokens cells = line.tokens(); cells.hasNext(); column++) {
                Rational value = cells.number("entry");
                if (value.signum() != 0) {
                    places.add(rows);
                    places.add(column);
                    values.add(value);
                }
            }
            if (rows > 0 && column != columns) {
                throw line.error("this row has " + column + " entries, but the rows before it have " + columns);
            }
            columns = column;
            rows++;
        }
        if (rows == 0) {
            throw lines.errorAtEnd("the file holds no numbers");
        }
        Matrix.Builder matrix = Matrix.builder(rows, columns);
        for (int k = 0; k < values.size(); k++) {
            matrix.set(places.get(2 * k), places.get(2 * k + 1), values.get(k));
        }
        return matrix.build();
    }
}
