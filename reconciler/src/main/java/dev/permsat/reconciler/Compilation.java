package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Input;
import dev.permsat.core.InputException;
import dev.permsat.core.InvalidCircuitException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.Backstop;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.problem.Problem;
import dev.permsat.counters.Circuit;
import dev.permsat.counters.CircuitStatistics;
import dev.permsat.counters.CompiledFormula;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.reconciler.internal.RouteName;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One compilation by a route, in steps of which a benchmark times only the second: {@link #prepare} the formula,
 * {@link #compile} it to a file, and {@link #examine} that. It is for one thread at a time.
 */
public final class Compilation {
    /** What the verification of a circuit has shown. */
    public enum Validity {
        /** The circuit is a d-DNNF of the formula. */
        VERIFIED,
        /** It is not decomposable, not deterministic, or not equivalent to the formula. */
        FAULTY,
        /** No fault was found, but the verification did not end within its limits, or could not begin. */
        UNVERIFIED;

        /** Returns the name in lower case, as result files have it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What a compiler's circuit is worth.
     *
     * @param run the circuit's count and measures. It is an error if the circuit is faulty, and its note then says why.
     * @param validity what the verification has shown
     */
    public record Examination(Run run, Validity validity) {}

    private static final String CIRCUIT = "its circuit";

    private final Problem problem;
    private final Counter compiler;
    private final Path file;
    private final FormulaWork work;
    private final Route route;

    /** Once the circuit has been read, this finds where it differs from its formula. */
    private Optional<Function<Budget, Optional<String>>> equivalence = Optional.empty();

    /** Whether the circuit has turned out to be no d-DNNF. */
    private volatile boolean invalid;

    private Compilation(RouteChoice choice, RouteName name, Instance instance, Path file) {
        this.problem = instance.problem;
        this.compiler = choice.counter(name);
        this.file = file;
        this.work = new FormulaWork(
                choice.recipe(name), this::requireTaken, (formula, given, budget) -> count(formula.cnf(), budget));
        this.route = Route.of(name, compiler, work);
    }

    /**
     * Returns the full names of the routes that compile an input, as {@link Check#routeNames} does
     * for counting.
     *
     * @param names the routes as the user gave them; if empty, every compiler at hand that does not write a proof too
     * @throws IllegalArgumentException if a route is unknown, or writes no circuits
     */
    public static List<String> routeNames(Catalog catalog, List<String> names, Instance instance) {
        List<String> chosen = !names.isEmpty()
                ? names
                : catalog.counters().stream()
                        .filter(counter -> counter.missing().isEmpty() && !counter.certifies() && counter.compiles())
                        .map(Counter::name)
                        .toList();
        List<Route> routes = new RouteChoice(catalog, OptionalInt.empty()).routes(chosen, instance.problem);
        for (Route route : routes) {
            if (counter(catalog, route.name())
                    .noneMatch(counter -> counter.missing().isPresent() || counter.writesCircuits())) {
                throw new IllegalArgumentException(
                        "the route " + Messages.quote(route.name().method()) + " writes no circuits");
            }
        }
        return routes.stream().map(route -> route.name().toString()).toList();
    }

    /** Returns the external program that compiles for a route. It may be another than the one that counts. */
    public static Optional<Path> program(Catalog catalog, String route) {
        return counter(catalog, RouteName.parse(route)).findFirst().flatMap(Counter::compilerProgram);
    }

    private static Stream<Counter> counter(Catalog catalog, RouteName name) {
        return catalog.counters().stream().filter(counter -> counter.name().equals(name.method()));
    }

    /**
     * Builds a route's formula. If that fails, {@link #compile} tries again and reports the failure.
     *
     * @param route one of the {@link #routeNames}
     * @param file where the circuit is to be written, in the compiler's own format
     */
    public static Compilation prepare(Catalog catalog, String route, Instance instance, Path file, Budget budget) {
        Compilation compilation =
                new Compilation(new RouteChoice(catalog, OptionalInt.empty()), RouteName.parse(route), instance, file);
        RouteRunner.prepare(compilation.route, compilation.problem, budget);
        return compilation;
    }

    /** Compiles the formula to the file. The run has no count, and its status is {@code OK} if there is a circuit. */
    public Run compile(Budget budget) {
        return RouteRunner.run(route, problem, budget, new CompletableFuture<>(), own -> {
            Cnf cnf = work.preparedFormula(problem, own);
            requireTaken(cnf, own);
            // What a compiler reports as its nodes is not the size of its circuit.
            work.recipe.seeding(compiler).save(cnf, file, own.withMeasures((name, size) -> {}));
            return Optional.empty();
        });
    }

    /**
     * Measures and counts the circuit, and then verifies it.
     *
     * @param budget limits the measuring and the counting
     * @param verifying gives the limits of the verification, when that begins
     */
    public Examination examine(Budget budget, Supplier<Budget> verifying) {
        Run counted = RouteRunner.run(route, problem, budget);
        if (counted.status() != Status.OK) {
            boolean limit = counted.status() == Status.TIMEOUT || counted.status() == Status.MEMOUT;
            return new Examination(
                    limit
                            ? counted.with(
                                    counted.tolerance(),
                                    "permsat could not count " + CIRCUIT + ": "
                                            + counted.note().orElse(""))
                            : counted,
                    invalid ? Validity.FAULTY : Validity.UNVERIFIED);
        }
        try {
            return Backstop.within(verifying.get(), equivalence.orElseThrow())
                    .map(fault -> new Examination(counted.failed(CIRCUIT + " is " + fault), Validity.FAULTY))
                    .orElse(new Examination(counted, Validity.VERIFIED));
        } catch (LimitException | OutOfMemoryError tooHard) {
            return new Examination(counted, Validity.UNVERIFIED);
        }
    }

    /** A circuit holds no weights, so they matter only in counting it. */
    private void requireTaken(Cnf cnf, Budget budget) {
        compiler.requireNoObjection(cnf.plain(), budget);
        if (cnf.isProjected() && !compiler.compilesProjections()) {
            throw FormulaWork.refusal("it compiles no projection");
        }
    }

    private Answer count(Cnf cnf, Budget budget) {
        Supplier<Input> input = () -> new Source(CIRCUIT, () -> Files.newInputStream(file), ReadOptions.STRICT);
        OptionalInt variables = OptionalInt.of(cnf.variables());
        try {
            measure(CircuitStatistics.read(input.get(), variables, budget), budget);
            Circuit circuit = Circuit.read(input.get(), variables, budget);
            equivalence = Optional.of(limits -> circuit.verify(cnf, limits));
            return Answer.exact(
                    CompiledFormula.of(circuit, DimacsFile.of(cnf), budget).count(budget));
        } catch (InvalidCircuitException fault) {
            invalid = true;
            throw new ProgramException(String.valueOf(fault.getMessage()).replaceFirst(": ", " is "));
        } catch (InputException unreadable) {
            throw new ProgramException(String.valueOf(unreadable.getMessage()));
        }
    }

    private void measure(CircuitStatistics circuit, Budget budget) {
        budget.measure(Measures.NODES, circuit.nodes());
        budget.measure(Measures.EDGES, circuit.edges());
        budget.measure(Measures.DEPTH, circuit.depth());
        budget.measure(Measures.BYTES, file.toFile().length());
        budget.measure(Measures.LITERAL_NODES, circuit.literalNodes());
        budget.measure(Measures.AND_NODES, circuit.andNodes());
        budget.measure(Measures.OR_NODES, circuit.orNodes());
        budget.measure(Measures.DECISION_NODES, circuit.decisionNodes());
        budget.measure(Measures.SMOOTH, circuit.isSmooth() ? 1 : 0);
        budget.measure(Measures.DECISION_DNNF, circuit.isDecisionDnnf() ? 1 : 0);
    }
}
