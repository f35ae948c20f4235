package dev.permsat.cli;

import dev.permsat.rysersadd.internal.add.AddStatistics;
import dev.permsat.rysersadd.internal.diagram.Kernel;

/** The statistics of RysersADD, for people. */
final class StatisticsView {
    private StatisticsView() {}

    static String text(AddStatistics statistics) {
        Table table = new Table(">cluster", ">rows", ">summed out", ">nodes", ">distinct leaves", ">time");
        int index = 0;
        for (AddStatistics.Cluster cluster : statistics.clusters()) {
            table.add(
                    ++index,
                    cluster.rows(),
                    cluster.summedOut(),
                    cluster.result().nodes(),
                    cluster.result().leaves(),
                    Table.seconds(cluster.seconds()));
        }
        Kernel.Usage usage = statistics.usage();
        return String.join(
                "\n",
                table.toString(),
                "planning: " + Table.seconds(statistics.planningSeconds()),
                "peak nodes: " + usage.peakNodes(),
                "total nodes: " + usage.totalNodes(),
                "cache hits: " + usage.hits() + " of " + usage.lookups() + " lookups",
                "garbage collections: " + usage.collections());
    }
}
