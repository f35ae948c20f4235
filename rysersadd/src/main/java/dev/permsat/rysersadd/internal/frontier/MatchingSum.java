package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.internal.cost.Computation;
import dev.permsat.rysersadd.internal.sample.Sampler;
import java.util.Optional;

/** A planned dynamic program of the {@code frontier} engine, which sums the weighted matchings of one block. */
public sealed interface MatchingSum extends Computation<Rational> permits PathSum, TreeSum {
    @Override
    default String engine() {
        return "frontier";
    }

    /**
     * Plans the total weight of the matchings through each entry, by running the program forwards and then backwards.
     */
    Computation<Matrix> marginals(Budget budget);

    /**
     * Plans some samples of a block with positive entries, unless this program's terms can be negative all the same.
     */
    Optional<Computation<Sampler>> sampler(int samples, Budget budget);
}
