package dev.permsat.experiments.internal.bench;

import dev.permsat.core.Budget;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.process.ChildJvm;
import dev.permsat.reconciler.Catalog;
import dev.permsat.reconciler.Check;
import dev.permsat.reconciler.Instance;
import dev.permsat.reconciler.Run;
import dev.permsat.reconciler.Status;
import dev.permsat.reconciler.Witness;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The main class of the JVM that makes one benchmark run, which {@link Job} starts. */
final class RunProcess {
    /**
     * What this process reports to its parent: the measured components of a {@link Result}, and the path of any
     * external program.
     */
    record Message(
            String status,
            @Nullable String count,
            @Nullable String tolerance,
            @Nullable String witness,
            @Nullable String note,
            double seconds,
            double startupSeconds,
            @Nullable Double cpuSeconds,
            @Nullable Long peakBytes,
            Map<String, Long> measures,
            @Nullable String program)
            implements Serializable {}

    /** This is less than the time by which a job lets its process overrun. */
    private static final Duration LONGEST_PREPARATION = Duration.ofSeconds(15);

    private RunProcess() {}

    /**
     * Makes the run. The arguments are the input file, the output file, the route, its definitions or an empty
     * string, the timeout in seconds, the memory in bytes, the number of threads, and then any flags for reading the
     * input.
     */
    public static void main(String[] args) throws IOException {
        ChildJvm.exitWithParent();
        Instance instance = Instance.readReal(
                Source.of(Path.of(args[0]), ReadOptions.ofFlags(List.of(args).subList(7, args.length))));
        Catalog catalog = RouteDefinitions.unpack(args[3], Catalog.of(System.getenv()));
        Budget budget = Budget.standard().withMemory(Long.parseLong(args[5])).withThreads(Integer.parseInt(args[6]));
        Duration timeout = Duration.ofNanos((long) (Double.parseDouble(args[4]) * 1e9));
        // Loading the engines and building the encodings' templates belong to the start-up, not to the run.
        Function<Budget, Run> route = new Check(catalog, List.of(args[2]), Integer.MAX_VALUE)
                .prepareFirst(instance, budget.withTimeout(timeout).withTimeout(LONGEST_PREPARATION));
        double startup = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
        Optional<Double> cpuBefore = Machine.cpuSeconds();
        Run run = route.apply(budget.withTimeout(timeout));
        Double cpu = cpuBefore.isPresent()
                ? Math.rint(100 * (Machine.cpuSeconds().orElseThrow() - cpuBefore.get())) / 100
                : null;

        Map<String, Long> measures = new LinkedHashMap<>(run.measures());
        Long peak = Optional.ofNullable(measures.remove(Measures.PROGRAM_BYTES))
                .or(Machine::peakBytes)
                .filter(bytes -> bytes > 0)
                .orElse(null);
        String program = catalog.program(args[2]).map(Path::toString).orElse(null);
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(args[1])))) {
            out.writeObject(new Message(
                    run.status().toString(),
                    run.count().map(Rational::toString).orElse(null),
                    run.status() == Status.ROUNDED
                            ? run.tolerance().map(Rational::toString).orElse(null)
                            : null,
                    run.witness().map(Witness::name).orElse(null),
                    run.note().orElse(null),
                    Math.rint(run.seconds() * 1e4) / 1e4,
                    startup,
                    cpu,
                    peak,
                    measures,
                    program));
        }
        System.exit(0);
    }

    /** Reads the message of a finished process. Deserializing it is safe, because its folder is private to the run. */
    static Message read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return (Message) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
