package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.reconciler.Trial.Coverage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each case a level that follows from its index alone, so that a seed fixes the session. To spare a slow counter's
 * user the wait, a case is skipped if the counter has already left two of its kind unanswered that were no harder.
 */
final class FixedSteering implements Steering {
    private static final double HIGHEST = 15;

    /** A case below this level is filled up with further formulas. */
    private static final double FILLED = 11;

    private static final int PATIENCE = 2;

    private final Duration timeout;
    private final Map<Kind, List<Double>> unanswered = new HashMap<>();

    FixedSteering(Duration timeout) {
        this.timeout = timeout;
    }

    @Override
    public Size size(Kind kind, long index) {
        double level = Steering.spread(index, HIGHEST);
        long easier = unanswered.getOrDefault(kind, List.of()).stream()
                .filter(other -> other <= level)
                .count();
        return new Size(level, Math.max(level, FILLED), easier < PATIENCE ? timeout : Duration.ZERO);
    }

    @Override
    public void record(Kind kind, Size size, Coverage spent) {
        if (kind.steered() && spent.unanswered() > 0 && !size.limit().isZero()) {
            unanswered.computeIfAbsent(kind, unseen -> new ArrayList<>()).add(size.level());
        }
    }
}
