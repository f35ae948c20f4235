package dev.permsat.core.internal.format;

import dev.permsat.core.InputException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a grid that shows the signs of being something else: labels, a size line, a list of entries or two matrices
 * would all pass for a rectangle, which has a permanent too. A square is refused only for what its heading says.
 */
final class OtherReadings {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|all");
    private static final Pattern IDENTIFIER = Pattern.compile("(?i)(\\w*_)?id|index|idx|unnamed: 0");
    private static final Pattern LABEL = Pattern.compile("(?i)no\\.?|nr|row|name|label|key|node|vertex|year");

    /** NumPy and MATLAB save indices as floats. */
    private static final Pattern NATURAL = Pattern.compile("\\d{1,18}(\\.0{0,20})?|\\d\\.\\d{1,20}e\\+0\\d");

    /** A label this large, above all entries, is no entry by chance. */
    private static final int LARGE = 100;

    private final List<Line> body;
    private final List<List<String>> rows;
    private final Margins margins;
    private final int width;

    /** The rows are the cells within the margins. */
    private OtherReadings(Margins margins, List<List<String>> rows) {
        this.margins = margins;
        this.body = margins.body();
        this.rows = rows;
        this.width = rows.get(rows.size() - 1).size();
    }

    static void refuse(Margins margins, List<List<String>> rows) {
        OtherReadings grid = new OtherReadings(margins, rows);
        boolean even = rows.stream().allMatch(row -> row.size() == grid.width);
        grid.byHeading(even && rows.size() == grid.width);
        if (rows.size() != grid.width || !even) {
            grid.byFirstLine();
        }
        if (rows.size() != grid.width && even && grid.width > 0) {
            grid.byLabels();
            grid.byIndices();
            grid.byGaps();
        }
    }

    private void byHeading(boolean square) {
        List<String> heading = margins.heading();
        boolean totalRow = TOTAL.matcher(margins.lastLabel()).matches();
        if (totalRow
                || (heading.size() > 1
                        && TOTAL.matcher(heading.get(heading.size() - 1)).matches())) {
            throw body.get(body.size() - 1)
                    .error("the last " + (totalRow ? "row" : "column")
                            + " looks like totals; remove it, or give --input-format grid if it is entries");
        }
        // The heading's cells over the entries; a lone cell is the name that pandas gives its index.
        List<String> names = heading.subList(Math.max(0, heading.size() - width - margins.right()), heading.size());
        String pair = names.size() < 2 || width > 3 ? "" : names.get(0) + " " + names.get(1);
        if (EdgeListReader.HEADING.matcher(pair).matches() || (!square && pair.matches("(?i)i j|u v"))) {
            throw either("its heading is that of an edge list", "--input-format edges");
        }
        if (!names.isEmpty()
                && width > 1
                && (IDENTIFIER.matcher(names.get(0)).matches()
                        || (!square && LABEL.matcher(names.get(0)).matches()))) {
            throw labelsAtTheLeft();
        }
        if (!square
                && margins.left() == 0
                && heading.size() == width - 1
                && heading.size() > 1
                && areDistinctIntegers(column(0))) {
            throw labelsAtTheLeft();
        }
    }

    private void byFirstLine() {
        long[] first = integers(rows.get(0));
        int rest = rows.size() - 1;
        if (first.length == 3
                && rest > 1
                && first[2] == rest
                && (width == 2 || width == 3)
                && haveDistinctPairs(rows.subList(1, rows.size()))
                && isWithin(0, first[0])
                && isWithin(1, first[1])) {
            throw either(
                    "the first line may give the size of a Matrix Market file that has lost its banner",
                    "--input-format matrix-market");
        }
        if (first.length == width
                && rest > 1
                && first.length <= 2
                && first[0] == rest
                && (width == 1 || first[1] == width)) {
            throw either("the first line may give the size of the rest", "--skip-rows " + (margins.top() + 1));
        }
    }

    private void byLabels() {
        if (rows.size() == width + 1
                && areLabels(rows.get(0), rows.subList(1, rows.size()).stream().flatMap(List::stream), false)) {
            throw either("the first row may be labels or entries", "--skip-rows " + (margins.top() + 1));
        }
        if (width == rows.size() + 1
                && areLabels(
                        column(0), rows.stream().flatMap(row -> row.stream().skip(1)), margins.top() > 0)) {
            throw labelsAtTheLeft();
        }
    }

