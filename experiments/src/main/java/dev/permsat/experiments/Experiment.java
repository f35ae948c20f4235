package dev.permsat.experiments;

import dev.permsat.core.Budget;
import dev.permsat.core.Input;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.Source;
import dev.permsat.encoders.Encoding;
import dev.permsat.experiments.internal.Cluster;
import dev.permsat.experiments.internal.bench.Benchmark;
import dev.permsat.experiments.internal.bench.EncodingFacts;
import dev.permsat.experiments.internal.bench.Job;
import dev.permsat.experiments.internal.bench.Result;
import dev.permsat.experiments.internal.bench.RouteDefinitions;
import dev.permsat.experiments.internal.bench.Setup;
import dev.permsat.experiments.internal.journal.Journal;
import dev.permsat.reconciler.Catalog;
import dev.permsat.reconciler.Check;
import dev.permsat.reconciler.Comparison;
import dev.permsat.reconciler.Instance;
import dev.permsat.reconciler.Status;
import dev.permsat.reconciler.internal.RouteName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A benchmark experiment: every route is run on every input, each run in a JVM of its own. Results are appended to a
 * file as they arrive, and runs that the file already has are not made again, so an interrupted experiment resumes.
 *
 * <p>Create one, {@link #add} its inputs, and {@link #run} it. It is for one thread at a time.
 */
public final class Experiment {
    /**
     * What all runs of an experiment have in common.
     *
     * @param routes the names of the routes, as for a {@link Check}; if empty, all that suit each input
     * @param definitions the user's own programs
     * @param repeats how often each route is run on each input
     * @param timeout the time limit of each run, which excludes starting the JVM and reading the input
     * @param memory the memory limit of each run, in bytes
     * @param threads the number of threads of each run, unless its route has the option {@code threads}
     */
    public record Settings(
            List<String> routes, Definitions definitions, int repeats, Duration timeout, long memory, int threads) {
        /** Copies the list. */
        public Settings {
            routes = List.copyOf(routes);
        }
    }

    /**
     * The programs that a user defines, each as {@code NAME=COMMAND}.
     *
     * @param counters as for {@link Catalog#defining}
     * @param solvers as for {@link Catalog#definingSolvers}
     * @param encodings as for {@link Catalog#definingEncodings}
     */
    public record Definitions(List<String> counters, List<String> solvers, List<String> encodings) {
        /** Copies the lists. */
        public Definitions {
            counters = List.copyOf(counters);
            solvers = List.copyOf(solvers);
            encodings = List.copyOf(encodings);
        }
    }

    /**
     * The state of an experiment after {@link #run}.
     *
     * @param resumed how many of its runs the result file already had
     * @param statuses how many of its runs, old and new, ended with each status
     * @param disagreements the inputs on which counts differ, labelled with their names; every run in the file on such
     *     an input is compared, even one of another experiment
     */
    public record Summary(int resumed, SortedMap<Status, Long> statuses, List<Comparison.Labelled> disagreements) {}

    private final Settings settings;
    private final Catalog catalog;
    private final Check check;
    private final int shardIndex;
    private final int shardCount;
    private final Map<Setup, Benchmark> runs = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Encoding, Map<String, String>> facts = new HashMap<>();

    /**
     * Creates an experiment without inputs.
     *
     * @param settings the routes and their limits
     * @param catalog in which the routes are looked up; each run's JVM has only the built-in, installed and defined
     *     ones
     * @param shard {@code K/N} to make only the K-th of N equal parts of the runs, or {@code 1/1} for all. Part 0 is
     *     part N, so a job array may count from 0 or from 1.
     * @throws IllegalArgumentException if the shard or a definition is malformed
     */
    public Experiment(Settings settings, Catalog catalog, String shard) {
        this.settings = settings;
        Definitions own = settings.definitions;
        this.catalog = catalog.defining(own.counters, System.getenv())
                .definingSolvers(own.solvers, System.getenv())
                .definingEncodings(own.encodings, System.getenv());
        this.check = new Check(this.catalog, settings.routes, 0);
        Matcher parts = Pattern.compile("(\\d{1,9})/([1-9]\\d{0,8})").matcher(shard);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new IllegalArgumentException("a shard is K/N with K from 1 to N, not " + Messages.quote(shard));
        }
        this.shardCount = Integer.parseInt(parts.group(2));
        this.shardIndex = Integer.parseInt(parts.group(1)) % shardCount;
    }

    /**
     * Reads an input, and adds the runs of every route on it. An input whose name was added before is ignored.
     *
     * @param name the path by which the result file identifies the input
     * @param input a real matrix, a formula or a cardinality problem
     */
    public void add(String name, Input input) {
        Source source = Source.of(input);
        byte[] content = source.bytes();
        Instance instance =
                Instance.readReal(new Source(name, () -> new ByteArrayInputStream(content), source.options()));
        Benchmark benchmark = Benchmark.of(name, content, instance);
        List<String> routes = check.routeNames(instance);
        if (!names.add(benchmark.name())) {
            return;
        }
        // Runs are dealt to the shards in turn. Each input starts one shard further on, so that no shard always gets
        // the same route.
        int turn = names.size() - 1;
        for (int repeat = 1; repeat <= settings.repeats; repeat++) {
            for (String route : routes) {
                Definitions own = settings.definitions;
                String definition = RouteDefinitions.pack(route, own.counters, own.solvers, own.encodings);
                Setup setup = new Setup(
                        benchmark.name(),
                        benchmark.sha256(),
                        source.options().flags(),
                        route,
                        definition,
                        repeat,
                        settings.timeout.toNanos() / 1e9,
                        settings.memory,
                        settings.threads);
                if (++turn % shardCount == shardIndex) {
                    runs.put(setup, benchmark);
                }
            }
        }
    }

    /** Returns the job of a run. Each defined encoding is described once, under the limits of one run. */
    private Job job(Setup setup, Benchmark benchmark, Budget budget) {
        Map<String, String> all = new TreeMap<>();
        for (Encoding encoding : catalog.definedEncodings()) {
            if (RouteName.parse(setup.route()).encodings().contains(encoding.name())) {
                Budget limits = budget.withTimeout(settings.timeout).withMemory(settings.memory);
                all.putAll(facts.computeIfAbsent(encoding, first -> EncodingFacts.of(encoding, limits)));
            }
        }
        return new Job(benchmark, setup, System.getProperty("user.dir"), all);
    }

    /**
     * Makes the runs that the result file lacks, and appends their results to it.
     *
     * @param file the result file, which is created if need be
     * @param spark the master URL of a Spark cluster, or empty to run on this machine
     * @param parallelRuns how many runs this machine makes at once
     * @param budget limits the experiment as a whole, and is told of its progress
     * @throws IOException if the result file cannot be opened or written
     */
    public Summary run(Path file, Optional<String> spark, int parallelRuns, Budget budget) throws IOException {
        Cluster cluster = Cluster.of(spark, parallelRuns);
        try (Journal<Result> journal = Journal.open(file, Result.FORMAT, Result::setup)) {
            Predicate<Setup> missing = setup -> journal.find(setup).isEmpty();
            List<Job> open = runs.entrySet().stream()
                    .filter(run -> missing.test(run.getKey()))
                    .map(run -> job(run.getKey(), run.getValue(), budget))
                    .toList();
            AtomicInteger done = new AtomicInteger();
            cluster.<Result, Job>run(
                    open,
                    job -> missing.test(job.setup()),
                    (job, result) -> {
                        journal.append(result);
                        budget.report((double) done.incrementAndGet() / open.size());
                    },
                    budget);
            Set<String> contents = runs.keySet().stream().map(Setup::content).collect(Collectors.toSet());
            Stream<Result> ours = runs.keySet().stream().flatMap(setup -> journal.find(setup).stream());
            Stream<Result> onSameInputs = journal.records().stream()
                    .filter(result -> contents.contains(result.setup().content()));
            return new Summary(
                    runs.size() - open.size(),
                    ours.collect(Collectors.groupingBy(Result::outcome, TreeMap::new, Collectors.counting())),
                    Result.disagreements(onSameInputs));
        }
    }
}
