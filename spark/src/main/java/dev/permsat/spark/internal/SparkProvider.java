package dev.permsat.spark.internal;

import dev.permsat.experiments.internal.Cluster;

/** Offers Spark to {@code ServiceLoader}. It loads none of Spark's classes until a cluster is used. */
public final class SparkProvider implements Cluster.Provider {
    @Override
    public Cluster connect(String master) {
        // Under spark-submit, logging is set up by now and this changes nothing.
        System.getProperties().putIfAbsent("log4j2.configurationFile", "classpath:dev/permsat/spark/log4j2.properties");
        return new SparkCluster(master);
    }
}
