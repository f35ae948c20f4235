package dev.permsat.core;

import dev.permsat.core.internal.base.Decimals;
import dev.permsat.core.internal.base.Gcd;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction, kept in lowest terms with a positive denominator. Every count has this type.
 *
 * @param numerator the numerator, which carries the sign
 * @param denominator the denominator, which is never zero
 */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    /** The number 0. */
    public static final Rational ZERO = of(0);
    /** The number 1. */
    public static final Rational ONE = of(1);

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    /**
     * Reduces a fraction to lowest terms with a positive denominator.
     *
     * @throws ArithmeticException if the denominator is zero
     */
    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger common = Gcd.of(numerator, denominator);
            BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
            numerator = numerator.divide(divisor);
            denominator = denominator.divide(divisor);
        }
    }

    /** Returns an integer as a fraction. */
    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** Returns an integer of any size as a fraction. */
    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    /** Returns the exact value of a decimal. */
    public static Rational of(BigDecimal value) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? new Rational(value.unscaledValue(), power)
                : of(value.unscaledValue().multiply(power));
    }

    /**
     * Reads an integer, a decimal with or without an exponent, or {@code p/q}.
     *
     * @throws NumberFormatException if the text is none of these
     */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return of(Decimals.decimal(text));
        }
        BigInteger below = Decimals.integer(text.substring(slash + 1));
        if (below.signum() == 0) {
            throw new NumberFormatException("division by zero in " + text);
        }
        return new Rational(Decimals.integer(text.substring(0, slash)), below);
    }

    /** Returns {@code this + other}. */
    public Rational add(Rational other) {
        if (other.signum() == 0) {
            return this;
        }
        if (isInteger() && other.isInteger()) {
            return of(numerator.add(other.numerator));
        }
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    /** Returns {@code this - other}. */
    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    /** Returns {@code this * other}. */
    public Rational multiply(Rational other) {
        if (other.equals(ONE)) {
            return this;
        }
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /**
     * Returns {@code this / other}.
     *
     * @throws ArithmeticException if {@code other} is zero
     */
    public Rational divide(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    /** Returns {@code -this}. */
    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    /** Returns -1, 0 or 1 as this number is negative, zero or positive. */
    public int signum() {
        return numerator.signum();
    }

    /** Returns whether the denominator is 1. */
    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    /** Returns the nearest decimal with {@code digits} significant digits. A tie is rounded half to even. */
    public BigDecimal round(int digits) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    // A record's generated equals and hashCode are linked on first use, which would slow down every short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** Returns the value as an integer if it is one, else as a decimal if that is exact, else as {@code p/q}. */
    @Override
    public String toString() {
        if (isInteger()) {
            return numerator.toString();
        }
        int twos = denominator.getLowestSetBit();
        BigInteger odd = denominator.shiftRight(twos);
        // The decimal is finite only if the odd part is a power of five. No two such powers have the same bit length,
        // so there is just one to try.
        int fives = (int) Math.round((odd.bitLength() - 0.5) * Math.log(2) / Math.log(5));
        if (!FIVE.pow(fives).equals(odd)) {
            return numerator + "/" + denominator;
        }
        int scale = Math.max(twos, fives);
        return new BigDecimal(numerator.shiftLeft(scale - twos).multiply(FIVE.pow(scale - fives)), scale)
                .toPlainString();
    }
}
