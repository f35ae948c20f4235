package dev.permsat.rysersadd.internal;

import dev.permsat.core.LimitException;
import dev.permsat.core.internal.Durations;
import java.util.List;

/** What a computation is expected to take. */
public interface Estimate {
    /** A week. */
    double HOPELESS_SECONDS = 7 * 24 * 3600;

    String engine();

    /** Returns the estimated time on the budget that it was planned for, good to about a factor of ten. */
    double seconds();

    /** Describes the work in the engine's own units. */
    String work();

    default List<String> explanation() {
        return List.of(engine() + ": " + work() + ", about " + Durations.describe(seconds()));
    }

    /** Refuses if nobody would wait for it. */
    default void requireHope() {
        if (seconds() > HOPELESS_SECONDS) {
            throw new LimitException(
                    LimitException.Kind.REFUSED,
                    "hopeless: the estimate is " + Durations.describe(seconds()) + " (" + work()
                            + "); 'perm --force' tries anyway");
        }
    }
}
