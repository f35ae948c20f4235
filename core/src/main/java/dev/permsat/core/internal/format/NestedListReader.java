package dev.permsat.core.internal.format;

import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a matrix in brackets, as Python, NumPy, QuTiP, JSON, Mathematica, Maple, Sage, GAP and MATLAB write it. A row is an inner
 * list; in a list that has none, a semicolon or the end of a line ends a row.
 */
final class NestedListReader {
    /**
     * What may stand before the opening bracket: a prompt, an assignment and a constructor. R's column heading
     * {@code [,1]} and row label {@code [1,] 5} do not open a list.
     */
    private static final Pattern OPENING = Pattern.compile(
            "[\\s>]*+(?:Out\\[\\d++]:\\s++|(?:gap>|sage:)\\s++)?(?:[\\w\\[\\]/]++\\s*+:?=\\s*+){0,2}(?:[\\w.]++\\s*+\\(\\s*+"
                    + MapleReader.RING + "|Complex[\\w{}]*+|\\w+Form\\[)?"
                    + "(?=[\\[{](?!,1]|[\\w,]*+][\\s,;]++[-.\\d]))");

    private static final Pattern CLOSING = Pattern.compile(
            "\\s*+(,?\\s*+dtype=[\\w.]++)?" + MapleReader.OPTIONS + "[)\\]]?\\s*+(/\\s*+\\w+Form)?(?:;;|[,;:$])?\\s*+");
    private static final Pattern TOKEN = Pattern.compile("[\\[\\]{},;]|[^\\[\\]{},;\\s]++");

    private static final Pattern MAXIMA =
            Pattern.compile("^\\s*+(?:\\(%[io]\\d++\\)\\s*+)?(?:\\w++\\s*+:\\s*+)?matrix\\s*+\\(");

    /** The opening of a list of at least two rows. */
    private static final Pattern ROWS = Pattern.compile("\\[\\s*+\\[[^\\[\\]]*+]\\s*+,\\s*+\\[");

    /** A list opens within so many lines. */
    private static final int TITLE_LINES = 10;

    private final RowCollector matrix = new RowCollector();
    private final CellValues values = new CellValues(false);

    /** The words since the last bracket or separator. */
    private final List<String> words = new ArrayList<>();

    private int depth;
    /** Whether an inner list has been seen, so that rows are lists. */
    private boolean nested;

    private boolean afterComma;

    private NestedListReader() {}

    /** Rewrites Maxima's {@code matrix([1, 2], [3, 4])} as a list of those rows. Other lines are returned as they are. */
    static List<Line> withoutMaxima(List<Line> lines) {
        int top = (int) lines.stream()
                .limit(TITLE_LINES)
                .takeWhile(line -> !MAXIMA.matcher(line.text()).lookingAt())
                .count();
        if (top == Math.min(TITLE_LINES, lines.size())) {
            return lines;
        }
        List<Line> list = new ArrayList<>(lines);
        list.set(
                top, list.get(top).withText(MAXIMA.matcher(list.get(top).text()).replaceFirst("[")));
        int last = list.size() - 1;
        list.set(last, list.get(last).withText(list.get(last).text().replaceFirst("\\)(?=[\\s;$]*+$)", "]")));
        String call = list.stream().skip(top).map(Line::text).collect(Collectors.joining());
        return ROWS.matcher(call).lookingAt() ? list : lines;
    }

    /** Returns how many lines of title stand before the list, or -1 if there is no list. */
    static int start(List<Line> lines) {
        boolean closed = lines.get(lines.size() - 1).text().matches(".*[\\]})].*");
        for (int at = 0; at < Math.min(lines.size(), closed ? TITLE_LINES : 1); at++) {
            if (OPENING.matcher(lines.get(at).text()).lookingAt()) {
                return at;
            } else if (!lines.get(at).text().matches("\\s*+[\\p{L}>].*")) {
                break;
            }
        }
        return -1;
    }

    /** Reads a list that opens on the first of the lines. */
    static RowCollector read(List<Line> lines) {
        NestedListReader reader = new NestedListReader();
        lines.forEach(reader::read);
        if (reader.depth > 0) {
            throw lines.get(lines.size() - 1).error("the file ends before the closing bracket");
        }
        return reader.matrix;
    }

    private void read(Line line) {
        String text = line.text();
        Matcher opening = OPENING.matcher(text);
        boolean opens = depth == 0 && !nested && opening.lookingAt();
        int at = opens ? opening.end() : 0;
        for (Matcher token = TOKEN.matcher(text); (opens || depth > 0) && token.find(at); opens = false) {
            take(token.group(), line);
            at = token.end();
        }
        if (depth == 1) {
            take(";", line);
        } else if (depth == 0 && !CLOSING.matcher(text.substring(at)).matches()) {
            throw line.error("unexpected " + Messages.quote(text.substring(at).strip()) + " after the closing bracket");
        }
    }

    private void take(String token, Line line) {
        if ("[]{},;".contains(token)) {
            addWords(token.equals("}") || token.equals(",") || afterComma, line);
        } else if (nested && depth == 1) {
            throw line.error(Messages.quote(token) + " stands where a row should");
        } else {
            words.add(Cells.unquoted(token));
            return;
        }
        if (token.equals(",") && (afterComma || (depth == 2 && matrix.column() == 0))) {
            values.read("", line, matrix.column() + 1);
        } else if (token.equals(";") && depth == 2) {
            throw line.error("a semicolon stands within a row");
        } else if ("[{".contains(token) && (++depth > 2 || matrix.column() > 0)) {
            throw line.error("a list stands where an entry should");
        } else if ("]};".contains(token) && (depth == 2 || matrix.column() > 0)) {
            matrix.endRow(line);
        }
        depth -= "]}".contains(token) ? 1 : 0;
        nested |= depth == 2;
        afterComma = token.equals(",");
    }

    /**
     * Adds the pending words as entries. Blanks separate entries, as in MATLAB, except within a complex number between
     * commas, such as Mathematica's {@code 2 I}.
     */
    private void addWords(boolean betweenCommas, Line line) {
        boolean one = betweenCommas
                && words.size() > 1
                && words.get(words.size() - 1).matches(nested ? ".*[ijI].*" : ".*I.*");
        for (String word : one ? List.of(String.join(" ", words)) : words) {
            matrix.add(values.readInList(word, line, matrix.column() + 1));
        }
        afterComma &= words.isEmpty();
        words.clear();
    }
}
