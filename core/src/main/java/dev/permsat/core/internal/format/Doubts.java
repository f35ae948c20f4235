package dev.permsat.core.internal.format;

import dev.permsat.core.internal.text.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Detects that a grid has a second plausible reading, and builds the warning that names the flag for each reading.
 * Numeric labels, a size line, an edge list and two stacked matrices can all be read as one rectangular matrix, whose
 * permanent would be a wrong answer with no error.
 */
final class Doubts {
    /** The flag that says that all numbers are entries. */
    static final String ENTRIES = "--input-format grid";

    /** A number that may be an index. NumPy and MATLAB save indices as floats, such as 1.000e+00. */
    private static final Pattern INDEX = Pattern.compile("^(\\d{1,9}(\\.0*+)?|\\d\\.\\d++e\\+0[0-8])$");

    private static final Pattern CLAUSE = Pattern.compile("\\s*+(?:-?[1-9]\\d{0,7}+\\s++)++0\\s*+");

    private final List<Line> lines;
    private Optional<String> warning = Optional.empty();

    /** Takes the input's lines without comments, which are those that {@code --skip-rows} counts. */
    Doubts(List<Line> lines) {
        this.lines = lines;
    }

    /** Returns the first warning that was noted. One is enough, because either of its flags silences the others too. */
    Optional<String> warning() {
        return warning;
    }

    /**
     * Notes that some numbers have two readings, and returns {@code chosen}.
     *
     * @param numbers where they are, such as "column 1"
     * @param something what they may be instead of entries, such as "labels"
     * @param flag the flag that selects that other reading
     * @param keep the flag that selects reading them as entries
     * @param chosen whether the other reading is the one being used
     */
    boolean note(String numbers, String something, String flag, String keep, boolean chosen) {
        String doubt = numbers + " may be " + (chosen ? "entries" : something) + ": give " + (chosen ? keep : flag)
                + " for that reading, or " + (chosen ? flag : keep) + " for this one";
        warning = warning.or(() -> Optional.of(doubt));
        return chosen;
    }

    boolean noteLine(Row row, String something, boolean chosen) {
        return note("line " + row.line().number(), something, skipping(row), ENTRIES, chosen);
    }

    boolean noteColumn(int column, String keep, boolean chosen) {
        return note("column " + column, "labels", "--skip-columns " + column, keep, chosen);
    }

    /** Returns the flag that leaves out a row and the lines above it. */
    String skipping(Row row) {
        return "--skip-rows " + linesBefore(row.line().number() + 1);
    }

    private long linesBefore(int number) {
        return lines.stream().filter(line -> line.number() < number).count();
    }

    /**
     * Notes a warning if some of a table's entries may be a heading, clauses, a size line, labels or edges. A square
     * table is suspected only if its rows look like clauses, or its first row like years or pandas' default heading 0,1,2.
     */
    void examine(List<Row> body, List<String> top, List<String> bottom, Heading heading, boolean labelled) {
        int rest = body.size() - 1;
        int columns = bottom.size();
        boolean headed = !heading.nameOf(heading.last().to() - 1).isEmpty();
        boolean pandas = body.get(0).line().text().matches("(\\D*,)?0,1,2.*") && counts(top);
        boolean likely = rest == columns
                ? rest > 2 || !counts(top)
                : String.join(" ", top).matches("\\d{3,} .*");
        if (!labelled && areClauses(body)) {
            note("this", "a CNF without its header", "--input-format dimacs", ENTRIES, false);
        } else if (!headed && rest > 0 && (pandas || (likely && areLabels(top, bottom)))) {
            noteLine(body.get(0), "a heading", false);
        } else if (!headed && rest > 1 && String.join(" ", top).equals(rest + (columns == 1 ? "" : " " + columns))) {
            noteLine(body.get(0), "the size of the rest", false);
        } else if (!labelled && rest > 0 && columns > 1 && columns != body.size()) {
            examineColumns(body, columns, heading, headed);
        }
    }