    /** Lists of entries have distinct pairs of indices, in order by one of the two, which repeats or counts up. */
    private void byIndices() {
        if (width < 2
                || width > 3
                || rows.size() < 4
                || rows.stream().flatMap(List::stream).allMatch(cell -> cell.equals("0") || cell.equals("1"))) {
            return;
        }
        long[][] indices = {integers(column(0)), integers(column(1))};
        if (indices[0].length == 0 || indices[1].length == 0 || !haveDistinctPairs(rows)) {
            return;
        }
        for (int side = 0; side < 2; side++) {
            long[] major = indices[side];
            long[] minor = indices[1 - side];
            long repeats = IntStream.range(1, major.length)
                    .filter(k -> major[k] == major[k - 1])
                    .count();
            boolean sorted = IntStream.range(1, major.length)
                    .allMatch(k -> major[k] > major[k - 1] || (major[k] == major[k - 1] && minor[k] > minor[k - 1]));
            boolean grouped = major.length >= 8
                    && 3 * repeats >= major.length
                    && Arrays.stream(major).distinct().count() == major.length - repeats;
            boolean counting = major[0] <= 1 && major[major.length - 1] - major[0] == major.length - 1;
            if (grouped
                    || (sorted
                            && (repeats > 0
                                    || (counting
                                            && Arrays.stream(minor).allMatch(index -> index <= 2L * major.length))))) {
                throw either("these lines may be an edge list", "--input-format edges");
            }
        }
    }

    /** Blank lines or comments that part a rectangle into blocks of several rows each may part matrices. */
    private void byGaps() {
        int[] starts = IntStream.rangeClosed(0, body.size())
                .filter(k -> k == 0
                        || k == body.size()
                        || body.get(k).number() > body.get(k - 1).number() + 1)
                .toArray();
        if (starts.length > 2
                && IntStream.range(1, starts.length).allMatch(k -> starts[k] - starts[k - 1] > 1)
                && starts[1] == width) {
            throw body.get(starts[1])
                    .error("a second matrix may begin here; give each a file, or give --input-format grid for one "
                            + shape() + " matrix");
        }
    }

    /** Labels count up, or rise and are far above every entry. */
    private static boolean areLabels(List<String> cells, Stream<String> entries, boolean headed) {
        long[] labels = integers(cells);
        if (labels.length < 2 || IntStream.range(1, labels.length).anyMatch(k -> labels[k] <= labels[k - 1])) {
            return false;
        }
        boolean counting = labels[labels.length - 1] - labels[0] == labels.length - 1;
        int digits = Long.toString(labels[0]).length();
        return (counting && (labels.length > 2 || headed))
                || (labels[0] >= LARGE
                        && entries.allMatch(
                                cell -> cell.replaceFirst("[.,].*|^-", "").length() < digits));
    }

    private boolean isWithin(int side, long most) {
        long[] indices = integers(column(side).subList(1, rows.size()));
        return indices.length > 0 && Arrays.stream(indices).allMatch(index -> index <= most);
    }

    private List<String> column(int index) {
        return rows.stream()
                .map(row -> index < row.size() ? row.get(index) : "")
                .toList();
    }

    private InputException labelsAtTheLeft() {
        return either("the first column may be labels or entries", "--skip-columns " + (margins.left() + 1));
    }

    private InputException either(String sign, String flag) {
        return body.get(0)
                .error(sign + "; give " + flag + " for that reading, or --input-format grid for a " + shape()
                        + " matrix");
    }

    private String shape() {
        return rows.size() + " x " + width;
    }

    private static boolean haveDistinctPairs(List<List<String>> rows) {
        Set<List<String>> pairs = new HashSet<>();
        return rows.stream().allMatch(row -> row.size() > 1 && pairs.add(row.subList(0, 2)));
    }

    private static boolean areDistinctIntegers(List<String> cells) {
        return Arrays.stream(integers(cells)).distinct().count() == cells.size();
    }

    /** Returns the cells as whole numbers, or none unless all are. */
    private static long[] integers(List<String> cells) {
        return cells.stream()
                        .allMatch(cell -> NATURAL.matcher(cell).matches()
                                && Rational.parse(cell).isInteger())
                ? cells.stream()
                        .mapToLong(cell -> Rational.parse(cell).numerator().longValueExact())
                        .toArray()
                : new long[0];
    }
}
