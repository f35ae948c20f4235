package dev.permsat.counters.internal.output;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Magnitudes;
import dev.permsat.counters.internal.WeightRange;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Checks the lines that stand beside a count in the competition's format: the {@code s} line, the type and the log10
 * estimate. None of them is required.
 *
 * @param cnf the problem that the program was given
 * @param range the range of its weights
 * @param answer the count that the program printed
 */
record SideLines(Cnf cnf, WeightRange range, Answer answer) {
    static final Pattern TYPE = Pattern.compile("c s type (\\S+)");
    private static final Pattern ESTIMATE = Pattern.compile("c s (neg)?log10-estimate(-real|-imag)? (\\S+)");

    /** An estimate may be off by one unit in its last place, but within these bounds. */
    private static final double LEAST_ERROR = 0.001;

    private static final double GREATEST_ERROR = 0.1;

    /** The relative error of an estimate that is printed with six significant digits. */
    private static final double RELATIVE_ERROR = 1e-5;

    Optional<Answer.Slip> check(String line) {
        Matcher type = TYPE.matcher(line);
        Matcher estimate = ESTIMATE.matcher(line);
        boolean zero = answer.value().equals(Complex.ZERO);
        // If weights make the count zero, counters differ on whether the formula is satisfiable, so both lines pass.
        if (line.equals("s UNSATISFIABLE")
                && !answer.allows(Complex.ZERO)
                && answer.accuracy().tolerance().isPresent()) {
            return besideCount(Answer.Slip.Kind.UNSATISFIABLE, line);
        }
        if ((line.equals("s SATISFIABLE")
                        && zero
                        && range.positive()
                        && answer.accuracy().tolerance().equals(Optional.of(Rational.ZERO)))
                || (line.equals("s UNKNOWN") && !(answer.accuracy() instanceof Accuracy.Approximate))) {
            return besideCount(Answer.Slip.Kind.STATUS, line);
        }
        if (type.matches() && !fits(type.group(1))) {
            return Optional.of(new Answer.Slip(
                    Answer.Slip.Kind.TYPE,
                    "printed " + Messages.quote(line) + " for a problem of type " + DimacsWriter.problemType(cnf)));
        }
        return estimate.matches() && !estimates(estimate)
                ? besideCount(Answer.Slip.Kind.ESTIMATE, line)
                : Optional.empty();
    }

    private Optional<Answer.Slip> besideCount(Answer.Slip.Kind kind, String line) {
        return Optional.of(new Answer.Slip(
                kind,
                "printed " + Messages.quote(line) + " beside the count "
                        + Messages.quote(answer.value().toString())));
    }

    /** A type fits if it is the file's, or leaves out only a projection or weights that make no difference. */
    private boolean fits(String type) {
        if (cnf.isComplex() || !type.matches("(p?w?|wp)mc")) {
            return cnf.isComplex() && type.endsWith(DimacsWriter.COMPLEX_TYPE);
        }
        IntStream variables = IntStream.rangeClosed(1, cnf.variables());
        IntStream literals = IntStream.rangeClosed(-cnf.variables(), cnf.variables());
        return (type.contains("p") ? cnf.isProjected() : variables.allMatch(cnf::isShown))
                && (type.contains("w")
                        ? cnf.isWeighted()
                        : literals.allMatch(literal -> !cnf.isShown(Math.abs(literal))
                                || cnf.weight(literal).equals(Rational.ONE)));
    }

    /** Returns whether some number that the answer allows has the estimated size. */
    private boolean estimates(Matcher line) {
        Complex value = answer.value();
        Rational part = "-imag".equals(line.group(2)) ? value.imaginary() : value.real();
        boolean ofModulus = line.group(2) == null && !value.isReal();
        Rational size = Magnitudes.abs(part);
        Optional<Rational> error = answer.accuracy() instanceof Accuracy.Approximate rough
                ? Optional.of(rough.error())
                : answer.accuracy().tolerance();
        if (ofModulus || error.isEmpty() || (!answer.isExact() && size.compareTo(error.get()) <= 0)) {
            return true;
        }
        String text = line.group(3);
        if (size.signum() == 0 || !Numeral.isDecimal(text)) {
            return size.signum() == 0 && text.matches("(?i)-inf(inity)?");
        }
        double estimate = Double.parseDouble(text);
        double slack = Math.max(
                        LEAST_ERROR,
                        Math.min(GREATEST_ERROR, new BigDecimal(text).ulp().doubleValue()))
                + RELATIVE_ERROR * Math.abs(Magnitudes.log10(size))
                + (answer.accuracy() instanceof Accuracy.Approximate rough ? 2 * Magnitudes.log10(rough.high()) : 0);
        return (line.group(1) == null || part.signum() < 0)
                && estimate >= Magnitudes.log10(size.subtract(error.get())) - slack
                && estimate <= Magnitudes.log10(size.add(error.get())) + slack;
    }
}
