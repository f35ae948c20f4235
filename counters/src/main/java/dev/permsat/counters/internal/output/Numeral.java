package dev.permsat.counters.internal.output;

import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.counters.internal.Magnitudes;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A real number as a program printed it.
 *
 * @param value the number
 * @param isDecimal whether it has a point or an exponent, unlike an integer or a fraction
 * @param lastPlace the value of a unit in its last place, not counting an integer's trailing zeros; zero for a fraction
 */
record Numeral(Rational value, boolean isDecimal, Rational lastPlace) {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?0*\\d{1,6})?");
    private static final Pattern FRACTION = Pattern.compile("[-+]?\\d++/0*+[1-9]\\d*+");

    /** A complex number such as {@code 1+2i}, {@code 1/2+-3i} or {@code 1e-3i}, without blanks. */
    private static final Pattern COMPLEX =
            Pattern.compile("(?:(.*?[\\d.])(?:\\+|(?=-)))?([-+]?[\\d./]++(?:[eE][-+]?\\d++)?)\\*?[ij]");

    /** Parses a number, or throws a {@link ProgramException}. */
    static Numeral of(String text) {
        if (FRACTION.matcher(text).matches()) {
            return new Numeral(Rational.parse(text), false, Rational.ZERO);
        }
        if (!isDecimal(text)) {
            throw new ProgramException("printed " + Messages.quote(text) + " in place of a count");
        }
        BigDecimal number = new BigDecimal(text);
        boolean integer = text.matches("[-+]?\\d++");
        int zeros = 0;
        while (integer && zeros < text.length() - 1 && text.charAt(text.length() - 1 - zeros) == '0') {
            zeros++;
        }
        return new Numeral(
                Rational.of(number), !integer, Rational.of(number.ulp().scaleByPowerOfTen(zeros)));
    }

    /** Parses a real or complex number into its real and its imaginary part. */
    static List<Numeral> parts(String text) {
        Matcher complex = COMPLEX.matcher(text.replace(" ", ""));
        return complex.matches()
                ? List.of(of(Objects.requireNonNullElse(complex.group(1), "0")), of(complex.group(2)))
                : List.of(of(text), of("0"));
    }

    static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** Returns the error of rounding to the last place, but no more than a share of the number. */
    Rational printingError(Rational share) {
        return Collections.min(
                List.of(lastPlace.divide(Rational.of(2)), Magnitudes.abs(value).multiply(share)));
    }
}
