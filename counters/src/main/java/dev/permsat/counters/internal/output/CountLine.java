package dev.permsat.counters.internal.output;

import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Magnitudes;
import dev.permsat.counters.internal.WeightRange;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Turns one printed count into an answer, with the accuracy that its notation and its stated precision claim. */
public record CountLine(WeightRange range) {
    /** The competition's tolerance for a loss of precision. A float that is printed with few digits gets no more. */
    private static final Rational LOSS = Rational.parse("0.001");

    /**
     * The relative error of a decimal that states no precision, since such counters print more digits than are right.
     */
    private static final Rational UNSTATED_ERROR = Rational.parse("1e-9");

    /** The error of a number that is printed with six significant digits, as C and C++ do by default. */
    private static final Rational SIX_DIGITS = Rational.parse("5e-6");

    private static final int GREATEST_LOG = 10_000_000;

    /**
     * Reads a count that states no precision. An integer or a fraction is taken to be exact, and a decimal may be off
     * by one unit in its last place.
     */
    public Answer unstated(String text) {
        List<Numeral> parts = Numeral.parts(text);
        Optional<Rational> place = parts.stream()
                .filter(Numeral::isDecimal)
                .map(Numeral::lastPlace)
                .max(Comparator.naturalOrder());
        return place.map(error -> rounded(valueOf(parts), UNSTATED_ERROR, error))
                .orElseGet(() -> Answer.exact(valueOf(parts)));
    }

    /** Reads a count that states its precision and its notation, as in {@code double prec-sci 1.5e+20}. */
    Answer stated(Precision precision, String notation, String text) {
        if (text.matches("(?i).*(inf|nan).*") && !text.equals("-inf") && precision.mayOverflow(range)) {
            throw new LimitException(LimitException.Kind.REFUSED, "the count overflowed its floating point");
        }
        if (notation.endsWith("log10")) {
            return logarithm(precision, notation.startsWith("neg"), text);
        }
        List<Numeral> parts = Numeral.parts(text);
        Complex value = valueOf(parts);
        boolean fraction = precision == Precision.ARB && (notation.matches("int|frac") || text.contains("/"));
        // Without weights, every partial count is an integer that is no greater than the whole.
        boolean fits = !range.weighted() && value.real().numerator().bitLength() <= precision.bits;
        if ((fraction || fits) && parts.stream().noneMatch(Numeral::isDecimal)) {
            return Answer.exact(value);
        }
        Rational printing = parts.get(0).printingError(LOSS).add(parts.get(1).printingError(LOSS));
        return rounded(value, precision.relativeError(), printing.add(precision.underflowError(range)));
    }

    /** Returns an answer that was computed with a relative error, and then moved by at most an absolute one. */
    public Answer rounded(Complex value, Rational relative, Rational absolute) {
        return new Answer(
                value,
                new Accuracy.Rounded(
                        Magnitudes.norm(value).multiply(relative).add(absolute),
                        range.cancels() ? relative : Rational.ZERO,
                        false));
    }

    private Answer logarithm(Precision precision, boolean negative, String text) {
        Rational relative = Collections.max(List.of(precision.relativeError(), Precision.DOUBLE.relativeError()));
        if (text.matches("(?i)-inf(inity)?")) {
            return rounded(Complex.ZERO, relative, precision.underflowError(range));
        }
        if (!Numeral.isDecimal(text) || Math.abs(Double.parseDouble(text)) > GREATEST_LOG) {
            throw new ProgramException("printed " + Messages.quote(text) + " in place of a logarithm");
        }
        double log = Math.abs(Double.parseDouble(text));
        double printing = Math.max(
                Math.min(new BigDecimal(text).ulp().doubleValue() / 2, Math.log10(1.001)),
                Numeral.of(text).printingError(SIX_DIGITS).round(3).doubleValue());
        double spread = Math.expm1(Math.log(10)
                * Math.min(1, printing + Math.scalb(log, 2 - Math.min(precision.bits, Precision.DOUBLE.bits))));
        Rational size = Magnitudes.pow10(new BigDecimal(text));
        return rounded(
                Complex.of(negative ? size.negate() : size),
                relative,
                size.multiply(Rational.of(BigDecimal.valueOf(spread))).add(precision.underflowError(range)));
    }

    private static Complex valueOf(List<Numeral> parts) {
        return new Complex(parts.get(0).value(), parts.get(1).value());
    }
}
