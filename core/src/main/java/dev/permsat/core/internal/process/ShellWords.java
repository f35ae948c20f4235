package dev.permsat.core.internal.process;

import dev.permsat.core.internal.base.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Splits a command line into words and joins words into one, with a POSIX shell's quoting but no expansions. */
public final class ShellWords {
    private ShellWords() {}

    /** Splits at blanks outside quotes. Outside single quotes, a backslash escapes a blank, a quote or itself. */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (inWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                inWord = false;
                continue;
            }
            inWord = true;
            if (c == '\\' && quote != '\'' && at + 1 < line.length() && " \"'\\".indexOf(line.charAt(at + 1)) >= 0) {
                word.append(line.charAt(++at));
            } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = c == quote ? 0 : c;
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("a quote is not closed in " + Messages.quote(line));
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }

    /** Returns a line that a shell would split into exactly these words. */
    public static String join(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
