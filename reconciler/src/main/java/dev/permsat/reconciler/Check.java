package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Input;
import dev.permsat.core.internal.Backstop;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.counters.internal.Counter;
import dev.permsat.encoders.Encodings;
import dev.permsat.reconciler.internal.RouteName;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.registry.Engines;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Differential testing of counts: runs several routes on one input, and compares their answers (McKeeman, "Differential
 * Testing for Software", Digital Technical Journal, 1998). Equal answers are not enough here: {@link Comparison} also
 * asks that two of them come from independent witnesses.
 *
 * <p>A route is named as on the command line: an engine such as {@code gray}, or a counter with an encoding such as
 * {@code d4:ladder}. A check is immutable, and may be run on many inputs.
 */
public final class Check {
    /** The default limit on the order for the engine {@code gray}, up to which it takes well under a second. */
    public static final int ORDER_LIMIT = 25;

    /** Takes the encoding's place in the name of a route that counts a formula given by the user. */
    private static final String THEIRS = "theirs";

    private final Catalog catalog;
    private final List<String> names;
    private final int orderLimit;
    private final boolean quick;
    private final Consumer<Run> listener;

    /**
     * Creates a check. The names are looked up when it is run.
     *
     * @param catalog the engines and counters to choose from
     * @param names the routes to run; if empty, all that suit the input, of which those that cannot help are skipped
     * @param orderLimit the largest order for an engine whose time depends on the order alone, such as {@code gray}
     * @param quick whether to stop as soon as two independent witnesses agree or two counts differ
     * @param listener is given each run as it ends, on any thread but one call at a time
     */
    public Check(Catalog catalog, List<String> names, int orderLimit, boolean quick, Consumer<Run> listener) {
        this.catalog = catalog;
        this.names = List.copyOf(names);
        this.orderLimit = orderLimit;
        this.quick = quick;
        this.listener = listener;
    }

    /**
     * Creates a check that does not stop early and has no listener. The arguments are those of the other constructor.
     */
    public Check(Catalog catalog, List<String> names, int orderLimit) {
        this(catalog, names, orderLimit, false, run -> {});
    }

    /**
     * Reads an input and compares the routes on it.
     *
     * @param input a matrix or a formula
     * @param formula if present, the input must be a real matrix, and the question is whether this formula's model
     *     count is its permanent
     * @param reading the limits on reading the files
     * @param timeout the time limit of each route
     * @param budget the threads and memory that the routes share
     * @return the comparison, labelled with the kind and the dimensions of the input
     * @throws IllegalArgumentException if a route is unknown, or a formula is given with anything but a real matrix
     */
    public Comparison.Labelled run(
            Input input, Optional<Input> formula, Budget reading, Duration timeout, Budget budget) {
        Instance instance = Backstop.within(reading, unused -> Instance.read(input));
        if (formula.isEmpty()) {
            return new Comparison.Labelled(instance.toString(), run(instance, timeout, budget));
        }
        if (!instance.isRealMatrix()) {
            throw new IllegalArgumentException("--cnf goes with one matrix, without complex entries");
        }
        Instance theirs = new Instance.OfCnf(
                Backstop.within(reading, unused -> formula.get().cnf()), Optional.empty());
        return new Comparison.Labelled(
                instance.toString(), scheduleBothSides(instance, theirs).run(timeout, budget));
    }

    Comparison run(Instance instance, Duration timeout, Budget budget) {
        return schedule(instance, routes(names, instance), Comparison::new).run(timeout, budget);
    }

    /** Runs only the first route, with the whole budget. A limit or a crash becomes the run's status. */
    public Run runFirst(Instance instance, Budget budget) {
        return RouteRunner.run(routes(names, instance).get(0), instance, budget);
    }

    /**
     * Returns the full names of the routes that this check has for an input. On a matrix, a counter that is named alone
     * stands for one route with each of the six standard encodings.
     *
     * @throws IllegalArgumentException if a route is unknown
     */
    public List<String> routeNames(Instance instance) {
        return routes(names, instance).stream()
                .map(route -> route.name().toString())
                .toList();
    }

    /**
     * Returns the routes with the given names, each once; or, if none is given, all that suit the input. Certifying
     * counters do not suit a matrix: the proof would cover the formula but not its encoding, and would cost several
     * times as much as the count.
     */
    List<Route> routes(List<String> chosen, Instance instance) {
        if (chosen.isEmpty()) {
            return Stream.concat(
                            instance instanceof Instance.OfCnf ? Stream.empty() : engineRoutes(),
                            catalog.counters().stream()
                                    .filter(Counter::isRoutine)
                                    .filter(counter -> instance instanceof Instance.OfCnf || !counter.certifies())
                                    .flatMap(counter -> counterRoutes(
                                            RouteName.of(counter), counter.as(Counter.Role.ROUTINE), instance)))
                    .toList();
        }
        Map<RouteName, Route> routes = new LinkedHashMap<>();
        chosen.stream()
                .flatMap(name -> named(RouteName.parse(name), instance))
                .forEach(route -> routes.putIfAbsent(route.name(), route));
        return List.copyOf(routes.values());
    }

    private Scheduler schedule(Instance instance, List<Route> routes, Function<List<Run>, Comparison> comparing) {
        return new Scheduler(instance, routes, comparing, new SkipRules(instance, names.isEmpty(), quick), listener);
    }

    /** Schedules routes on a matrix together with counters on a formula that is said to count to its permanent. */
    private Scheduler scheduleBothSides(Instance matrix, Instance formula) {
        List<String> forMatrix =
                names.stream().filter(name -> !isBareCounter(name)).toList();
        List<String> forFormula = names.stream().filter(this::isBareCounter).toList();
        List<Route> routes =
                new ArrayList<>(forMatrix.isEmpty() ? engineRoutes().toList() : routes(forMatrix, matrix));
        Set<String> formulaSide = new HashSet<>();
        for (Route route : routes(forFormula, formula)) {
            RouteName name = route.name().with(THEIRS);
            formulaSide.add(name.toString());
            routes.add(new Route(
                    name,
                    route.method(),
                    Set.of(),
                    Optional.empty(),
                    (unused, own) -> route.work().apply(formula, own)));
        }
        return schedule(matrix, routes, runs -> new Comparison(runs).between(run -> formulaSide.contains(run.route())));
    }

    /** Returns whether a route's name has neither an engine nor an encoding in it. */
    private boolean isBareCounter(String route) {
        RouteName name = RouteName.parse(route);
        return name.encoding().isEmpty() && engine(name).isEmpty();
    }

    /** Returns the routes that one name stands for. */
    private Stream<Route> named(RouteName name, Instance instance) {
        name.threads(Budget.standard()); // Rejects a bad number of threads before any route starts.
        Map<String, String> settings = name.settings();
        if (name.encoding().isEmpty()) {
            Messages.require("route", name.method(), catalog.names());
            if (engine(name).isPresent()) {
                return Stream.of(Route.of(
                        name,
                        Engines.configure(engine(name).get(), settings, settings.keySet(), catalog.engines()),
                        orderLimit,
                        false));
            }
        }
        Counter counter = catalog.counter(name.method());
        if (!counter.options().containsAll(settings.keySet())) {
            throw new IllegalArgumentException(
                    "a counter takes no option but threads, unlike " + Messages.quote(name.toString()));
        }
        return counterRoutes(name, counter, instance);
    }

    private Optional<Algorithm> engine(RouteName name) {
        return catalog.engines().stream()
                .filter(engine -> engine.name().equals(name.method()))
                .findFirst();
    }

    private Stream<Route> engineRoutes() {
        return catalog.engines().stream()
                .filter(Algorithm::isRoutine)
                .map(engine -> Route.of(RouteName.of(engine), engine, orderLimit, true));
    }

    private Stream<Route> counterRoutes(RouteName name, Counter counter, Instance instance) {
        boolean expands = instance.isRealMatrix() && name.encoding().isEmpty();
        return (expands ? Encodings.standard().stream().map(encoding -> name.with(encoding.name())) : Stream.of(name))
                .map(each -> Route.of(each, catalog.kept(counter, each.toString())));
    }
}
