package dev.permsat.counters.internal.output;

import dev.permsat.core.Rational;
import dev.permsat.counters.internal.Magnitudes;
import dev.permsat.counters.internal.WeightRange;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** The number formats that a result line of the competition can name. */
enum Precision {
    /** Any precision. A counter that prints a float under this name is held to no more than a double's. */
    ARB(49, "1e-10", Integer.MAX_VALUE),
    SINGLE(24, "1/16384", 37),
    DOUBLE(53, "1e-10", 307),
    QUADRUPLE(113, "1e-28", 4931);

    /**
     * The number of bits up to which an integer is exact. For {@link #ARB} that is 15 digits, which all floats print.
     */
    final int bits;

    private final String error;

    /** The format holds numbers from ten to minus this power up to ten to this power. */
    private final int exponent;

    Precision(int bits, String error, int exponent) {
        this.bits = bits;
        this.error = error;
        this.exponent = exponent;
    }

    /** Returns the precision of a name. One that the format does not define is taken for a double. */
    static Precision named(String name) {
        return Stream.of(values())
                .filter(precision -> precision.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(DOUBLE);
    }

    /**
     * Returns the relative error that a sum of positive terms may gather: a thousand to a million units of roundoff.
     */
    Rational relativeError() {
        return Rational.parse(error);
    }

    boolean mayOverflow(WeightRange range) {
        return range.greatest() > exponent;
    }

    /** Returns the most that is lost if products that are too small for this format become zero. */
    Rational underflowError(WeightRange range) {
        return range.least() > -exponent
                ? Rational.ZERO
                : Magnitudes.pow10(BigDecimal.valueOf(Math.ceil(range.greatest()) - exponent));
    }
}
