package dev.permsat.core;

import org.jspecify.annotations.Nullable;

/**
 * An exact complex number.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Complex(Rational real, Rational imaginary) {
    /** The number 0. */
    public static final Complex ZERO = of(Rational.ZERO);

    /** The number 1. */
    public static final Complex ONE = of(Rational.ONE);

    /** Returns a real number as a complex one. */
    public static Complex of(Rational real) {
        return new Complex(real, Rational.ZERO);
    }

    /** Returns whether the imaginary part is zero. */
    public boolean isReal() {
        return imaginary.signum() == 0;
    }

    /** Returns {@code this + other}. */
    public Complex add(Complex other) {
        return new Complex(real.add(other.real), imaginary.add(other.imaginary));
    }

    /** Returns {@code this - other}. */
    public Complex subtract(Complex other) {
        return new Complex(real.subtract(other.real), imaginary.subtract(other.imaginary));
    }

    /** Returns {@code this * other}. */
    public Complex multiply(Complex other) {
        if (other.isReal()) {
            return new Complex(real.multiply(other.real), isReal() ? imaginary : imaginary.multiply(other.real));
        }
        return new Complex(
                real.multiply(other.real).subtract(imaginary.multiply(other.imaginary)),
                real.multiply(other.imaginary).add(imaginary.multiply(other.real)));
    }

    // A record's generated equals and hashCode are linked on first use, which would slow down every short run.
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Complex that && real.equals(that.real) && imaginary.equals(that.imaginary);
    }

    @Override
    public final int hashCode() {
        return 31 * real.hashCode() + imaginary.hashCode();
    }

    /** Returns {@code a+bi} or {@code a-bi}, or {@code a} for a real number. Each part prints as a {@link Rational}. */
    @Override
    public String toString() {
        return isReal() ? real.toString() : real + (imaginary.signum() > 0 ? "+" : "") + imaginary + "i";
    }
}
