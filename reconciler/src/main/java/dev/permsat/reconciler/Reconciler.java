package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Matrix;
import dev.permsat.reconciler.internal.Catalog;
import dev.permsat.reconciler.internal.Instance;
import dev.permsat.reconciler.internal.Runner;
import java.time.Duration;
import java.util.Optional;

/** Runs every route that needs no other program, several at a time within the budget's threads and memory. */
public final class Reconciler {
    private Reconciler() {}

    /** Computes a permanent with every engine, and with every counter under the six standard encodings. */
    public static Report check(Matrix matrix, Duration timeoutPerRoute, Budget budget) {
        return check(new Instance.OfMatrix(matrix), timeoutPerRoute, budget);
    }

    /** Counts a formula with every counter. */
    public static Report check(Cnf cnf, Duration timeoutPerRoute, Budget budget) {
        return check(new Instance.OfCnf(cnf, Optional.empty()), timeoutPerRoute, budget);
    }

    private static Report check(Instance instance, Duration timeoutPerRoute, Budget budget) {
        return Runner.check(
                instance, Catalog.builtIn().defaultRoutes(instance, Catalog.GRAY_LIMIT), timeoutPerRoute, budget);
    }
}
