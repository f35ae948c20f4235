package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.reconciler.Trial.Coverage;
import java.time.Duration;

/** Chooses how hard each test case is. */
interface Steering {
    /** The lowest level, at which a search has some dozens of decisions. */
    double LEAST = 5;

    /**
     * The size of a case.
     *
     * @param level as for a {@code Workload}
     * @param frontier the highest level that its kind gets for now
     * @param limit the time for each run of the counter; zero if the case is to be skipped
     */
    record Size(double level, double frontier, Duration limit) {
        boolean isAtFrontier() {
            return level == frontier;
        }
    }

    /** Returns the size of a case, which has so many of its kind before it. */
    Size size(Kind kind, long index);

    /** Learns from how a case went. */
    void record(Kind kind, Size size, Coverage spent);

    /** Returns a level up to a highest. The multiples of the golden ratio spread successive ones evenly. */
    static double spread(long index, double highest) {
        return LEAST + (highest - LEAST) * ((index + 1) * 0.6180339887 % 1);
    }
}
