package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Rational;
import dev.permsat.rysersadd.internal.cost.Computation;

/** A planned dynamic program of the {@code frontier} engine, which sums the weighted matchings of one block. */
sealed interface MatchingSum extends Computation<Rational> permits PathSum, TreeSum {
    @Override
    default String engine() {
        return "frontier";
    }
}
