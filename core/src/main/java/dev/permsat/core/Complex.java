package dev.permsat.core;

/**
 * An exact complex number.
 *
 * @param real part
 * @param imaginary part
 */
public record Complex(Rational real, Rational imaginary) {
    public static Complex of(Rational real) {
        return new Complex(real, Rational.ZERO);
    }

    public boolean isReal() {
        return imaginary.signum() == 0;
    }

    /** Returns {@code a+bi} or {@code a-bi}, each part as a {@link Rational} prints; or for a real number just that. */
    @Override
    public String toString() {
        return isReal() ? real.toString() : real + (imaginary.signum() > 0 ? "+" : "") + imaginary + "i";
    }
}
