package dev.permsat.core.internal.format;

import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.text.Line;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a matrix in brackets, as Python, NumPy, JSON, Mathematica and MATLAB print it. A row is an inner list; in a
 * list that has none, a semicolon or the end of a line ends a row.
 */
final class NestedListReader {
    /** Perhaps an assignment, perhaps a constructor, then the bracket. R's column heading {@code [,1]} is none. */
    private static final Pattern OPENING = Pattern.compile(
            "\\s*+(?:[\\w\\[\\]]++\\s*+=\\s*+)?(?:[\\w.]++\\s*+\\(\\s*+|Complex[\\w{}]*+)?(?=[\\[{](?!,1]))");

    private static final Pattern TOKEN = Pattern.compile("[\\[\\]{},;]|[^\\[\\]{},;\\s]++");
    private static final Pattern CLOSING = Pattern.compile("\\s*+(,?\\s*+dtype=[\\w.]++)?\\)?[,;]?\\s*+");

    private final RowCollector matrix = new RowCollector();
    private final CellValues values = new CellValues(false);
    private int depth;
    private boolean nested;
    private boolean afterComma;

    private NestedListReader() {}

    static ComplexMatrix read(List<Line> lines) {
        NestedListReader reader = new NestedListReader();
        for (Line line : lines.subList(start(lines), lines.size())) {
            reader.read(line);
        }
        if (reader.depth > 0) {
            throw lines.get(lines.size() - 1).error("the file ends before the closing bracket");
        }
        return reader.matrix.build();
    }

    /** Returns how many lines of title stand before the list, or -1 if there is no list. */
    static int start(List<Line> lines) {
        if (OPENING.matcher(lines.get(0).text()).lookingAt()) {
            return 0;
        }
        boolean titled = Character.isLetter(lines.get(0).initial()) && lines.size() > 1;
        return titled
                        && OPENING.matcher(lines.get(1).text()).lookingAt()
                        && !lines.get(1).text().matches("\\s*\\[\\d+,].*")
                ? 1
                : -1;
    }

    private void read(Line line) {
        String text = line.text();
        Matcher token = TOKEN.matcher(text);
        if (depth == 0) {
            Matcher opening = OPENING.matcher(text);
            if (nested || !opening.lookingAt()) {
                requireClosing(line, 0);
                return;
            }
            token.region(opening.end(), text.length());
        }
        while (token.find()) {
            take(token.group(), line);
            if (depth == 0) {
                requireClosing(line, token.end());
                return;
            }
        }
        if (depth == 1) {
            endRow(line);
        }
    }

    private void take(String token, Line line) {
        switch (token) {
            case "[", "{" -> {
                if (++depth > 2 || matrix.column() > 0) {
                    throw line.error("a list stands where an entry should");
                }
                nested |= depth == 2;
            }
            case "]", "}" -> {
                if (depth-- == 2) {
                    matrix.endRow(line);
                } else {
                    endRow(line);
                }
            }
            case ";" -> {
                if (depth == 2) {
                    throw line.error("a semicolon stands within a row");
                }
                endRow(line);
            }
            case "," -> {
                if (afterComma || (depth == 2 && matrix.column() == 0)) {
                    values.read("", line, matrix.column() + 1);
                }
            }
            default -> {
                if (nested && depth == 1) {
                    throw line.error(Names.quote(token) + " stands where a row should");
                }
                // A list has no labels, so a unit is one.
                matrix.add(values.read(
                        ComplexCells.isBareUnit(token) ? "1" + token : Cells.unquoted(token),
                        line,
                        matrix.column() + 1));
            }
        }
        afterComma = token.equals(",");
    }

    private void endRow(Line line) {
        if (matrix.column() > 0) {
            matrix.endRow(line);
        }
    }

    private static void requireClosing(Line line, int from) {
        if (!CLOSING.matcher(line.text()).region(from, line.text().length()).matches()) {
            throw line.error(
                    "unexpected " + Names.quote(line.text().substring(from).strip()) + " after the closing bracket");
        }
    }
}
