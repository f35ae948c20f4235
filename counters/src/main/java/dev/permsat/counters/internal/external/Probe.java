package dev.permsat.counters.internal.external;

import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;

/**
 * A tiny problem with a known count, which differs if the projection or the weights are ignored.
 *
 * @param cnf the problem
 * @param count its count
 */
public record Probe(Cnf cnf, Rational count) {
    /** The models of (1 ∨ 2) ∧ (¬1 ∨ 3) over four variables; three assignments to 1 and 2 extend to one. */
    public static Probe of(boolean projected, boolean weighted) {
        Cnf.Builder cnf = Cnf.builder(4).clause(1, 2).clause(-1, 3);
        if (projected) {
            cnf.show(1, 2);
        }
        if (weighted) {
            cnf.weight(1, Rational.parse("0.125")).weight(-1, Rational.parse("0.875"));
        }
        return new Probe(cnf.build(), Rational.parse(projected ? (weighted ? "1.125" : "3") : (weighted ? "4" : "8")));
    }

    static Probe like(Cnf cnf) {
        return of(cnf.isProjected(), cnf.isWeighted());
    }
}
