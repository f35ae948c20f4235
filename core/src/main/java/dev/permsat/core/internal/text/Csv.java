package dev.permsat.core.internal.text;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes lines of CSV that are safe to open in a spreadsheet. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\t\r]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\r\n]");

    private Csv() {}

    /**
     * Returns one line, with its line break. Null gives an empty cell. A string that a spreadsheet would evaluate as a
     * formula is prefixed with an apostrophe.
     */
    public static String line(@Nullable Object... cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            String text = cell == null ? "" : cell.toString();
            if (cell instanceof String && FORMULA.matcher(text).lookingAt()) {
                text = "'" + text;
            }
            line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }
}
