package dev.permsat.core.internal.format;

import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits the lines of a table into cells, by the delimiter that its lines show. */
final class Cells {
    private static final char BLANKS = ' ';

    private final char delimiter;

    private Cells(char delimiter) {
        this.delimiter = delimiter;
    }

    /** Reads the rest of an input, without comments, Markdown fences or Excel's {@code sep=} line. */
    static List<Line> dataLines(Lines lines) {
        List<Line> data = new ArrayList<>();
        for (Line line; (line = lines.next()) != null; ) {
            // A spreadsheet's #N/A or #DIV/0! is a cell without a value, and no comment.
            boolean comment = (line.initial() == '#' && !line.text().matches("\\s*#(N/A|[A-Z/0]+[!?]).*"))
                    || line.initial() == '%'
                    || line.text().startsWith("```");
            if (!comment && !(data.isEmpty() && line.text().matches("\"?sep=.\"?"))) {
                data.add(line);
            }
            if (data.size() > InputLimits.MATRIX_ORDER) {
                throw line.error("more lines than the limit of " + InputLimits.MATRIX_ORDER);
            }
        }
        return data;
    }

    /** Judges by the last line, because a title may hold any punctuation. */
    static Cells of(List<Line> lines) {
        String last = lines.get(lines.size() - 1)
                .text()
                .replaceAll("\"[^\"]*+\"", "q")
                .strip();
        if (last.indexOf(';') >= 0) {
            return new Cells(';');
        }
        // In "1,5 2,5" the commas are decimal: cutting at them would leave a blank between two digits.
        if (last.indexOf(',') >= 0
                && !Pattern.compile("\\d[ij]?[ \t]+[-+]?\\d").matcher(last).find()) {
            return new Cells(',');
        }
        return new Cells(
                last.indexOf('\t') >= 0
                                && !Pattern.compile("\\d +[-+]?\\d")
                                        .matcher(last)
                                        .find()
                        ? '\t'
                        : BLANKS);
    }

    boolean usesSemicolons() {
        return delimiter == ';';
    }

    boolean usesBlanks() {
        return delimiter == BLANKS;
    }

    /** Returns a line's cells, trimmed and without their quotes. */
    List<String> split(Line line) {
        String text = usesBlanks() ? line.text().strip() : line.text();
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : delimiter;
            quoted ^= c == '"';
            if (at == text.length() || (!quoted && (c == delimiter || (usesBlanks() && c == '\t')))) {
                if (at > start || !usesBlanks()) {
                    cells.add(unquoted(text.substring(start, at).strip()));
                }
                start = at + 1;
            }
        }
        return cells;
    }

    static String unquoted(String cell) {
        boolean quoted = cell.length() >= 2
                && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')
                && cell.charAt(cell.length() - 1) == cell.charAt(0);
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }
}
