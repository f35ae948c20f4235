package dev.permsat.experiments.internal.bench;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Line;
import dev.permsat.experiments.internal.Cluster;
import dev.permsat.experiments.internal.journal.Journal;
import dev.permsat.reconciler.internal.Route;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A grid of runs, of which those that a result file lacks are made. */
public final class Experiment {
    /**
     * What all runs have in common.
     *
     * @param reading how the inputs are read
     * @param definitions of the user's own counters
     * @param repeats of each run
     * @param timeout for solving
     * @param memory for each run
     * @param threads for each run
     */
    public record Settings(
            ReadOptions reading, List<String> definitions, int repeats, Duration timeout, long memory, int threads) {}

    /**
     * One of several equal parts of the grid. Index 0 and index {@code count} are the same part, so that a job array may
     * count from either end.
     *
     * @param index which
     * @param count of how many
     */
    public record Shard(int index, int count) {
        public static final Shard WHOLE = new Shard(1, 1);

        public static Shard parse(String text) {
            Matcher parts = Pattern.compile("(\\d{1,9})/([1-9]\\d{0,8})").matcher(text);
            if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
                throw new IllegalArgumentException("a shard is K/N with K from 1 to N, not " + Line.quote(text));
            }
            return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
    }

    /**
     * How an experiment stands.
     *
     * @param resumed how many of its runs the file had already
     * @param results of all its runs
     * @param disagreements on its inputs, with whatever else the file says of them
     */
    public record Summary(int resumed, List<Result> results, List<Disagreement> disagreements) {}

    private final Settings settings;
    private final Shard shard;
    private final Map<Setup, Job> jobs = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    public Experiment(Settings settings, Shard shard) {
        this.settings = settings;
        this.shard = shard;
    }

    public void add(Subject subject, List<Route> routes) {
        if (!names.add(subject.name())) {
            return;
        }
        // Each input starts one part further on, so that no shard gets the same route every time.
        int turn = names.size() - 1;
        for (int repeat = 1; repeat <= settings.repeats; repeat++) {
            for (Route route : routes) {
                String definition = settings.definitions.stream()
                        .filter(text -> text.startsWith(route.name().method() + "="))
                        .findFirst()
                        .orElse("");
                Setup setup = new Setup(
                        subject.name(),
                        subject.sha256(),
                        settings.reading.flags(),
                        route.name().toString(),
                        definition,
                        repeat,
                        settings.timeout.toNanos() / 1e9,
                        settings.memory,
                        settings.threads);
                if (++turn % shard.count == shard.index % shard.count) {
                    jobs.put(setup, new Job(subject, setup, System.getProperty("user.dir")));
                }
            }
        }
    }

    public Summary run(Path file, Cluster cluster, Budget budget) throws IOException {
        try (Journal<Result> journal = Journal.open(file, Result.FORMAT, Result::setup)) {
            Predicate<Job> missing = job -> journal.find(job.setup()).isEmpty();
            List<Job> open = jobs.values().stream().filter(missing).toList();
            AtomicInteger done = new AtomicInteger();
            cluster.<Result, Job>run(
                    open,
                    missing,
                    (job, result) -> {
                        journal.append(result);
                        budget.report((double) done.incrementAndGet() / open.size());
                    },
                    budget);
            Set<String> contents = jobs.keySet().stream().map(Setup::content).collect(Collectors.toSet());
            return new Summary(
                    jobs.size() - open.size(),
                    jobs.keySet().stream()
                            .flatMap(setup -> journal.find(setup).stream())
                            .toList(),
                    Disagreement.among(journal.records().stream()
                            .filter(result -> contents.contains(result.setup().content()))
                            .toList()));
        }
    }
}
