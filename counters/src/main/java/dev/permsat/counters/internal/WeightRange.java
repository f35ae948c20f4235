package dev.permsat.counters.internal;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import java.util.List;

/**
 * Bounds on the numbers that arise in counting a problem, which tell what floating point may do to its count.
 *
 * @param weighted whether the problem has weights
 * @param positive whether every weight is a positive real number
 * @param cancels whether a weight is negative or complex, so that terms of the sum may cancel
 * @param least the log10 of a lower bound on any product of weights that is not zero
 * @param greatest the log10 of an upper bound on any partial count
 */
public record WeightRange(boolean weighted, boolean positive, boolean cancels, double least, double greatest) {
    public static WeightRange of(Cnf cnf) {
        if (!cnf.isWeighted()) {
            return new WeightRange(false, true, false, 0, cnf.variables() * Math.log10(2));
        }
        boolean zero = false;
        boolean cancels = false;
        double least = 0;
        double greatest = 0;
        for (int v = 1; v <= cnf.variables(); v++) {
            Rational smaller = Rational.ONE;
            Rational sum = Rational.ZERO;
            for (Complex weight :
                    cnf.isShown(v) ? List.of(cnf.complexWeight(v), cnf.complexWeight(-v)) : List.of(Complex.ONE)) {
                Rational size = Magnitudes.norm(weight);
                zero |= size.signum() == 0;
                cancels |= !weight.isReal() || weight.real().signum() < 0;
                smaller = size.signum() > 0 && size.compareTo(smaller) < 0 ? size : smaller;
                sum = sum.add(size);
            }
            least += Magnitudes.log10(smaller);
            greatest += Math.max(0, Magnitudes.log10(sum));
        }
        return new WeightRange(true, !zero && !cancels, cancels, least, greatest);
    }
}
