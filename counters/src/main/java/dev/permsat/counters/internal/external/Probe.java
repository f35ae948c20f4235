package dev.permsat.counters.internal.external;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Magnitudes;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A tiny problem of each kind, with a known count. A counter that ignores the projection or weights gets it wrong. */
public enum Probe {
    PLAIN(""),
    PROJECTED("a projection"),
    WEIGHTED("weights"),
    PROJECTED_WEIGHTED("a projection with weights"),
    COMPLEX("complex weights"),
    PROJECTED_COMPLEX("a projection with complex weights");

    /** What a program's answer to a probe shows. */
    enum Result {
        OBEYS,
        /**
         * It is wrong, but not by passing over the projection or the weights in silence. That is a fault to be found.
         */
        TRIES,
        /** It ignores them, gives up or crashes, and so does not claim to take such problems. */
        LACKS
    }

    /**
     * The number of disjoint copies that an approximate counter gets, so that ignoring anything is far beyond its
     * error.
     */
    static final int COPIES_FOR_ESTIMATES = 4;

    private static final int VARIABLES = 4;

    /** What a counter must obey, as a phrase. */
    private final String demand;

    Probe(String demand) {
        this.demand = demand;
    }

    public String demand() {
        return demand;
    }

    /** Returns the probe of the same kind as a problem. */
    public static Probe like(Cnf cnf) {
        return of(cnf.isProjected(), cnf.isWeighted(), cnf.isComplex());
    }

    public static Probe of(boolean projected, boolean weighted, boolean complex) {
        return values()[(complex ? 4 : weighted ? 2 : 0) + (projected ? 1 : 0)];
    }

    public Cnf cnf() {
        return cnf(1);
    }

    /** Returns disjoint copies of (1 ∨ 2) ∧ (¬1 ∨ 3) over four variables, projected on 1 and 2, with weights on 2. */
    Cnf cnf(int copies) {
        Cnf.Builder cnf = Cnf.builder(VARIABLES * copies);
        for (int v = 1; v <= VARIABLES * copies; v += VARIABLES) {
            cnf.clause(v, v + 1).clause(-v, v + 2);
            if (isProjected()) {
                cnf.show(v, v + 1);
            }
            if (isWeighted()) {
                cnf.complexWeight(v + 1, weight(true)).complexWeight(-v - 1, weight(false));
            }
        }
        return cnf.build();
    }

    /** Returns the count. There are six models with 2 and two with ¬2, whose projections are two and one. */
    public Complex count() {
        return weight(true)
                .multiply(Complex.of(Rational.of(isProjected() ? 2 : 6)))
                .add(weight(false).multiply(Complex.of(Rational.of(isProjected() ? 1 : 2))));
    }

    /**
     * Judges a program's answer to one copy. It ignores something if it gives the same answer without that, be it right
     * or wrong. A program that reads only the real part of a weight gives a real answer.
     */
    Result judge(Answer answer, Function<Probe, Answer> program) {
        if (answer.allows(count())) {
            return Result.OBEYS;
        }
        boolean ignores = isComplex()
                ? answer.value().isReal()
                : simpler().anyMatch(other -> answer.allows(program.apply(other).value()));
        return ignores ? Result.LACKS : Result.TRIES;
    }

    /** Judges an approximate answer to {@link #COPIES_FOR_ESTIMATES} copies, by the count to which it is nearest. */
    Result judgeEstimate(Answer answer) {
        double size = Magnitudes.log10(Magnitudes.norm(answer.value())) / COPIES_FOR_ESTIMATES;
        ToDoubleFunction<Probe> distance = probe -> Math.abs(size - Magnitudes.log10(Magnitudes.norm(probe.count())));
        boolean ignores = isComplex()
                ? answer.value().isReal()
                : simpler().anyMatch(other -> distance.applyAsDouble(other) < distance.applyAsDouble(this));
        return ignores ? Result.LACKS : Result.OBEYS;
    }

    /** Returns the probes whose counts a program would give if it ignored the projection, the weights, or both. */
    private Stream<Probe> simpler() {
        return Stream.of(PLAIN, of(isProjected(), false, false), of(false, isWeighted(), false))
                .filter(other -> other != this)
                .distinct();
    }

    private Complex weight(boolean positive) {
        return !isWeighted()
                ? Complex.ONE
                : new Complex(
                        Rational.parse(positive ? "0.125" : "0.875"),
                        Rational.parse(isComplex() && positive ? "0.5" : "0"));
    }

    public boolean isProjected() {
        return this == PROJECTED || this == PROJECTED_WEIGHTED || this == PROJECTED_COMPLEX;
    }

    public boolean isWeighted() {
        return this != PLAIN && this != PROJECTED;
    }

    public boolean isComplex() {
        return this == COMPLEX || this == PROJECTED_COMPLEX;
    }
}
