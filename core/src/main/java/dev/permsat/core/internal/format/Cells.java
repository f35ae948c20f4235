package dev.permsat.core.internal.format;

import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Splits the lines of a grid into cells. A line with a delimiter or a quote inside quotes is left to Apache Commons
 * CSV.
 *
 * @param delimiter a comma, a semicolon or a tab; or a blank, which stands for any run of blanks and tabs
 */
record Cells(char delimiter) {
    private static final Pattern OPEN_QUOTE = Pattern.compile("(?:^|[,;\\s])\"(?:[^\"]++|\"\")*+$");

    /** The start of a comment or a Markdown fence. A spreadsheet's #N/A or #DIV/0! is a cell, and not a comment. */
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:%|#(?!N/A|[A-Z/0]++[!?]))|```");

    /** Reads the rest of an input, without comments, Markdown fences or Excel's {@code sep=} line. */
    static List<Line> dataLines(Lines lines) {
        List<Line> data = new ArrayList<>();
        for (Line line; (line = lines.next()) != null; ) {
            String text = line.text();
            if (!COMMENT.matcher(text).lookingAt() && !(data.isEmpty() && text.matches("\"?sep=.\"?"))) {
                data.add(hasOddQuotes(line) && OPEN_QUOTE.matcher(text).find() ? continued(line, lines) : line);
            }
            if (data.size() > InputLimits.MATRIX_ORDER) {
                throw line.error("more lines than the limit of " + InputLimits.MATRIX_ORDER);
            }
        }
        return data;
    }

    /** Appends the lines over which a quoted cell goes on. A quote that is never closed is an ordinary character. */
    private static Line continued(Line first, Lines lines) {
        StringBuilder text = new StringBuilder(first.text());
        int more = 0;
        for (Line next; text.length() < InputLimits.WORD_LENGTH && (next = lines.peek(more++)) != null; ) {
            text.append(' ').append(next.text());
            if (hasOddQuotes(next)) {
                IntStream.range(0, more).forEach(taken -> lines.next());
                return first.withText(text.toString());
            }
        }
        return first;
    }

    private static boolean hasOddQuotes(Line line) {
        return (line.text().length() - line.text().replace("\"", "").length()) % 2 == 1;
    }

    /**
     * Detects the delimiter. It looks only at the last line, without its quoted cells and any closing remark, because
     * titles, quoted cells and remarks may hold any punctuation.
     */
    static Cells of(List<Line> lines) {
        String last = lines.get(lines.size() - 1)
                .text()
                .replaceAll("\"[^\"]*+\"", "q")
                .replaceFirst("(?<=\\d[,;\\s]) *+\\p{L}\\D*+$", "q")
                .strip();
        if (last.contains(";")) {
            return new Cells(';');
        }
        // In "1,5 2,5" the commas are decimal: cutting at them would leave a blank between two digits.
        if (last.contains(",") && !last.matches("(?s).*\\d[ij]?[ \t]+[-+]?\\d.*")) {
            return new Cells(',');
        }
        return new Cells(last.contains("\t") && !last.matches("(?s).*\\d +[-+]?\\d.*") ? '\t' : ' ');
    }

    /** Returns a line's cells, trimmed and without their quotes. */
    List<String> split(Line line) {
        String text = delimiter == ' ' ? line.text().strip().replace('\t', ' ') : line.text();
        List<String> plain = Stream.of(text.split(String.valueOf(delimiter), -1))
                .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                .map(Cells::unquoted)
                .toList();
        if (!text.contains("\"") || plain.stream().noneMatch(cell -> cell.contains("\""))) {
            return plain;
        }
        CSVFormat.Builder format =
                CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true);
        try (CSVParser parser = CSVParser.parse(delimiter == ' ' ? text.replaceAll("  +", " ") : text, format.get())) {
            return parser.iterator().next().stream().map(Cells::unquoted).toList();
        } catch (IOException | UncheckedIOException strayQuote) {
            return plain;
        }
    }

    static String unquoted(String padded) {
        String cell = padded.strip();
        int last = cell.length() - 1;
        boolean quoted = last > 0 && "\"'".indexOf(cell.charAt(0)) >= 0 && cell.charAt(last) == cell.charAt(0);
        return quoted ? cell.substring(1, last).strip() : cell;
    }
}
