package dev.permsat.core.internal.format;

import java.util.List;
import java.util.stream.IntStream;

/** Finds the entries among the cells of a grid, by leaving out its titles, heading, row labels, remarks and totals. */
final class Table {
    private static final String TOTAL = "(?i)(grand )?totals?|sum|all";

    /** The last row of entries. It cannot be a title or a heading, so other rows are compared with it. */
    private final Row last;

    private final Heading heading;
    private final List<Row> body;
    /** The number of columns of labels before the entries. */
    private final int left;
    /** The most cells to take from a row after its labels. Any further cells are remarks or empty. */
    private final int columns;

    private final boolean totalRow;
    private final boolean totalColumn;

    /**
     * Analyses the rows. If the user has said what the entries are, no numbers are taken for labels, sizes or totals.
     */
    Table(List<Row> all, ReadOptions options, Doubts doubts) {
        boolean search = !options.isLiteral();
        List<Row> rows = all.stream().filter(row -> !row.isEmpty()).toList();
        Row bottom = rows.isEmpty() ? all.get(0) : rows.get(rows.size() - 1);
        totalRow = search && rows.size() > 1 && bottom.first().matches(TOTAL);
        rows = totalRow ? rows.subList(0, rows.size() - 1) : rows;
        last = totalRow ? rows.get(rows.size() - 1) : bottom;
        if (last.to() == 0) {
            throw last.line().error("this line holds no numbers; an edge list needs --input-format edges");
        }
        int words = linesOfWords(rows, search, doubts);
        boolean numbered = search && Heading.isNumbered(rows, words, doubts);
        int top = numbered || (search && isSizeLine(rows.get(words), rows.size() - words - 1)) ? words + 1 : words;
        body = rows.subList(top, rows.size());
        heading = Heading.of(rows.subList(0, numbered ? top : words), body, doubts);
        int labels = options.skippedColumns() > 0 ? options.skippedColumns() : numbered || heading.hasLabels() ? 1 : 0;
        left = labels + (search && heading.namesAnIndex(labels) ? 1 : 0);
        totalColumn = search && heading.nameOf(last.to() - 1).matches(TOTAL);
        int numbers = body.stream().map(row -> row.to() - start(row)).reduce(0, Math::max);
        columns = mayEndAfter(numbers, !heading.nameOf(left + numbers).isEmpty()) ? numbers : Integer.MAX_VALUE;
        int above = top > 0 ? rows.get(top - 1).line().number() : 0;
        for (Row row : all) {
            if (body.size() != numbers && row.isEmpty() && row.line().number() > above) {
                throw row.line().error("the cell in column 1 is empty; write 0 if that is meant");
            }
        }
        if (search && top == words) {
            doubts.examine(body, entries(body.get(0)), entries(last), heading, left > 0);
        }
    }

    /** Returns the rows of the matrix. */
    List<Row> body() {
        return body;
    }

    /** Returns what stands before the entries of each row, or nothing if the rows have no labels. */
    List<String> rowLabels() {
        return left == 0 ? List.of() : body.stream().map(this::label).toList();
    }

    private String label(Row row) {
        return start(row) == 1
                ? row.first()
                : String.join(" ", row.cells().subList(0, start(row))).strip();
    }

    /** Returns the heading's name over each column of entries, or nothing if remarks leave in doubt which is where. */
    List<String> columnLabels() {
        int first = start(last);
        return last.remark().isEmpty() || heading.row().size() == last.size()
                ? IntStream.range(first, first + entries(last).size())
                        .mapToObj(heading::nameOf)
                        .toList()
                : List.of();
    }

    /** Reads the entries. With {@code digits}, each character of a cell is one. */
    RowCollector read(boolean digits) {
        RowCollector matrix = new RowCollector();
        CellValues values = new CellValues(last.splitter().delimiter() == ';');
        for (Row row : body) {
            for (String cell : digits ? List.of(String.join("", entries(row)).split("", 0)) : entries(row)) {
                matrix.add(values.read(cell, row.line(), left + matrix.column() + 1));
            }
            if (matrix.column() == 0) {
                throw row.line().error("no entry is left of this row");
            }
            matrix.endRow(row.line());
        }
        return matrix;
    }

