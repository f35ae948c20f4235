package dev.permsat.rysersadd.internal.add;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.rysersadd.internal.Strategy;
import dev.permsat.rysersadd.internal.diagram.Kernel;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * RysersADD on the Java kernel.
 *
 * @param options how to plan
 */
public record AddEngine(AddOptions options) implements AddBackend, Strategy.Estimating {
    @Override
    public AddBackend with(AddOptions other) {
        return new AddEngine(other);
    }

    @Override
    public String name() {
        return "add";
    }

    @Override
    public Rational permanent(Matrix matrix, Budget budget) {
        return run(Plan.of(matrix, options, budget), budget);
    }

    @Override
    public Strategy strategy(Matrix matrix, Budget budget) {
        Plan plan = Plan.of(matrix, options, budget);
        return new Strategy.Of(
                name(),
                AutoPlanner.SECONDS_PER_COST * plan.cost() / budget.threads(),
                String.format(Locale.ROOT, "up to %.2g nodes", plan.cost()),
                later -> run(plan, later));
    }

    private static Rational run(Plan plan, Budget budget) {
        Kernel kernel = new Kernel(budget);
        Rational permanent = new RysersAdd<>(plan, kernel).permanent(budget);
        budget.measure(Measures.NODES, kernel.usage().totalNodes());
        return permanent;
    }

    /** Computes the permanent, and measures every cluster's result on the way. */
    public AddStatistics measure(Matrix matrix, Budget budget) {
        Kernel kernel = new Kernel(budget);
        long start = System.nanoTime();
        RysersAdd<Kernel.Diagram> algorithm = new RysersAdd<>(Plan.of(matrix, options, budget), kernel);
        double planning = (System.nanoTime() - start) / 1e9;
        SortedMap<Integer, AddStatistics.Cluster> clusters = new TreeMap<>();
        AtomicLong clock = new AtomicLong(System.nanoTime());
        Rational permanent = algorithm.permanent(
                (cluster, rows, summedOut, result) -> {
                    double seconds = (System.nanoTime() - clock.get()) / 1e9;
                    clusters.merge(
                            cluster,
                            new AddStatistics.Cluster(rows, summedOut, kernel.size(result), seconds),
                            AddStatistics.Cluster::withSlice);
                    clock.set(System.nanoTime());
                },
                budget);
        return new AddStatistics(permanent, planning, kernel.usage(), List.copyOf(clusters.values()));
    }
}
