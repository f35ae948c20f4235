package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.reconciler.Trial.Coverage;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Steers the size of cases by the counter's own times, so that a faster counter gets harder ones. Each kind has a
 * <em>frontier</em>, the level at which a run takes a target time. The target grows with the session, so a short one has many
 * cases and a long one has long runs too. Half of a kind's time goes to its frontier, and half to all the levels below.
 */
final class TimedSteering implements Steering {
    private static final class Frontier {
        double level;

        /** The time for cases at the frontier, less that for cases below it. */
        long lead;

        Frontier(double level) {
            this.level = level;
        }
    }

    private static final double FIRST = 11;
    private static final double HIGHEST = 40;
    private static final double LONGEST_STEP = 2.5;

    /** The part of the way to the estimated frontier that one step takes. Times at one level vary widely. */
    private static final double GAIN = 0.6;

    private static final long LEAST_TARGET_NANOS = 100_000_000;

    /** The target is the session's age divided by this. */
    private static final int AGE_PER_TARGET = 60;

    /** A run is cut off at this multiple of the target, and no sooner than after a second. */
    private static final int OVERRUN = 3;

    private static final long LEAST_LIMIT_NANOS = 1_000_000_000;

    private final Duration timeout;
    private final LongSupplier clock;
    private final long start;
    private final Map<Kind, Frontier> frontiers = new HashMap<>();

    /** The quickest run so far, which is taken for the time that the counter needs to start; or 0 before any. */
    private long startUp;

    TimedSteering(Duration timeout, LongSupplier clock) {
        this.timeout = timeout;
        this.clock = clock;
        start = clock.getAsLong();
    }

    @Override
    public Size size(Kind kind, long index) {
        if (!kind.steered() || startUp == 0) {
            return new Size(LEAST, FIRST, timeout);
        }
        // A new kind learns from the others, but only by half, since a counter may be quick on some and slow on others.
        double others = frontiers.values().stream()
                .mapToDouble(frontier -> frontier.level)
                .average()
                .orElse(FIRST);
        Frontier frontier = frontiers.computeIfAbsent(kind, unseen -> new Frontier((FIRST + others) / 2));
        Duration limit = Duration.ofNanos(Math.max(LEAST_LIMIT_NANOS, OVERRUN * (startUp + target())));
        return new Size(
                frontier.lead <= 0 ? frontier.level : Steering.spread(index, frontier.level),
                frontier.level,
                Collections.min(List.of(timeout, limit)));
    }

    @Override
    public void record(Kind kind, Size size, Coverage spent) {
        long longest = spent.hardest().toNanos();
        if (longest > 0 && (startUp == 0 || longest < startUp)) {
            startUp = longest;
        }
        Frontier frontier = frontiers.get(kind);
        if (frontier != null && size.isAtFrontier()) {
            double step = spent.unanswered() > 0
                    ? -LONGEST_STEP
                    : GAIN * Math.log((double) target() / Math.max(1, longest - startUp)) / Math.log(2);
            frontier.level = clamp(size.level() + clamp(step, -LONGEST_STEP, LONGEST_STEP), LEAST, HIGHEST);
            // While it is still far below the target, the frontier moves on at once.
            frontier.lead +=
                    frontier.level > size.level() + 1 ? 0 : spent.time().toNanos();
        } else if (frontier != null) {
            frontier.lead -= spent.time().toNanos();
        }
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    /** Returns how long a run at the frontier should take beyond the counter's start. */
    private long target() {
        long wanted = Math.max(Math.max(LEAST_TARGET_NANOS, startUp), (clock.getAsLong() - start) / AGE_PER_TARGET);
        return timeout.compareTo(Duration.ofNanos(OVERRUN * wanted)) < 0 ? timeout.toNanos() / OVERRUN : wanted;
    }
}
