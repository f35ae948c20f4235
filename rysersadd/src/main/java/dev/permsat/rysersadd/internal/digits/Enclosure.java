package dev.permsat.rysersadd.internal.digits;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.Rounded;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An approximation of a permanent with a proved error bound: an interval in midpoint-radius form.
 *
 * @param centre the approximation
 * @param radius the most by which the real part, or the imaginary part, can be off
 */
record Enclosure(Complex centre, Rational radius) {
    static Enclosure exact(Complex value) {
        return new Enclosure(value, Rational.ZERO);
    }

    boolean isExact() {
        return radius.signum() == 0;
    }

    /** Returns the ratio of the value's size to its error. The enclosure must not be exact. */
    Rational precision() {
        return size().divide(radius);
    }

    /**
     * Returns an enclosure of the product. Each part of (a + e)(b + f) - ab has two terms from each of af, be and ef.
     */
    Enclosure times(Enclosure other) {
        return new Enclosure(
                centre.multiply(other.centre),
                size().multiply(other.radius)
                        .add(other.size().multiply(radius))
                        .add(Rational.of(2).multiply(radius).multiply(other.radius)));
    }

    private Rational size() {
        return Stream.of(centre.real(), centre.imaginary())
                .map(part -> part.signum() < 0 ? part.negate() : part)
                .reduce(Rational.ZERO, Rational::add);
    }

    /** Scales the enclosure by a positive factor. */
    Enclosure times(Rational factor) {
        return new Enclosure(
                new Complex(centre.real().multiply(factor), centre.imaginary().multiply(factor)),
                radius.multiply(factor));
    }

    /**
     * Returns the rounded value if all numbers in the enclosure round alike. If {@code real} is set, the imaginary part
     * is known to be zero.
     */
    Optional<Rounded> rounded(int digits, boolean real) {
        return round(centre.real(), digits)
                .flatMap(first -> (real ? Optional.of(BigDecimal.ZERO) : round(centre.imaginary(), digits))
                        .map(second -> new Rounded(first, second)));
    }

    /**
     * Rounding is monotonic, so it is enough that both ends round alike, with one exception. A value that is exactly
     * 0.25 prints as 0.25 while its neighbours print as 0.2500, so an interval that contains it decides nothing.
     */
    private Optional<BigDecimal> round(Rational part, int digits) {
        Rational low = part.subtract(radius);
        Rational high = part.add(radius);
        BigDecimal rounded = low.round(digits);
        Rational exactly = Rational.of(rounded);
        boolean within = low.compareTo(exactly) <= 0 && exactly.compareTo(high) <= 0;
        String text = rounded.toString();
        return Optional.of(rounded)
                .filter(same -> text.equals(high.round(digits).toString())
                        && (!within || text.equals(exactly.round(digits).toString())));
    }
}
