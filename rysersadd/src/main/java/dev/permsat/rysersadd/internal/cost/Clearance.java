package dev.permsat.rysersadd.internal.cost;

import dev.permsat.core.Budget;
import java.util.function.DoubleConsumer;

/**
 * What happens between planning an exact permanent and computing it.
 *
 * @param force whether to go ahead even if the estimate is over a week
 * @param listener is told the estimated seconds of a computation that starts
 */
public record Clearance(boolean force, DoubleConsumer listener) {
    /** Refuses what is hopeless, and tells nobody. */
    public static final Clearance USUAL = new Clearance(false, seconds -> {});

    public <T> T run(Computation<T> planned, Budget budget) {
        Computation<T> cleared = force ? planned : planned.unlessHopeless();
        listener.accept(cleared.seconds());
        return cleared.run(budget);
    }
}
