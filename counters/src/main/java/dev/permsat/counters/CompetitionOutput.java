package dev.permsat.counters;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.counters.internal.Magnitudes;
import dev.permsat.counters.internal.sat.SatSolver;
import java.math.BigDecimal;
import java.math.MathContext;

/** Formats a count as the lines that the Model Counting Competition requires. */
public final class CompetitionOutput {
    /** The output of a run that ends without a count. */
    public static final String UNKNOWN = "s UNKNOWN";

    private static final MathContext DIGITS = new MathContext(15);

    private CompetitionOutput() {}

    /** Returns the lines for the count of a formula. */
    public static String of(Complex count, DimacsFile formula, Budget budget) {
        // Weights can make the count zero where there are models.
        boolean satisfiable = !count.equals(Complex.ZERO)
                || (formula.cnf().isWeighted() && new SatSolver(formula.cnf(), budget).solve(0) != null);
        String type = formula.type();
        String head = (satisfiable ? "s SATISFIABLE" : "s UNSATISFIABLE") + "\nc s type " + type + "\n";
        Rational real = count.real();
        if (!type.equals(DimacsWriter.COMPLEX_TYPE)) {
            return head + estimate("", real) + "c s exact arb " + (real.isInteger() ? "int " : "frac ")
                    + fraction(real);
        }
        Rational imaginary = count.imaginary();
        return head + estimate("-real", real) + estimate("-imag", imaginary) + "c s exact arb frac " + fraction(real)
                + (imaginary.signum() < 0 ? "" : "+") + fraction(imaginary) + "i";
    }

    private static String fraction(Rational number) {
        return number.numerator() + (number.isInteger() ? "" : "/" + number.denominator());
    }

    private static String estimate(String part, Rational number) {
        return "c s " + (number.signum() < 0 ? "neg" : "") + "log10-estimate" + part + " "
                + (number.signum() == 0
                        ? "-inf"
                        : new BigDecimal(Magnitudes.log10(number), DIGITS)
                                .stripTrailingZeros()
                                .toPlainString())
                + "\n";
    }
}
