package dev.permsat.cli;

import dev.permsat.core.InputException;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.IoFailures;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.experiments.internal.Cluster;
import dev.permsat.experiments.internal.bench.Disagreement;
import dev.permsat.experiments.internal.bench.Experiment;
import dev.permsat.experiments.internal.bench.Result;
import dev.permsat.experiments.internal.bench.Subject;
import dev.permsat.reconciler.internal.Catalog;
import dev.permsat.reconciler.internal.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Run routes on inputs, each run in a process of its own. The same command again resumes.",
        footer = "  permsat bench examples/*.mtx --routes ddnnf,add,add/plan=paper -o results.jsonl")
final class BenchCommand extends Subcommand {
    private static final int DEFAULT_SECONDS = 60;
    private static final long DEFAULT_MEMORY = 4L << 30;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A matrix or a CNF.")
    private List<String> files;

    @Option(
            names = "--routes",
            split = ",",
            paramLabel = "LIST",
            description = "As for check, with options such as add/plan=paper/threads=2. Default: all.")
    private List<String> routes = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "RESULTS",
            description = "The result file, to which lines are added.")
    private String output = "";

    @Option(
            names = "--repeat",
            paramLabel = "N",
            converter = LimitOptions.Positive.class,
            description = "Make each run so many times.")
    private int repeat = 1;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            converter = LimitOptions.Positive.class,
            description = "Runs at once. Default: 1. Each has 60 s, 4G and one thread unless told otherwise.")
    private int jobs = 1;

    @Option(names = "--shard", paramLabel = "K/N", description = "Make only the K-th of N parts of the runs.")
    private @Nullable String shard;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Make the runs on Apache Spark, such as 'local[2]' or spark://HOST:7077.")
    private @Nullable String spark;

    @Mixin
    private Definitions counters;

    @Mixin
    private InputOptions input;

    @Mixin
    private LimitOptions limits;

    @Override
    Exit run() throws IOException {
        if (output.equals(STANDARD_STREAM)) {
            throw new IllegalArgumentException("the results need a file, from which the experiment can resume");
        }
        Catalog catalog = counters.extend(catalog());
        ReadOptions reading = input.options(terminal());
        Experiment experiment = new Experiment(
                new Experiment.Settings(
                        reading,
                        counters.definitions(),
                        repeat,
                        limits.timeoutOr(DEFAULT_SECONDS),
                        limits.memoryOr(DEFAULT_MEMORY),
                        limits.threadsOr(1)),
                shard == null ? Experiment.Shard.WHOLE : Experiment.Shard.parse(shard));
        for (String file : files) {
            byte[] content = bytes(file);
            Instance instance = Instance.read(Lines.open(file, new ByteArrayInputStream(content)), reading);
            experiment.add(
                    Subject.of(file, content, instance),
                    routes.isEmpty() ? catalog.defaultRoutes(instance, 0) : catalog.routes(routes, instance, 0));
        }
        Experiment.Summary summary = experiment.run(
                Path.of(output),
                spark == null ? Cluster.local(jobs) : Cluster.spark(spark),
                limits.untimed(terminal()));

        String statuses = summary.results().stream()
                .collect(Collectors.groupingBy(Result::outcome, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(status -> ", " + status.getValue() + " " + status.getKey())
                .collect(Collectors.joining());
        terminal()
                .println(output + ": " + summary.results().size() + " runs (" + summary.resumed() + " done before)"
                        + statuses);
        for (Disagreement found : summary.disagreements()) {
            terminal()
                    .println(found.input() + ": "
                            + ComparisonView.verdict(
                                    found.comparison(), terminal().colour()));
        }
        return summary.disagreements().isEmpty() ? Exit.OK : Exit.DISAGREE;
    }

    private byte[] bytes(String file) {
        try {
            return file.equals(STANDARD_STREAM) ? terminal().in().readAllBytes() : Files.readAllBytes(Path.of(file));
        } catch (IOException e) {
            throw new InputException(file, IoFailures.describe(e));
        }
    }
}
