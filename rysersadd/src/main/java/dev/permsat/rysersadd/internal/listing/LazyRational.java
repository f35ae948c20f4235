package dev.permsat.rysersadd.internal.listing;

import dev.permsat.core.Rational;
import dev.permsat.rysersadd.internal.scaling.Sinkhorn;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A positive fraction behind a floating-point filter. Products and quotients are at first only added up as logarithms,
 * with a bound on the error. A comparison that the bounds leave open computes the fractions, so it is always exact.
 */
final class LazyRational implements Comparable<LazyRational> {
    static final LazyRational ONE = of(Rational.ONE);

    /** Thousands of times the relative error of a logarithm or a sum in doubles. */
    private static final double ROUNDING = 1e-12;

    private final double log;

    /** At least the error of {@link #log}, and {@link #ROUNDING} times its size, which covers adding it to another. */
    private final double error;

    private final Supplier<Rational> formula;
    private @Nullable Rational value;

    private LazyRational(double log, double error, Supplier<Rational> formula) {
        this.log = log;
        this.error = error;
        this.formula = formula;
    }

    static LazyRational of(Rational value) {
        double above = Sinkhorn.log(value.numerator());
        double below = Sinkhorn.log(value.denominator());
        return new LazyRational(above - below, ROUNDING * (1 + above + below), () -> value);
    }

    LazyRational times(LazyRational other) {
        return new LazyRational(log + other.log, error + other.error, () -> exact().multiply(other.exact()));
    }

    LazyRational over(LazyRational other) {
        return new LazyRational(log - other.log, error + other.error, () -> exact().divide(other.exact()));
    }

    /** Returns this number without its history, which would otherwise pile up along with its error. */
    LazyRational evaluated() {
        return of(exact());
    }

    Rational exact() {
        value = value == null ? formula.get() : value;
        return value;
    }

    @Override
    public int compareTo(LazyRational other) {
        return Math.abs(log - other.log) > error + other.error
                ? Double.compare(log, other.log)
                : exact().compareTo(other.exact());
    }
}
