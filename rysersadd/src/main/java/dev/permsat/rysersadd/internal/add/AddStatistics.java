package dev.permsat.rysersadd.internal.add;

import dev.permsat.core.Rational;
import dev.permsat.rysersadd.internal.diagram.Kernel;
import java.util.List;

/**
 * What a run of RysersADD did.
 *
 * @param permanent its result
 * @param planningSeconds the time before the first diagram
 * @param usage the kernel's counters
 * @param clusters in the order of work
 */
public record AddStatistics(Rational permanent, double planningSeconds, Kernel.Usage usage, List<Cluster> clusters) {
    /**
     * One cluster; where the sum is taken in slices, its largest result and its total time.
     *
     * @param rows how many it multiplies
     * @param summedOut how many columns leave with it
     * @param result the size of what it passes on
     * @param seconds wall time
     */
    public record Cluster(int rows, int summedOut, Kernel.Size result, double seconds) {
        Cluster withSlice(Cluster other) {
            return new Cluster(
                    rows,
                    summedOut,
                    other.result.nodes() > result.nodes() ? other.result : result,
                    seconds + other.seconds);
        }
    }
}
