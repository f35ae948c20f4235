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
 * @param left how many cells to drop at the start of each
 * @param right and at the end
 * @param width how many cells the first has in all
 */
record Margins(List<Line> body, int left, int right, int width) {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|all");

    static Margins of(List<Line> lines, Cells cells, boolean literal) {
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
        List<String> first = new ArrayList<>();
        boolean lastAllEmpty = true;
        for (Line line : filled.subList(top, filled.size())) {
            List<String> row = cells.split(line);
            first.add(row.get(0));
            lastAllEmpty &= row.get(row.size() - 1).isEmpty();
        }
        List<String> topRow = cells.split(filled.get(top));
        int usable = width - (lastAllEmpty ? 1 : 0);
        List<String> heading = top > 0 ? cells.split(filled.get(top - 1)) : List.of();

        boolean numbered = !literal
                && hasNumberedMargins(
                        filled.get(top),
                        topRow.subList(0, topRow.size() - (lastAllEmpty ? 1 : 0)),
                        first,
                        usable,
                        cells);
        List<Line> body = filled.subList(numbered ? top + 1 : top, filled.size());
        boolean labelled = numbered || hasLabels(heading, first, usable);
        if (!literal) {
            refuseTotals(body.get(body.size() - 1), first.get(first.size() - 1), heading);
        }
        boolean square = body.size() == usable - (labelled ? 1 : 0);
        if (!literal && !numbered && !square) {
            refuseHalfNumbered(
                    body.get(0),
                    topRow.subList(labelled ? 1 : 0, Math.max(labelled ? 1 : 0, Math.min(usable, topRow.size()))),
                    labelled ? List.of() : first,
                    body.size(),
                    top > 0);
        }
        // Stray delimiters, after every row or as a row, are noise only if a square is left; else they are empty cells.
        boolean emptyRows = filled.size() < lines.size() && !square;
        return new Margins(
                emptyRows
                        ? lines.stream()
                                .filter(line -> line.number() >= body.get(0).number()
                                        || line.text().matches("[,;\\s\"]++"))
                                .toList()
                        : body,
                labelled ? 1 : 0,
                lastAllEmpty && square ? 1 : 0,
                topRow.size());
    }

    /** A heading is all names. A title may hold numbers too, if it is mostly words and not as wide as a row. */
    private static boolean isHeading(List<String> row, int width) {
        List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
        long names = filled.stream().filter(CellValues::isText).count();
        if (filled.isEmpty() || !CellValues.isText(filled.get(0))) {
            return false;
        }
        return (names == filled.size()
                        && (names > 1 || width <= 2 || filled.get(0).chars().anyMatch(Character::isLetter)))
                || (filled.size() != width && names > 1 && 2 * names >= filled.size());
    }

    /** As pandas writes them: a run of numbers along the top, under an empty corner, and one down the side. */
    private static boolean hasNumberedMargins(
            Line line, List<String> topRow, List<String> first, int width, Cells cells) {
        boolean corner = (cells.usesBlanks() && topRow.size() == width - 1)
                ? Character.isWhitespace(line.text().charAt(0))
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

    private static boolean hasLabels(List<String> heading, List<String> first, int width) {
        boolean square = first.size() == width - 1;
        return width > 1
                && (first.stream().allMatch(CellValues::isText)
                        || (heading.size() >= width
                                && heading.get(0).isEmpty()
                                && heading.subList(1, width).stream().noneMatch(String::isEmpty))
                        || (square && first.stream().allMatch(String::isEmpty))
                        // R leaves the corner out.
                        || (square && heading.size() == width - 1 && isRun(first)));
    }

    private static void refuseTotals(Line last, String lastLabel, List<String> heading) {
        boolean row = TOTAL.matcher(lastLabel).matches();
        if (row
                || (heading.size() > 1
                        && TOTAL.matcher(heading.get(heading.size() - 1)).matches())) {
            throw last.error("the last " + (row ? "row" : "column")
                    + " looks like totals; remove it, or give --input-format grid if it is entries");
        }
    }

    /** A run of numbers along one side, with a square beside it, may be labels or data. */
    private static void refuseHalfNumbered(
            Line line, List<String> topRow, List<String> first, int rows, boolean headed) {
        boolean numberedColumns = rows == topRow.size() + 1 && topRow.size() > 2 && isRun(topRow);
        boolean numberedRows = topRow.size() == rows + 1 && (headed || rows > 3) && rows > 1 && isRun(first);
        if (numberedColumns || numberedRows) {
            throw line.error("the first " + (numberedColumns ? "row" : "column")
                    + " may be labels or entries; remove it, or give --input-format grid if it is entries");
        }
    }

    private static boolean isRun(List<String> cells) {
        return !cells.isEmpty()
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, cells.size())
                                .allMatch(k -> cells.get(k).equals(Integer.toString(start + k))));
    }
}
