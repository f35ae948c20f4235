package dev.permsat.counters.internal.external;

import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Rewrites;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Rewrites a problem to avoid the degenerate inputs on which external counters are known to crash or miscount. */
final class Workarounds {
    private Workarounds() {}

    /**
     * Returns a problem with the same count that has no empty clause, tautology, repeated literal or weight on an
     * existential variable, and has at least one projection variable. If a variable must be added for that, a unit
     * clause fixes it.
     */
    static Cnf apply(Cnf cnf) {
        boolean needsOne = IntStream.rangeClosed(1, cnf.variables()).noneMatch(cnf::isShown);
        int variables = cnf.variables() + (needsOne ? 1 : 0);
        Cnf.Builder safe = Rewrites.annotations(cnf, variables, IntUnaryOperator.identity());
        if (needsOne) {
            safe.clause(variables);
        }
        if (needsOne && cnf.isProjected()) {
            safe.show(variables);
        }
        for (int v = 1; cnf.isWeighted() && v <= cnf.variables(); v++) {
            if (!cnf.isShown(v)) {
                safe.weight(v, Rational.ONE).weight(-v, Rational.ONE);
            }
        }
        for (int index = 0; index < cnf.clauses(); index++) {
            int[] clause = Rewrites.withoutRepeats(cnf.clause(index));
            if (clause.length == 0) {
                safe.clause(1).clause(-1);
            } else if (!Rewrites.isTautology(clause)) {
                safe.clause(clause);
            }
        }
        return safe.build();
    }
}