    /**
     * Describes the labels, remarks and totals that were left out, with an empty string for each kind that is absent.
     */
    List<String> margins() {
        String words = body.stream().allMatch(row -> row.remark().isEmpty()) ? "" : "the words after the numbers";
        return List.of(counted(left, "column", " of labels"), words, totalRow || totalColumn ? "the totals" : "");
    }

    /** Returns a phrase such as "2 lines at the top", or an empty string for a count of 0. */
    static String counted(int count, String noun, String place) {
        return count == 0 ? "" : count + " " + noun + (count == 1 ? "" : "s") + place;
    }

    private List<String> entries(Row row) {
        List<String> cells = row.cells().subList(Math.min(start(row), row.size()), row.size());
        return cells.subList(0, Math.max(0, Math.min(columns, cells.size()) - (totalColumn ? 1 : 0)));
    }

    /**
     * Returns the index of a row's first entry. A label may have several words, but not if only one number follows
     * them: such a line may be an edge with two names and a weight.
     */
    private int start(Row row) {
        return left > 0 && isLikeTheLast(row) && row.to() > row.from() + 1 ? Math.max(left, row.from()) : left;
    }

    /** Returns whether the last row has a label, and this row has as many numbers as that one. */
    private boolean isLikeTheLast(Row row) {
        return last.from() > 0 && row.to() - row.from() == last.to() - last.from();
    }

    /**
     * Returns whether the cells after so many {@code numbers} may be dropped from each row. Words there are labels or
     * remarks, unless they may be the imaginary unit of "2 I" or the second name of an edge. Empty cells there come
     * from stray delimiters, unless they would complete a square or the heading has {@code named} their column.
     */
    private boolean mayEndAfter(int numbers, boolean named) {
        List<String> words = body.stream().map(Row::remark).distinct().toList();
        boolean letters = words.stream().anyMatch(word -> word.matches(".{1,2}") && !ComplexCells.isBareUnit(word));
        return words.equals(List.of(""))
                ? body.size() == numbers || (body.size() != numbers + 1 && !named)
                : (numbers > 1 || named) && (letters || words.stream().noneMatch(ComplexCells::isBareUnit));
    }

    /**
     * Returns the number of title and heading lines at the top. A line that looks like the labelled rows below it is
     * not counted, unless it is the first line and the rows below it already form a square.
     */
    private int linesOfWords(List<Row> rows, boolean search, Doubts doubts) {
        int words = 0;
        while (words < rows.size() - 1 && isWords(rows.get(words))) {
            words++;
        }
        if (words == 1 && isLikeTheLast(rows.get(0))) {
            boolean square = last.to() - last.from() == rows.size() - 1 || last.to() == 2;
            return doubts.noteLine(rows.get(0), "a title", search && square) ? 1 : 0;
        }
        while (words > 0 && isLikeTheLast(rows.get(words - 1))) {
            words--;
        }
        return words;
    }

    /**
     * Returns whether a row is a heading, which has only words, or a title. A title may hold numbers too, as long as it
     * could not be a row of entries with a typing error.
     */
    private boolean isWords(Row row) {
        List<String> cells = row.filled();
        if (!CellValues.isText(cells.get(0)) || cells.get(cells.size() - 1).equals("*")) {
            return false;
        }
        long words = cells.stream().filter(CellValues::isText).count();
        return (row.to() == 0 && (words > 1 || last.size() <= 2 || cells.get(0).matches(".*\\p{L}.*")))
                || (cells.size() != last.size() && words > 1 && 2 * words >= cells.size())
                || (last.from() == 0 && cells.size() - words < last.to() && row.isTitle());
    }

    /** Returns whether a row gives the size of the matrix below it, and has the wrong length to be one of its rows. */
    private boolean isSizeLine(Row row, int below) {
        String size = below + "( " + last.size() + ")" + (below == last.size() ? "?" : "");
        return below > 1
                && row.size() != last.size()
                && String.join(" ", row.cells()).matches(size);
    }
}
