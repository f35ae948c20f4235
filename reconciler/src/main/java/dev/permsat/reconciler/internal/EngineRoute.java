package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.Engine;
import java.util.Optional;
import java.util.Set;

/**
 * A permanent straight from the matrix.
 *
 * @param name as the user wrote it
 * @param engine computes it
 * @param maxOrder the largest matrix on which it is tried
 */
record EngineRoute(@Override RouteName name, Engine engine, int maxOrder) implements Route {
    /** {@code auto} picks among the other engines, so it is independent of none of them. */
    @Override
    public Optional<Witness> witness() {
        return engine.equals(Engine.auto())
                ? Optional.empty()
                : Optional.of(Witness.of(engine.name(), engine, Set.of()));
    }

    @Override
    public Rational count(Instance instance, Budget budget) {
        if (!(instance instanceof Instance.OfMatrix input)) {
            throw new LimitException(LimitException.Kind.REFUSED, "needs a matrix, not a formula");
        }
        if (Math.max(input.matrix().rows(), input.matrix().columns()) > maxOrder) {
            throw new LimitException(
                    LimitException.Kind.REFUSED, "order above " + maxOrder + "; --gray-limit raises that");
        }
        return engine.permanent(input.matrix(), budget);
    }
}
