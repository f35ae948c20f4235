package dev.permsat.core.internal.text;

import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;

/**
 * A cursor over the blank-separated tokens of a line. The parameter {@code what} of each reading method names the
 * expected token, such as "row", for the error message.
 */
public final class Tokens {
    private final Line line;
    private final String text;
    private int position;

    Tokens(Line line) {
        this.line = line;
        this.text = line.text();
    }

    public boolean hasNext() {
        while (position < text.length() && isBlank(text.charAt(position))) {
            position++;
        }
        return position < text.length();
    }

    /** Consumes the next token if it is this one. */
    public boolean accept(String token) {
        if (hasNext() && tokenEnd() - position == token.length() && text.startsWith(token, position)) {
            position += token.length();
            return true;
        }
        return false;
    }

    public String word(String what) {
        int start = start(what);
        return text.substring(start, position);
    }

    public Rational number(String what) {
        return line.number(word(what));
    }

    /** Reads a whole number from {@code min} to {@code max}. */
    public int integer(String what, int min, int max) {
        int start = start(what);
        boolean negative = text.charAt(start) == '-';
        int first = negative || text.charAt(start) == '+' ? start + 1 : start;
        boolean digits = first < position;
        long value = 0;
        for (int at = first; at < position; at++) {
            int digit = text.charAt(at) - '0';
            digits &= digit >= 0 && digit <= 9;
            // The cap is beyond every int, and keeps a long token from overflowing.
            value = Math.min(value * 10 + digit, 1L << 40);
        }
        value = negative ? -value : value;
        if (!digits || value < min || value > max) {
            String token = Messages.quote(text.substring(start, position));
            throw line.error(
                    what + " " + token + (digits ? " is out of range " + min + ".." + max : " is not a whole number"));
        }
        return (int) value;
    }

    /** Returns the text after the last token that was consumed, with the blanks before it, and consumes none. */
    public String rest() {
        int from = position;
        while (from > 0 && isBlank(text.charAt(from - 1))) {
            from--;
        }
        return text.substring(from);
    }

    public void expectEnd() {
        if (hasNext()) {
            throw line.error("unexpected " + Messages.quote(word("text")) + " at the end of the line");
        }
    }

    /** Consumes the next token, and returns the index of its first character. */
    private int start(String what) {
        if (!hasNext()) {
            throw line.error("the line ends before the " + what);
        }
        int start = position;
        position = tokenEnd();
        return start;
    }

    private int tokenEnd() {
        int end = position;
        while (end < text.length() && !isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f';
    }
}