    /** Notes a warning if a table that is not square may be labelled rows, a list of entries, or two matrices. */
    private void examineColumns(List<Row> body, int columns, Heading heading, boolean headed) {
        int rows = body.size();
        List<String> first = heading.column(0);
        if (columns == rows + 1 && (rows > 2 || headed || !counts(first)) && areLabels(first, heading.column(1))) {
            noteColumn(1, ENTRIES, false);
        } else if (columns <= 3 && body.stream().allMatch(row -> row.size() == row.to())) {
            long[] from = indices(first);
            long[] to = from.length > 0 ? indices(heading.column(1)) : from;
            long above = linesBefore(body.get(0).line().number());
            String names = heading.nameOf(0) + " " + heading.nameOf(1);
            if (above == 0 && body.get(0).cell(2).equals("" + (rows - 1)) && startWithSize(from) && startWithSize(to)) {
                note("this", "Matrix Market without its banner", "--input-format matrix-market", ENTRIES, false);
            } else if (names.matches(EdgeListReader.ENDS) || areEdges(from, to) || areEdges(to, from)) {
                String flags = "--input-format edges" + (above > 0 ? " --skip-rows " + above : "");
                note("this", "an edge list", flags, ENTRIES, false);
            }
        }
        if (rows > columns + 1 && followsGap(body, columns) && !followsGap(body, 1)) {
            note("the rows above the gap", "another matrix", skipping(body.get(columns - 1)), ENTRIES, false);
        }
    }

    /**
     * Returns whether cells look like numeric labels. They must be increasing whole numbers that are either
     * consecutive, or have at least three digits and more digits than the entries {@code beside} them.
     */
    static boolean areLabels(List<String> cells, List<String> beside) {
        long[] labels = indices(cells);
        int last = labels.length - 1;
        if (last < 0 || IntStream.range(0, last).anyMatch(k -> labels[k] >= labels[k + 1])) {
            return false;
        }
        Pattern shorter = Pattern.compile("-?\\d{0," + (("" + labels[0]).length() - 1) + "}+(\\D.*)?");
        return ((last > 1 || labels[0] <= 1) && labels[last] - labels[0] == last)
                || (labels[0] >= 100 && beside.stream().allMatch(shorter.asMatchPredicate()));
    }

    /**
     * Returns whether each row is literals and a closing 0. Two rows such as {@code 5 0} are not enough to go by, unless
     * one has a minus.
     */
    private static boolean areClauses(List<Row> body) {
        return body.stream().allMatch(row -> CLAUSE.matcher(row.line().text()).matches())
                && (body.size() > 2
                        || body.stream()
                                .anyMatch(row -> row.size() > 2 || row.first().startsWith("-")))
                && body.stream().anyMatch(Doubts::hasDistinctVariables);
    }

    private static boolean hasDistinctVariables(Row clause) {
        return clause.cells().stream()
                        .map(literal -> literal.replace("-", ""))
                        .distinct()
                        .count()
                == clause.size();
    }

    /** Returns whether cells are 0, 1, 2 and so on, or 1, 2, 3. */
    static boolean counts(List<String> cells) {
        return areLabels(cells, cells) && indices(cells)[0] <= 1;
    }

    /** Returns the cells as whole numbers, or an empty array if any cell is not one. */
    static long[] indices(List<String> cells) {
        Stream<Double> numbers = cells.stream().takeWhile(INDEX.asPredicate()).map(Double::valueOf);
        long[] whole = numbers.filter(x -> x % 1 == 0).mapToLong(Math::round).toArray();
        return whole.length == cells.size() ? whole : new long[0];
    }

    /**
     * Returns whether two columns look like an edge list: distinct pairs, sorted or at least grouped by {@code major}.
     */
    private static boolean areEdges(long[] major, long[] minor) {
        int rows = Math.min(major.length, minor.length);
        long[] pairs = new long[rows];
        Arrays.setAll(pairs, k -> major[k] << 32 | minor[k]);
        long[] sorted = Arrays.stream(pairs).sorted().distinct().toArray();
        long repeats =
                IntStream.range(1, rows).filter(k -> major[k] == major[k - 1]).count();
        return Arrays.equals(pairs, sorted)
                ? rows >= 4 && (repeats > 0 || major[rows - 1] <= rows)
                : rows >= 8 && sorted.length == rows && 3 * repeats >= rows;
    }

    /** Returns whether the first number could be a size, with all the others being indices from 1 up to it. */
    private static boolean startWithSize(long[] indices) {
        return indices.length > 2 && Arrays.stream(indices).allMatch(index -> index > 0 && index <= indices[0]);
    }

    /** Returns whether a blank line or a comment stands just above a row. */
    private static boolean followsGap(List<Row> body, int at) {
        return body.get(at).line().number() > body.get(at - 1).line().number() + 1;
    }
}
