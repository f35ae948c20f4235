package dev.permsat.experiments.internal.bench;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.process.ChildJvm;
import dev.permsat.core.internal.process.Usage;
import dev.permsat.reconciler.Catalog;
import dev.permsat.reconciler.Check;
import dev.permsat.reconciler.Compilation;
import dev.permsat.reconciler.Compilation.Examination;
import dev.permsat.reconciler.Instance;
import dev.permsat.reconciler.Run;
import dev.permsat.reconciler.Status;
import dev.permsat.reconciler.Witness;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;

/**
 * The main class of the JVM that makes one benchmark run. {@link Job} starts it with a route and a private folder, which has
 * the input and the serialized {@link Setup}, and it leaves a {@link Measurement} there. A whole {@link Result} would take
 * a new JVM a tenth of a second to deserialize.
 */
final class RunProcess {
    /** The measured components of a {@link Result}, and the route's {@link Revision}. A process that died has no startup. */
    record Measurement(
            Status status,
            @Nullable String count,
            @Nullable String tolerance,
            @Nullable String witness,
            @Nullable Basis basis,
            @Nullable String note,
            @Nullable String verification,
            Usage usage,
            @Nullable Usage startup,
            Map<String, Number> measures,
            Map<String, String> revision)
            implements Serializable {}

    static final String INPUT = "input";
    static final String MESSAGE = "message";
    static final String CIRCUIT = "circuit";

    private RunProcess() {}

    public static void main(String[] args) throws IOException {
        ChildJvm.exitWithParent();
        String route = args[0];
        Path folder = Path.of(args[1]);
        Setup setup = SerializationUtils.deserialize(Files.readAllBytes(folder.resolve(MESSAGE)));
        Instance instance = Instance.read(Source.of(folder.resolve(INPUT), ReadOptions.ofFlags(setup.reading())));
        Catalog catalog = RouteDefinitions.unpack(setup.definition(), Catalog.of(System.getenv()));
        // A program that is rebuilt during its run must not be recorded as the new one.
        Map<String, String> revision = Revision.of(route, setup.definition(), setup.task(), catalog);
        Stopwatch stopwatch = new Stopwatch(setup.clock(), setup.timeoutSeconds());
        Budget budget = Budget.standard().withMemory(setup.memoryBytes()).withThreads(setup.threads());

        Budget preparation = budget.withTimeout(stopwatch.longestPreparation());
        Optional<Compilation> compilation = setup.task() == Goal.COMPILE
                ? Optional.of(Compilation.prepare(catalog, route, instance, folder.resolve(CIRCUIT), preparation))
                : Optional.empty();
        Function<Budget, Run> prepared = compilation.isPresent()
                ? compilation.get()::compile
                : new Check(catalog, List.of(route), Integer.MAX_VALUE).prepareFirst(instance, preparation);
        Stopwatch.Timed timed = preparation.remaining().orElseThrow().isZero()
                ? Stopwatch.unprepared(route)
                : catalog.isExternal(route)
                        ? stopwatch.external(prepared, budget)
                        : stopwatch.builtIn(prepared, budget);
        Optional<Examination> examination = compilation
                .filter(compiled -> timed.run().status() == Status.OK)
                .map(compiled -> compiled.examine(
                        budget.withTimeout(stopwatch.longestCounting(setup.verifySeconds())),
                        () -> budget.withTimeout(Stopwatch.duration(setup.verifySeconds()))));

        Files.write(
                folder.resolve(MESSAGE),
                SerializationUtils.serialize(measurement(setup, timed, examination, revision)));
        System.exit(0);
    }

    private static Measurement measurement(
            Setup setup, Stopwatch.Timed timed, Optional<Examination> examination, Map<String, String> revision) {
        Run run = examination.map(Examination::run).orElse(timed.run());
        Map<String, Number> measures = new LinkedHashMap<>(run.measures());
        measures.remove(Measures.PROGRAM_BYTES);
        setup.patterns().stream()
                .map(OutputMeasure::parse)
                .forEach(measure ->
                        measure.find(timed.output()).ifPresent(value -> measures.put(measure.name(), value)));
        return new Measurement(
                run.status(),
                run.value().map(Complex::toString).orElse(null),
                run.status() == Status.ROUNDED
                        ? run.tolerance().map(Rational::toString).orElse(null)
                        : null,
                run.witness().map(Witness::name).orElse(null),
                run.witness().map(Basis::of).orElse(null),
                run.note().orElse(null),
                examination.map(examined -> examined.validity().toString()).orElse(null),
                timed.usage(),
                timed.startup(),
                measures,
                revision);
    }
}
