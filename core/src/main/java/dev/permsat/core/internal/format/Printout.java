package dev.permsat.core.internal.format;

import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A matrix as a program shows it on a screen, turned back into plain rows.
 *
 * @param lines with blocks of columns side by side, and without brackets, captions or a scale factor
 * @param scale what every entry is to be multiplied by
 */
record Printout(List<Line> lines, Rational scale) {
    /** MATLAB's and Octave's common factor, perhaps after the variable's name. */
    private static final Pattern SCALE = Pattern.compile(
            "\\s*+(?:\\w++\\s*+=\\s*+)?(?:([\\d.]++(?:e[-+]?\\d++)?)\\s*+\\*|Common scale factor is (\\S++))\\s*+");

    private static final Pattern CAPTION =
            Pattern.compile("\\s*+Columns? (\\d{1,9})(?: (?:through|and) (\\d{1,9}))?:?\\s*+");

    /** Julia and MATLAB state the size. */
    private static final Pattern SIZE = Pattern.compile("\\s*+(\\d{1,9})[\u00d7x](\\d{1,9}) [A-Za-z].*");

    private static final Pattern TALL_BRACKETS = Pattern.compile("[\u23a1-\u23a6]");

    static Printout of(List<Line> shown) {
        List<Line> lines = new ArrayList<>();
        Rational scale = Rational.ONE;
        Optional<Matcher> size = Optional.empty();
        boolean fromNumPy = shown.stream().limit(2).anyMatch(line -> line.text().contains("[["));
        for (Line line : shown) {
            // These stand above the numbers, after at most a prompt, a name and a title.
            Matcher factor = SCALE.matcher(
                    lines.size() <= 3 && lines.stream().noneMatch(Printout::startsWithNumber) ? line.text() : "");
            Matcher stated = SIZE.matcher(
                    lines.size() <= 2 && lines.stream().noneMatch(Printout::startsWithNumber) ? line.text() : "");
            if (factor.matches()) {
                scale = scale.multiply(line.number(factor.group(factor.group(1) == null ? 2 : 1)));
            } else if (stated.matches()) {
                size = Optional.of(stated);
            } else {
                Optional.of(plain(line, fromNumPy))
                        .filter(row -> !row.text().isBlank())
                        .ifPresent(lines::add);
            }
        }
        List<Line> joined = joinUnderHeadings(joinUnderCaptions(lines));
        if (size.isPresent()
                && joined.stream().filter(Printout::startsWithNumber).count()
                        != Long.parseLong(size.get().group(1))) {
            throw shown.get(shown.size() - 1)
                    .error("the printout is said to have " + size.get().group(1)
                            + " rows, but has not; it may leave entries out");
        }
        return new Printout(joined, scale);
    }

    /** Undoes SymPy's tall brackets, Julia's {@code 2//3} and its dot for a zero, and the gaps in complex numbers. */
    private static Line plain(Line line, boolean fromNumPy) {
        String text = ComplexCells.joined(line.text().replace("//", "/"), fromNumPy);
        if (text.indexOf('\u2500') >= 0) {
            throw line.error("stacked fractions cannot be read; print the matrix with str() instead");
        }
        return withText(line, TALL_BRACKETS.matcher(text).replaceAll(" ").replace('\u22c5', '0'));
    }

    /** Joins the blocks that MATLAB and Octave print under captions such as "Columns 7 through 9". */
    private static List<Line> joinUnderCaptions(List<Line> lines) {
        int[] captions = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).initial() == 'C'
                        && CAPTION.matcher(lines.get(at).text()).matches())
                .toArray();
        if (captions.length == 0) {
            return lines;
        }
        List<List<Line>> blocks = new ArrayList<>();
        int columns = 0;
        for (int k = 0; k < captions.length; k++) {
            Line caption = lines.get(captions[k]);
            List<Integer> range = Pattern.compile("\\d+")
                    .matcher(caption.text())
                    .results()
                    .map(number -> Integer.valueOf(number.group()))
                    .toList();
            List<Line> block = lines.subList(captions[k] + 1, k + 1 < captions.length ? captions[k + 1] : lines.size());
            int width = range.get(range.size() - 1) - columns;
            if (range.get(0) != columns + 1
                    || captions.length == 1
                    || block.isEmpty()
                    || block.stream().anyMatch(row -> words(row) != width)
                    || (k > 0 && block.size() != blocks.get(0).size())) {
                throw caption.error(
                        "this block of columns does not fit its caption or the other blocks, or is the only one");
            }
            blocks.add(block);
            columns += width;
        }
        return sideBySide(lines.subList(0, captions[0]), blocks, 0);
    }

    /** Joins the blocks of R and pandas, each of which has a heading without a corner, and repeats the rows' labels. */
    private static List<Line> joinUnderHeadings(List<Line> lines) {
        int height = 2;
        while (height <= lines.size()
                && words(lines.get(lines.size() - height)) == words(lines.get(lines.size() - 1))) {
            height++;
        }
        Deque<List<Line>> blocks = new ArrayDeque<>();
        int end = lines.size();
        for (;
                end >= height
                        && isBlock(
                                lines.subList(end - height, end), lines.subList(lines.size() - height, lines.size()));
                end -= height) {
            blocks.push(lines.subList(end - height, end));
        }
        if (blocks.size() < 2) {
            return lines;
        }
        int labelsEnd = blocks.getFirst().stream()
                .skip(1)
                .mapToInt(row -> row.text().indexOf(label(row)) + label(row).length())
                .max()
                .orElseThrow();
        return sideBySide(lines.subList(0, end), List.copyOf(blocks), labelsEnd);
    }

    private static boolean isBlock(List<Line> block, List<Line> last) {
        return Character.isWhitespace(block.get(0).text().charAt(0))
                && IntStream.range(1, block.size())
                        .allMatch(at -> words(block.get(at)) == words(block.get(0)) + 1
                                && label(block.get(at)).equals(label(last.get(at))));
    }

    /** From the second block on, so many characters at the start of each line are left out. */
    private static List<Line> sideBySide(List<Line> titles, List<List<Line>> blocks, int repeated) {
        List<Line> joined = new ArrayList<>(titles);
        for (int at = 0; at < blocks.get(0).size(); at++) {
            StringBuilder text = new StringBuilder();
            for (List<Line> block : blocks) {
                String row = unwrapped(block.get(at));
                text.append(text.isEmpty() ? row : " " + row.substring(Math.min(repeated, row.length())));
            }
            joined.add(withText(blocks.get(0).get(at), text.toString()));
        }
        return joined;
    }

    /** Leaves out the backslash by which pandas says that more columns follow. */
    private static String unwrapped(Line line) {
        String text = line.text().stripTrailing();
        return text.endsWith(" \\") ? text.substring(0, text.length() - 1).stripTrailing() : text;
    }

    private static int words(Line line) {
        return new StringTokenizer(unwrapped(line)).countTokens();
    }

    private static String label(Line line) {
        return line.tokens().word("label");
    }

    private static boolean startsWithNumber(Line line) {
        return Character.isDigit(line.initial()) || "-+.".indexOf(line.initial()) >= 0;
    }

    private static Line withText(Line line, String text) {
        return new Line(line.file(), line.number(), text);
    }
}
