package dev.permsat.experiments.internal.bench;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.process.ChildJvm;
import dev.permsat.core.internal.process.Execution;
import dev.permsat.core.internal.process.Scratch;
import dev.permsat.core.internal.process.Usage;
import dev.permsat.experiments.internal.Cluster;
import dev.permsat.experiments.internal.bench.RunProcess.Measurement;
import dev.permsat.reconciler.Status;
import dev.permsat.reconciler.internal.RouteName;
import dev.permsat.rysersadd.internal.registry.Engines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;

/**
 * The task of making one benchmark run. It starts a JVM for {@link RunProcess}, and turns its answer, crash or overrun
 * into a result.
 *
 * @param benchmark the input
 * @param setup the route and the limits
 * @param workingFolder the folder to which the paths in a user's definitions are relative; a machine that lacks
 *     it uses a scratch folder
 * @param facts what the result is to record about the user's encodings
 * @param revision the route's {@link Revision} where the job was made, for a run that ends without telling its own
 * @param keep the folder in which the run's circuit is to be kept, if there is one
 */
public record Job(
        Benchmark benchmark,
        Setup setup,
        String workingFolder,
        Map<String, String> facts,
        Map<String, String> revision,
        @Nullable String keep)
        implements Cluster.Task<Result> {
    /** The process enforces its own time limits. If it overruns them by this much, it is killed from outside. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    /**
     * The exit codes after SIGINT and SIGTERM. Ctrl-C or a batch scheduler may signal the child process before this
     * one, and such a run must not be recorded as a failure of its route.
     */
    private static final Set<Integer> TOLD_TO_STOP = Set.of(130, 143);

    /** With a fixed number of digits, times sort as their texts do. */
    private static final DateTimeFormatter STARTED =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    @Override
    public Result run(Budget budget) {
        Instant start = Instant.now();
        try (Scratch scratch = new Scratch()) {
            Files.write(scratch.folder().resolve(RunProcess.INPUT), benchmark.content());
            Path message =
                    Files.write(scratch.folder().resolve(RunProcess.MESSAGE), SerializationUtils.serialize(setup));
            Stopwatch stopwatch = new Stopwatch(setup.clock(), setup.timeoutSeconds());
            Budget outer = budget.withTimeout(stopwatch
                            .longestPreparation()
                            .plus(stopwatch.longestRun())
                            .plus(examination(stopwatch))
                            .plus(GRACE))
                    .withMemory(setup.memoryBytes() * 3 / 2 + 2 * ChildJvm.OVERHEAD_BYTES);
            Path folder = Files.isDirectory(Path.of(workingFolder)) ? Path.of(workingFolder) : scratch.folder();
            Execution process = Execution.of(
                    ChildJvm.command(
                            RunProcess.class,
                            setup.memoryBytes(),
                            isEngine() ? List.of() : ChildJvm.forCounting(setup.threads()),
                            List.of(seededRoute(), scratch.folder().toString())),
                    folder,
                    scratch.folder(),
                    Optional.empty(),
                    outer);
            budget.check(); // A run that was cancelled is no timeout, and must not be recorded as one.
            if (TOLD_TO_STOP.contains(process.withinLimits().exitCode())) {
                throw new ProgramException("a run was interrupted; the same command resumes");
            }
            if (process.exitCode() != 0) {
                return failed(Status.ERROR, process.ending(), start);
            }
            Result result = result(SerializationUtils.deserialize(Files.readAllBytes(message)), start);
            if (keep != null && result.verification() != null) {
                KeptCircuit.of(keep, setup).take(scratch.folder().resolve(RunProcess.CIRCUIT));
            }
            return result;
        } catch (LimitException limit) {
            budget.check();
            return failed(Status.of(limit), String.valueOf(limit.getMessage()), start);
        } catch (IOException e) {
            throw Scratch.failure(e);
        }
    }

    private Duration examination(Stopwatch stopwatch) {
        return setup.task() == Goal.COUNT
                ? Duration.ZERO
                : stopwatch.longestCounting(setup.verifySeconds()).plus(Stopwatch.duration(setup.verifySeconds()));
    }

    boolean isDone(ResultFile results) {
        return isDone(setup, revision, Optional.ofNullable(keep), results);
    }

    /** Returns whether the results have a run, and any circuit of it that is to be kept is in its folder. */
    public static boolean isDone(Setup setup, Map<String, String> revision, Optional<String> keep, ResultFile results) {
        return results.has(setup, revision)
                && (results.find(setup).map(Result::verification).isEmpty()
                        || keep.stream()
                                .allMatch(
                                        folder -> KeptCircuit.of(folder, setup).exists()));
    }

    @Override
    public int cores() {
        return RouteName.parse(setup.route())
                .threads(Budget.standard().withThreads(setup.threads()))
                .threads();
    }

    @Override
    public boolean needsOtherMachine(Result result) {
        return result.lacksProgram();
    }

    /** Returns the result that stands for this run if its route has reached a limit on every input of a smaller size. */
    Result givenUp(String size) {
        return failed(
                Status.TIMEOUT,
                Result.GIVEN_UP + ": not run, since every run on size " + size + " reached a limit",
                Instant.now());
    }

    /** Returns the route with this repetition's seed, unless it has one of its own or is an engine, which has none. */
    private String seededRoute() {
        RouteName name = RouteName.parse(setup.route());
        if (isEngine()) {
            return setup.route();
        }
        return setup.route()
                + (name.settings().containsKey("seed") ? "" : "/seed=" + setup.repeat())
                + (setup.shuffle() ? "/shuffle=true" : "");
    }

    private boolean isEngine() {
        String method = RouteName.parse(setup.route()).method();
        return Engines.known().stream().anyMatch(engine -> engine.name().equals(method));
    }

    private static String explained(String note) {
        return note.startsWith("killed by signal 9")
                ? note + "; the kernel does that when the machine or the job runs out of memory"
                : note;
    }

    private Result failed(Status status, String note, Instant start) {
        Usage elapsed = new Usage(Duration.between(start, Instant.now()).toMillis() / 1e3, 0, 0);
        return result(
                new Measurement(status, null, null, null, null, note, null, elapsed, null, Map.of(), revision), start);
    }

    private Result result(Measurement run, Instant start) {
        Map<String, String> environment = new LinkedHashMap<>(Machine.describe());
        environment.putAll(run.revision());
        environment.putAll(facts);
        Usage startup = run.startup();
        return new Result(
                setup,
                benchmark.family(),
                benchmark.size(),
                benchmark.parameters(),
                benchmark.stated(),
                run.status().toString(),
                run.count(),
                run.tolerance(),
                run.witness(),
                run.basis(),
                run.note() == null ? null : explained(run.note()),
                run.verification(),
                rounded(run.usage().seconds()),
                startup == null ? 0 : rounded(startup.seconds()),
                startup == null ? null : rounded(run.usage().cpuSeconds()),
                startup == null ? null : rounded(startup.cpuSeconds()),
                run.usage().peakBytes() > 0 ? run.usage().peakBytes() : null,
                run.measures(),
                STARTED.format(start),
                environment);
    }

    private static double rounded(double seconds) {
        return Math.rint(seconds * 1e4) / 1e4;
    }
}
