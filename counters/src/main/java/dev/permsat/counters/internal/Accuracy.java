package dev.permsat.counters.internal;

import dev.permsat.core.Rational;
import java.util.Optional;

/** What a counter claims about the distance between its answer and the true count. */
public sealed interface Accuracy {
    Accuracy EXACT = new Exact();

    /** Returns whether a printed number may stand for a true one. Each part of a complex number is judged by itself. */
    boolean allows(Rational printed, Rational truth);

    /** Returns the error beyond which an answer is certainly wrong, unless it takes more than one answer to tell. */
    Optional<Rational> tolerance();

    /** Every digit is right. */
    record Exact() implements Accuracy {
        @Override
        public boolean allows(Rational printed, Rational truth) {
            return printed.equals(truth);
        }

        @Override
        public Optional<Rational> tolerance() {
            return Optional.of(Rational.ZERO);
        }
    }

    /** Only the sign is right, as when a SAT solver has found a model. */
    record Sign() implements Accuracy {
        @Override
        public boolean allows(Rational printed, Rational truth) {
            return printed.signum() == truth.signum();
        }

        @Override
        public Optional<Rational> tolerance() {
            return Optional.empty();
        }
    }

    /**
     * The count was computed or printed in floating point.
     *
     * @param error the greatest absolute error, if no terms cancel
     * @param cancellation zero if no weight is negative or complex. Otherwise terms may cancel, and the error may be
     *     greater by this share of the count under the weights' absolute values (Higham, <i>Accuracy and Stability of
     *     Numerical Algorithms</i>, chapter 4).
     * @param posesAsExact whether the number was printed as though every digit were right
     */
    record Rounded(Rational error, Rational cancellation, boolean posesAsExact) implements Accuracy {
        @Override
        public boolean allows(Rational printed, Rational truth) {
            return Magnitudes.abs(printed.subtract(truth)).compareTo(error) <= 0;
        }

        @Override
        public Optional<Rational> tolerance() {
            return cancellation.signum() == 0 ? Optional.of(error) : Optional.empty();
        }

        @Override
        public String toString() {
            return "good only to within " + error.round(1).toString().replace('E', 'e')
                    + (cancellation.signum() == 0 ? "" : ", or less if terms cancel");
        }
    }

    /**
     * With a probability of at least 1 - delta, the answer is from {@code low} to {@code high} times the count.
     *
     * @param error how far the answer may have been moved, after that, by rounding
     */
    record Approximate(Rational low, Rational high, double delta, Rational error) implements Accuracy {
        /** The competition's tolerance for a heuristic count, which is 20%. */
        public static final Approximate HEURISTIC =
                new Approximate(Rational.parse("0.8"), Rational.parse("1.2"), 0, Rational.ZERO);

        /** The default guarantee of ApproxMC, which is also the competition's. */
        public static final Approximate USUAL = pac(Rational.parse("0.8"), 0.2);

        /** Returns the (ε, δ) guarantee of a probably approximately correct (PAC) counter. */
        public static Approximate pac(Rational epsilon, double delta) {
            Rational factor = Rational.ONE.add(epsilon);
            return new Approximate(Rational.ONE.divide(factor), factor, delta, Rational.ZERO);
        }

        public Rational epsilon() {
            return high.subtract(Rational.ONE);
        }

        public Approximate withError(Rational rounding) {
            return new Approximate(low, high, delta, rounding);
        }

        @Override
        public boolean allows(Rational printed, Rational truth) {
            Rational size = Magnitudes.abs(truth);
            Rational given = truth.signum() < 0 ? printed.negate() : printed;
            return size.multiply(low).compareTo(given.add(error)) <= 0
                    && given.subtract(error).compareTo(size.multiply(high)) <= 0;
        }

        @Override
        public Optional<Rational> tolerance() {
            return Optional.empty();
        }

        @Override
        public String toString() {
            return low.equals(HEURISTIC.low) && high.equals(HEURISTIC.high)
                    ? "heuristic"
                    : "approximate, with epsilon " + epsilon() + " and delta " + delta;
        }
    }
}
