package dev.permsat.core.internal.format;

import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the numbers of one section of a Rutherford-Boeing file. They stand in fixed-width fields, which a Fortran
 * format describes: {@code (1P,4E20.12)} means a scale factor of 1, and four fields to a line, each of 20 characters
 * with 12 decimals.
 */
final class FortranFields {
    private static final Pattern FORMAT = Pattern.compile(
            "(?i)\\((?:([-+]?\\d{1,3})P,?)?(\\d{0,4})([IEDFG])S?([1-9]\\d{0,3})(?:\\.(\\d{1,4}))?(?:E\\d)?\\)");

    /** Old compilers wrote an exponent's plus sign as a blank. */
    private static final Pattern BLANK_SIGN = Pattern.compile("(?i)([\\d.][ED]) (?=\\d\\d)");

    /** A repeated group of one field and the blanks beside it, as in {@code 4(1X,E15.8)}. */
    private static final Pattern GROUP = Pattern.compile(
            "(?i)\\((\\d{0,3}P,?)?(\\d{0,4})\\((?:(\\d)X,)?(\\d{1,3}P,?)?([IEDFG]S?)(\\d{1,3})([.\\dE]*)(?:,(\\d)X)?\\)\\)");

    private final Lines lines;
    private final String what;
    private final int perLine;
    private final int width;
    /** Whether the format has a scale factor, which Fortran applies to a number without an exponent. */
    private final boolean scaled;
    /** Whether Fortran would insert a decimal point into a number that has none. */
    private final boolean impliesPoint;

    private final Deque<String> pending = new ArrayDeque<>();
    private long left;
    private Line line;

    FortranFields(Lines lines, Line header, String format, String what, long count) {
        Matcher parts = FORMAT.matcher(GROUP.matcher(format.replace(" ", "")).replaceFirst(FortranFields::flattened));
        if (!parts.matches()) {
            throw header.error("the format " + Messages.quote(format) + " of the " + what + " is not understood");
        }
        this.lines = lines;
        this.what = what;
        this.line = header;
        this.left = count;
        scaled = parts.group(1) != null && Integer.parseInt(parts.group(1)) != 0;
        perLine = parts.group(2).isEmpty() ? 1 : Math.max(1, Integer.parseInt(parts.group(2)));
        width = Integer.parseInt(parts.group(4));
        impliesPoint =
                !parts.group(3).equalsIgnoreCase("I") && parts.group(5) != null && Integer.parseInt(parts.group(5)) > 0;
    }

    /** Returns the line of the latest field. */
    Line line() {
        return line;
    }

    int integer(String name, int min, int max) {
        String field = next();
        return line.withText(field).tokens().integer(name, min, max);
    }

    Rational number() {
        // Fortran drops the E before an exponent of three digits, as in 1.5-100.
        String field = next().replaceFirst("([\\d.])([-+]\\d)", "$1e$2");
        Rational value = line.number(field);
        if (value.signum() != 0
                && ((impliesPoint && !field.contains(".")) || (scaled && !field.matches("(?i).*[ed].*")))) {
            throw line.error(Messages.quote(field)
                    + " would be scaled by Fortran but not by other readers; write it with a point and an exponent");
        }
        return value;
    }

    private String next() {
        if (pending.isEmpty()) {
            Line following = lines.next();
            if (following == null) {
                throw lines.errorAtEnd("the file ends with " + left + " of its " + what + " missing");
            }
            line = following;
            pending.addAll(fields((int) Math.min(perLine, left)));
        }
        left--;
        return pending.remove();
    }

    /**
     * Splits the current line into {@code count} fields. Some writers ignore their own widths, so the line is split at
     * blanks if that gives the right number of fields. Otherwise fields may touch, and it is cut by width. A section's
     * last line may have leftover text after its fields, and numbers may be left-justified.
     */
    private List<String> fields(int count) {
        String text = BLANK_SIGN.matcher(line.text()).replaceAll("$1+").stripTrailing();
        List<String> words = List.of(text.strip().split("\\s+", -1));
        if (words.size() == count && words.stream().allMatch(word -> word.indexOf('.') == word.lastIndexOf('.'))) {
            return words;
        }
        List<String> fields = IntStream.range(0, count)
                .mapToObj(k -> text.substring(
                                Math.min(text.length(), k * width), Math.min(text.length(), (k + 1) * width))
                        .strip())
                .toList();
        int excess = text.length() - count * width;
        boolean fits = excess == 0
                || (excess > 0
                        ? count < perLine && text.charAt(count * width) == ' '
                        : isWhole(fields.get(count - 1), text));
        if (!fits || !fields.stream().allMatch(field -> field.matches("\\S+"))) {
            throw line.error("expected " + count + " " + what + " of " + width + " characters each");
        }
        return fields;
    }

    /**
     * Returns whether a short last field is a left-justified number, and not one that was cut off. If the line has
     * exponents, the field needs a complete exponent too, unless it starts further left in its field than the line's
     * first number does.
     */
    private boolean isWhole(String last, String text) {
        boolean furtherLeft = text.startsWith(" ") && last.length() == text.length() % width && !last.startsWith("-");
        return last.matches("(?i).*[\\d.][ed]?[-+]\\d{2,3}")
                || (last.matches("[-+]?[\\d.]++") && (furtherLeft || !text.matches("(?i).*[ed].*")));
    }

    /** Rewrites a match of {@link #GROUP} as a plain format whose width includes the blanks. */
    private static String flattened(MatchResult group) {
        IntFunction<String> part = k -> Objects.requireNonNullElse(group.group(k), "");
        int width = IntStream.of(3, 6, 8)
                .map(k -> Integer.parseInt("0" + part.apply(k)))
                .sum();
        return "(" + part.apply(1) + part.apply(4) + part.apply(2) + part.apply(5) + width + part.apply(7) + ")";
    }
}
