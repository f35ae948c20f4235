package dev.permsat.core.internal.format;

import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads Maple's {@code Matrix(ROWS, COLUMNS, ENTRIES, OPTIONS)}, as it is typed and as {@code lprint} writes it. The
 * entries are a list of rows, one list of them all, or a set of equations {@code (i, j) = value}.
 */
final class MapleReader {
    /** The ring that Sage's constructor may take first, if it is one of numbers. Over GF(2) the permanent is another. */
    static final String RING = "(?:(?:ZZ|QQ|RR|CC|RDF|CDF|SR|AA|QQbar)\\s*+,\\s*+)?";

    private static final Pattern OPENING = Pattern.compile(
            "[\\s>]*+(?:\\w++\\s*+:?=\\s*+)?[Mm]atrix\\(\\s*+" + RING + "(\\d++)\\s*+,\\s*+(?:(\\d++)\\s*+,\\s*+)?");

    /** The constructor's options that change no entry. Others, such as {@code shape = [symmetric]}, are refused. */
    static final String OPTIONS =
            "(?:,\\s*+(?:datatype\\s*+=\\s*+\\w++(?:\\[\\d++])?|storage\\s*+=\\s*+(?:rectangular|sparse)|order\\s*+=\\s*+\\w++"
                    + "|shape\\s*+=\\s*+\\[\\s*+])\\s*+)*+";

    /** A comment, or a command with which a worksheet starts. */
    private static final Pattern PREAMBLE =
            Pattern.compile("[\\s>]*+(?:#.*|(?:(?:restart|with\\(\\w++\\))\\s*+[;:]\\s*+)++)");

    private static final Pattern EQUATION =
            Pattern.compile("\\s*+\\(\\s*+(\\d++)\\s*+,\\s*+(\\d++)\\s*+\\)\\s*+=([^,]++)(?:,|$)");

    private MapleReader() {}

    /** Returns whether an input starts with the constructor. It consumes nothing. */
    static boolean isAhead(Lines lines) {
        Line first = lines.peekPast(MapleReader::isPreamble);
        return first != null && OPENING.matcher(first.text()).lookingAt();
    }

    private static boolean isPreamble(Line line) {
        return PREAMBLE.matcher(line.text()).matches();
    }

    /** Reads the matrix. Maple breaks a long call anywhere, so the lines are joined, and errors name the first line. */
    static ComplexMatrix read(Lines lines) {
        List<Line> data = Cells.dataLines(lines).stream()
                .dropWhile(MapleReader::isPreamble)
                .toList();
        String text = data.stream()
                .map(Line::text)
                .collect(Collectors.joining("\n"))
                .replace("\\\n", "")
                .replace('\n', ' ');
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            throw lines.errorAtEnd("expected Maple's 'Matrix(ROWS, COLUMNS, ENTRIES)'");
        }
        Line line = data.get(0);
        int rows = number(line, opening.group(1), "number of rows", InputLimits.MATRIX_ORDER);
        String second = Objects.requireNonNullElse(opening.group(2), opening.group(1));
        int columns = number(line, second, "number of columns", InputLimits.MATRIX_ORDER);
        int end = closingBracket(line, text, opening.end());
        String after = text.substring(end + 1).strip();
        if (!after.matches(OPTIONS + "\\)\\s*+[;:]?")) {
            throw line.error(
                    "unexpected " + Messages.quote(after) + " after the entries; write them all, without options");
        }
        String list = text.substring(opening.end() + 1, end).strip();
        Entries entries = new Entries(line, rows, columns, Entries.Symmetry.GENERAL);
        CellValues values = new CellValues(false);
        if (text.charAt(end) == '}') {
            Matcher equation = EQUATION.matcher(list);
            for (int at = 0; at < list.length(); at = equation.end()) {
                if (!equation.region(at, list.length()).lookingAt()) {
                    throw line.error(
                            "expected '(ROW, COLUMN) = VALUE', but found " + Messages.quote(list.substring(at)));
                }
                int row = number(line, equation.group(1), "row", rows);
                int column = number(line, equation.group(2), "column", columns);
                entries.add(
                        line,
                        row - 1,
                        column - 1,
                        values.readInList(equation.group(3).strip(), line, column));
            }
            return entries.build();
        }
        boolean nested = list.startsWith("[") && list.endsWith("]");
        String[] lists =
                nested ? list.substring(1, list.length() - 1).split("]\\s*+,\\s*+\\[", -1) : new String[] {list};
        int at = 0;
        for (String row : lists) {
            String[] cells = row.split(",", -1);
            if ((nested && lists.length != rows) || cells.length != (nested ? columns : (long) rows * columns)) {
                throw line.error("the entries are not those of a " + rows + " x " + columns + " matrix");
            }
            for (String cell : cells) {
                entries.add(
                        line, at / columns, at % columns, values.readInList(cell.strip(), line, at++ % columns + 1));
            }
        }
        return entries.build();
    }

    private static int closingBracket(Line line, String text, int from) {
        int depth = 0;
        for (int at = from; at < text.length() && (depth > 0 || at == from); at++) {
            depth += "[{".indexOf(text.charAt(at)) >= 0 ? 1 : "]}".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0 && at > from) {
                return at;
            }
        }
        throw line.error("expected the entries in brackets after the size");
    }

    private static int number(Line line, String digits, String what, int most) {
        return line.withText(digits).tokens().integer(what, 1, most);
    }
}
