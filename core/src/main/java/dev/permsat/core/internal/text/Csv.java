package dev.permsat.core.internal.text;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lines of CSV that a spreadsheet opens safely. */
public final class Csv {
    private Csv() {}

    /** Returns a line with its end. Null is an empty cell. Text that would be run as a formula gets an apostrophe. */
    public static String line(@Nullable Object... cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            String text = cell == null ? "" : cell.toString();
            if (cell instanceof String && text.matches("(?s)(\\s*[-=+@]|[\t\r]).*")) {
                text = "'" + text;
            }
            line.add(text.matches("(?s).*[,;\"\r\n].*") ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }
}
