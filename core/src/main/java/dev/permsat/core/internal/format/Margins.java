package dev.permsat.core.internal.format;

import dev.permsat.core.internal.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table's numbers are, within its title, headings and labels. A margin is dropped only if it cannot be data with
 * a slip in it, because a matrix that has lost a line still has a permanent.
 *
 * @param body the lines of the matrix
 * @param top how many lines stand above them
 * @param left how many cells to drop at the start of each
 * @param right and at the end
 * @param heading the cells of the last line of words above
 * @param lastLabel the first cell of the last line
 */
record Margins(List<Line> body, int top, int left, int right, List<String> heading, String lastLabel) {
    private static final Pattern WORD = Pattern.compile("\\S++");

    /** With {@code literal}, the user has said where the entries are, and no line or column of numbers is a margin. */
    static Margins of(List<Line> lines, Cells cells, int skippedColumns, boolean literal) {
        List<Line> filled = lines.stream()
                .filter(line -> !line.text().matches("[,;\\s\"]++"))
                .toList();
        int width = filled.isEmpty()
                ? 0
                : cells.split(filled.get(filled.size() - 1)).size();
        int top = 0;
        while (top < filled.size() && isHeading(cells.split(filled.get(top)), width)) {
            top++;
        }
        if (top == filled.size()) {
            throw lines.get(0).error("the file holds no numbers; an edge list needs --input-format edges");
        }
        List<String> heading = top > 0 ? cells.split(filled.get(top - 1)) : List.of();
        top += !literal && isSizeLine(cells.split(filled.get(top)), filled.size() - top - 1, width) ? 1 : 0;
        List<String> first = new ArrayList<>();
        boolean lastAllEmpty = true;
        for (Line line : filled.subList(top, filled.size())) {
            List<String> row = cells.split(line);
            first.add(row.get(0));
            lastAllEmpty &= row.get(row.size() - 1).isEmpty();
        }
        List<String> topRow = cells.split(filled.get(top));
        int usable = width - (lastAllEmpty ? 1 : 0);
        boolean numbered = !literal
                && hasNumberedMargins(
                        filled.subList(top, filled.size()),
                        topRow.subList(0, topRow.size() - (lastAllEmpty ? 1 : 0)),
                        first,
                        usable,
                        cells);
        List<Line> body = filled.subList(numbered ? top + 1 : top, filled.size());
        boolean cornerless = heading.size() == usable - 1
                && top > 0
                && lacksItsCorner(filled.get(top - 1), heading, body, first, cells);
        int left = skippedColumns > 0
                ? skippedColumns
                : numbered || cornerless || hasLabels(heading, first, usable) ? 1 : 0;
        boolean square = body.size() == usable - left;
        // Stray delimiters, after every row or as a row, are noise only if a square is left; else they are empty cells.
        boolean emptyRows = filled.size() < lines.size() && !square;
        return new Margins(
                emptyRows
                        ? lines.stream()
                                .filter(line -> line.number() >= body.get(0).number()
                                        || line.text().matches("[,;\\s\"]++"))
                                .toList()
                        : body,
                (int) lines.stream()
                        .filter(line -> line.number() < body.get(0).number())
                        .count(),
                left,
                lastAllEmpty && square ? 1 : 0,
                heading,
                first.get(first.size() - 1));
    }

    /** A heading is all names. A title may hold numbers too, if it is mostly words and not as wide as a row. */
    private static boolean isHeading(List<String> row, int width) {
        List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
        long names = filled.stream().filter(CellValues::isText).count();
        if (filled.isEmpty()
                || !CellValues.isText(filled.get(0))
                || filled.get(filled.size() - 1).equals("*")) {
            return false;
        }
        return (names == filled.size()
                        && (names > 1 || width <= 2 || filled.get(0).chars().anyMatch(Character::isLetter)))
                || (filled.size() != width && names > 1 && 2 * names >= filled.size());
    }

    /** The order, or the rows and the columns, on a line that is too short or too long to be a row. */
    private static boolean isSizeLine(List<String> row, int rows, int width) {
        return row.size() != width
                && rows > 1
                && (row.equals(List.of("" + rows, "" + width)) || (rows == width && row.equals(List.of("" + rows))));
    }

    /** As pandas writes them: numbers along the top, under an empty corner, and down the side. */
    private static boolean hasNumberedMargins(
            List<Line> lines, List<String> topRow, List<String> first, int width, Cells cells) {
        boolean indented = cells.usesBlanks() && topRow.size() == width - 1;
        boolean corner = indented
                ? Character.isWhitespace(lines.get(0).text().charAt(0))
                : topRow.size() == width && first.get(0).isEmpty();
        if (!corner || first.size() < 2 || width < 2) {
            return false;
        }
        List<String> along = topRow.subList(topRow.size() - width + 1, topRow.size());
        List<String> down = first.subList(1, first.size());
        boolean namedRows = down.stream().allMatch(CellValues::isText);
        return (isRun(along) && (isRun(down) || namedRows))
                || (along.size() > 2 && along.equals(down) && Set.copyOf(along).size() == along.size());
    }

    /**
     * R and pandas write a heading that is one cell short, over labels of any kind. A title could have that many words too,
     * so it takes a further sign: R's own notation, quotes, delimiters, columns that line up, or a square beside a count.
     */
    private static boolean lacksItsCorner(
            Line line, List<String> heading, List<Line> body, List<String> first, Cells cells) {
        if (heading.isEmpty() || Set.copyOf(first).size() < first.size()) {
            return false;
        }
        boolean quoted = body.stream()
                .allMatch(row ->
                        row.initial() == '"' && !row.text().stripTrailing().endsWith("\""));
        boolean linedUp = Character.isWhitespace(line.text().charAt(0))
                && body.stream()
                        .allMatch(row -> ends(row).subList(1, ends(row).size()).equals(ends(line)));
        boolean squareLeft = first.size() == heading.size();
        return heading.get(0).equals("[,1]")
                || quoted
                || (linedUp && heading.size() > 1)
                || (squareLeft && (isRun(first) || (!cells.usesBlanks() && heading.size() > 1)));
    }

    private static boolean hasLabels(List<String> heading, List<String> first, int width) {
        return width > 1
                && (first.stream().allMatch(CellValues::isText)
                        || (heading.size() >= width
                                && heading.get(0).isEmpty()
                                && heading.subList(1, width).stream().noneMatch(String::isEmpty))
                        || (first.size() == width - 1 && first.stream().allMatch(String::isEmpty)));
    }

    private static List<Integer> ends(Line line) {
        return WORD.matcher(line.text()).results().map(word -> word.end()).toList();
    }

    private static boolean isRun(List<String> cells) {
        return !cells.isEmpty()
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, cells.size())
                                .allMatch(k -> cells.get(k).equals(Integer.toString(start + k))));
    }
}
