package dev.permsat.core.internal.base;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses numbers of any length. The JDK takes quadratic time, so a long number is split in halves, which one
 * multiplication joins. The library FastDoubleParser refuses digits outside ASCII, which releases have read.
 */
public final class Decimals {
    /** Up to this length the JDK is as fast. */
    private static final int SHORT = 2000;

    private static final Pattern INTEGER = Pattern.compile("([-+]?)(\\d++)");
    private static final Pattern DECIMAL = Pattern.compile("([-+]?\\d*+)(?:\\.(\\d*+))?(?:[eE]([-+]?\\d++))?");

    private Decimals() {}

    /** Does as {@link BigInteger#BigInteger(String)} does. */
    public static BigInteger integer(String text) {
        if (text.length() <= SHORT) {
            return new BigInteger(text);
        }
        Matcher parts = match(INTEGER, text);
        BigInteger size = digits(text, parts.start(2), text.length());
        return parts.group(1).equals("-") ? size.negate() : size;
    }

    /** Does as {@link BigDecimal#BigDecimal(String)} does. */
    public static BigDecimal decimal(String text) {
        if (text.length() <= SHORT) {
            return new BigDecimal(text);
        }
        Matcher parts = match(DECIMAL, text);
        String fraction = parts.group(2) == null ? "" : parts.group(2);
        return new BigDecimal(integer(parts.group(1) + fraction), fraction.length())
                .scaleByPowerOfTen(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
    }

    private static Matcher match(Pattern number, String text) {
        Matcher parts = number.matcher(text);
        if (!parts.matches()) {
            throw new NumberFormatException(Messages.quote(text) + " is not a number");
        }
        return parts;
    }

    private static BigInteger digits(String text, int from, int to) {
        if (to - from <= SHORT) {
            return new BigInteger(text.substring(from, to));
        }
        int middle = (from + to) >>> 1;
        return digits(text, from, middle)
                .multiply(BigInteger.TEN.pow(to - middle))
                .add(digits(text, middle, to));
    }
}
