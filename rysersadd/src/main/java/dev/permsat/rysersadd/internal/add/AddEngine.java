package dev.permsat.rysersadd.internal.add;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.diagram.Kernel;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * RysersADD on the Java kernel.
 *
 * @param options how to plan
 */
public record AddEngine(AddOptions options) implements Engine {
    @Override
    public String name() {
        return "add";
    }

    @Override
    public Rational permanent(Matrix matrix, Budget budget) {
        try (Kernel kernel = new Kernel(budget)) {
            return RysersAdd.planned(matrix, options, kernel, budget)
                    .permanent((cluster, rows, summedOut, result) -> {});
        }
    }

    /** Computes the permanent, and measures every cluster's result on the way. */
    public AddStatistics measure(Matrix matrix, Budget budget) {
        try (Kernel kernel = new Kernel(budget)) {
            long start = System.nanoTime();
            RysersAdd<Kernel.Diagram> algorithm = RysersAdd.planned(matrix, options, kernel, budget);
            double planning = (System.nanoTime() - start) / 1e9;
            SortedMap<Integer, AddStatistics.Cluster> clusters = new TreeMap<>();
            AtomicLong clock = new AtomicLong(System.nanoTime());
            Rational permanent = algorithm.permanent((cluster, rows, summedOut, result) -> {
                double seconds = (System.nanoTime() - clock.get()) / 1e9;
                clusters.merge(
                        cluster,
                        new AddStatistics.Cluster(rows, summedOut, kernel.size(result), seconds),
                        AddStatistics.Cluster::withSlice);
                clock.set(System.nanoTime());
            });
            return new AddStatistics(permanent, planning, kernel.usage(), List.copyOf(clusters.values()));
        }
    }
}
