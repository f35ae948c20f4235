package dev.permsat.counters.internal;

import dev.permsat.core.Complex;
import dev.permsat.core.InvalidCircuitException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A count or permanent as a counter or engine reported it, together with how far it can be trusted.
 *
 * @param value the reported number, or its real part
 * @param imaginary the imaginary part, which is zero except for the permanent of a complex matrix
 * @param tolerance the greatest absolute error that the value may have; zero if it is exact
 * @param looksExact whether the number was printed as though every digit were right, even if it was rounded
 * @param fault why the circuit from which the value was computed is not a d-DNNF, if that is so
 */
public record Answer(
        Rational value, Rational imaginary, Rational tolerance, boolean looksExact, Optional<String> fault) {
    /** The relative error allowed to a decimal, since floating-point counters print more digits than they get right. */
    private static final Rational FLOATING_ERROR = Rational.parse("1e-9");

    public Answer(Rational value, Rational tolerance, boolean looksExact) {
        this(value, Rational.ZERO, tolerance, looksExact, Optional.empty());
    }

    public static Answer exact(Complex value) {
        return new Answer(value.real(), value.imaginary(), Rational.ZERO, true, Optional.empty());
    }

    public static Answer exact(Rational value) {
        return new Answer(value, Rational.ZERO, true);
    }

    /**
     * Parses a printed number. An integer or a fraction is taken to be exact. A decimal may be off by one unit in its
     * last place or by {@link #FLOATING_ERROR}, whichever is more.
     */
    public static Answer of(String number) {
        if (number.matches("[-+]?\\d+(/0*[1-9]\\d*)?")) {
            return exact(Rational.parse(number));
        }
        if (!number.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,6})?")) {
            throw new ProgramException("printed " + Messages.quote(number) + " in place of a count");
        }
        BigDecimal decimal = new BigDecimal(number);
        return new Answer(Rational.of(decimal), Rational.of(decimal.ulp()), false).within(FLOATING_ERROR, false);
    }

    /**
     * Returns this answer with its tolerance raised to a relative error, and with a new value of {@code looksExact}.
     */
    public Answer within(Rational relativeError, boolean posesAsExact) {
        Rational error = relativeError.multiply(value.signum() < 0 ? value.negate() : value);
        return new Answer(value, error.compareTo(tolerance) > 0 ? error : tolerance, posesAsExact);
    }

    /**
     * Returns this answer as computed with a floating-point mantissa of {@code bits} bits. A value too long for the
     * mantissa looks exact but is not; its last 16 bits are allowed for accumulated rounding errors.
     */
    public Answer exactBelow(int bits) {
        return isExact() && value.numerator().bitLength() > bits
                ? within(new Rational(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits - 16)), true)
                : this;
    }

    public boolean isExact() {
        return tolerance.signum() == 0;
    }

    /** Returns whether a true count lies within the tolerance of this answer. */
    public boolean allows(Rational truth) {
        return value.subtract(tolerance).compareTo(truth) <= 0 && truth.compareTo(value.add(tolerance)) <= 0;
    }

    /**
     * Returns why this answer must not be passed on as the count, if it is rounded or comes from a faulty circuit. Such
     * an answer can still contradict other answers.
     */
    public Optional<String> doubt() {
        return isExact()
                ? fault
                : Optional.of("the answer is good only to within "
                        + tolerance.round(1).toString().replace('E', 'e'));
    }

    /** Returns the value, or throws if it is rounded or comes from a faulty circuit. */
    public Rational trusted() {
        if (doubt().isPresent()) {
            throw isExact()
                    ? new InvalidCircuitException(doubt().get())
                    : new LimitException(LimitException.Kind.REFUSED, "rounded: about " + value + "; " + doubt().get());
        }
        return value;
    }
}
