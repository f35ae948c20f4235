package dev.permsat.core.internal.text;

import dev.permsat.core.InputException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Names;
import java.math.BigInteger;
import java.util.Locale;

/**
 * One line of an input, which knows where it stands.
 *
 * @param file the name to use in messages
 * @param number counts from 1, blank lines included
 * @param text is not blank, and has no line end
 */
public record Line(String file, int number, String text) {
    public Tokens tokens() {
        return new Tokens(this);
    }

    /** Returns the first character that is not white space. */
    public char initial() {
        int at = 0;
        while (at < text.length() - 1 && text.charAt(at) <= ' ') {
            at++;
        }
        return text.charAt(at);
    }

    public InputException error(String cause) {
        return new InputException(file, number, cause);
    }

    /** Reads a token of this line as an exact number. */
    public Rational number(String token) {
        if (token.length() == 1 && (token.charAt(0) == '0' || token.charAt(0) == '1')) {
            return token.charAt(0) == '0' ? Rational.ZERO : Rational.ONE;
        }
        if (token.length() > InputLimits.NUMBER_LENGTH) {
            throw error("a number is longer than the limit of " + InputLimits.NUMBER_LENGTH + " characters");
        }
        String plain = token.toLowerCase(Locale.ROOT).replace('d', 'e');
        try {
            int mark = plain.indexOf('e');
            if (mark > 0
                    && new BigInteger(plain.substring(mark + 1))
                                    .abs()
                                    .compareTo(BigInteger.valueOf(InputLimits.EXPONENT))
                            > 0) {
                throw error(
                        "the exponent of " + Names.quote(token) + " is beyond the limit of " + InputLimits.EXPONENT);
            }
            return Rational.parse(plain);
        } catch (NumberFormatException e) {
            throw error(Names.quote(token) + " is not a number");
        }
    }
}
