package dev.permsat.counters.internal;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The sizes of exact numbers, which may be far beyond the range of a double. */
public final class Magnitudes {
    private static final int DOUBLE_DIGITS = 17;

    private Magnitudes() {}

    /** Returns the logarithm of a number's absolute value, which is minus infinity for zero. */
    public static double log10(Rational number) {
        if (number.signum() == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        BigDecimal rounded = number.round(DOUBLE_DIGITS).abs();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent == 0 || (exponent == -1 && rounded.doubleValue() > 0.5)) {
            // Near 1, the digits of the logarithm are those of the distance from 1.
            return Math.log1p(abs(number)
                            .subtract(Rational.ONE)
                            .round(DOUBLE_DIGITS)
                            .doubleValue())
                    / Math.log(10);
        }
        return exponent + Math.log10(rounded.scaleByPowerOfTen(-exponent).doubleValue());
    }

    public static Rational abs(Rational number) {
        return number.signum() < 0 ? number.negate() : number;
    }

    /** Returns the sum of the absolute values of a number's parts, which is at least its modulus. */
    public static Rational norm(Complex number) {
        return abs(number.real()).add(abs(number.imaginary()));
    }

    /** Returns ten to a power, to the precision of a double. */
    public static Rational pow10(BigDecimal exponent) {
        BigDecimal whole = exponent.setScale(0, RoundingMode.FLOOR);
        return Rational.of(
                BigDecimal.valueOf(Math.pow(10, exponent.subtract(whole).doubleValue()))
                        .scaleByPowerOfTen(whole.intValueExact()));
    }
}
