package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.text.Line;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.external.Adapters;
import dev.permsat.counters.internal.external.ExternalCounter;
import dev.permsat.counters.internal.sat.Enumeration;
import dev.permsat.encoders.Encodings;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.add.AddBackend;
import dev.permsat.rysersadd.internal.add.AddOptions;
import dev.permsat.rysersadd.internal.gray.GrayEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The engines and counters on hand, and the routes through them.
 *
 * @param engines those that are independent of each other
 * @param counters likewise
 */
public record Catalog(List<Engine> engines, List<ModelCounter> counters) {
    /** Up to this order {@code gray} takes well under a second. */
    public static final int GRAY_LIMIT = 25;

    /** Stands in a route's name for the encoding, where the user gave the formula. */
    public static final String THEIRS = "theirs";

    private static final String SYLVAN = "sylvan";

    /** Unless asked for by name, {@code sat4j} gives up here rather than use its whole time six times over. */
    private static final int SAT4J_LIMIT = 5000;

    public static Catalog builtIn() {
        return new Catalog(
                Stream.concat(
                                Stream.of(Engine.gray(), Engine.add(), Engine.frontier()),
                                ServiceLoader.load(AddBackend.class).stream().map(ServiceLoader.Provider::get))
                        .toList(),
                List.of(ModelCounter.ddnnf(), ModelCounter.sat4j()));
    }

    /** Returns the built-in catalog with the known external counters, whether or not they are installed. */
    public static Catalog of(Map<String, String> environment) {
        Catalog builtIn = builtIn();
        return new Catalog(
                builtIn.engines,
                Stream.concat(builtIn.counters.stream(), Adapters.known(environment).stream())
                        .toList());
    }

    /** Adds the user's own counters. */
    public Catalog defining(List<String> definitions, Map<String, String> environment) {
        List<ModelCounter> all = new ArrayList<>(counters);
        for (String definition : definitions) {
            ExternalCounter defined = Adapters.define(definition, environment);
            if (Stream.concat(engines.stream().map(Engine::name), all.stream().map(ModelCounter::name))
                    .anyMatch(defined.name()::equals)) {
                throw new IllegalArgumentException(
                        "the name '" + defined.name() + "' is taken; choose another for your counter");
            }
            all.add(defined);
        }
        return new Catalog(engines, all);
    }

    /** Has all external counters save their runs in a folder. */
    public Catalog keepingIn(Path folder) {
        return new Catalog(
                engines,
                counters.stream()
                        .map(counter ->
                                counter instanceof ExternalCounter external ? external.keepingIn(folder) : counter)
                        .toList());
    }

    /** Returns a counter that gives up early where it would only use up its time. */
    public static ModelCounter bounded(ModelCounter counter) {
        return counter instanceof Enumeration ? new Enumeration(SAT4J_LIMIT) : counter;
    }

    public Engine engine(String name, AddOptions options) {
        if (name.equals(SYLVAN)
                && engines.stream().noneMatch(engine -> engine.name().equals(name))) {
            throw new IllegalArgumentException(
                    "the engine 'sylvan' is not built; install Sylvan with GMP, then run 'mvn package -Dsylvan.home=DIR' in the checkout");
        }
        Engine engine = Names.find(
                "engine",
                name,
                Stream.concat(Stream.of(Engine.auto()), engines.stream()).toList(),
                Engine::name);
        if (engine instanceof AddBackend backend) {
            return backend.with(options);
        }
        if (!options.settings().isEmpty()) {
            throw new IllegalArgumentException(
                    "a plan and its heuristics are for --engine add or sylvan, not '" + name + "'");
        }
        return engine;
    }

    public ModelCounter counter(String name) {
        return Names.find("counter", name, counters, ModelCounter::name);
    }

    /** As {@link #counter}, but a program that is missing is a failure. */
    public ModelCounter installedCounter(String name) {
        ModelCounter counter = counter(name);
        if (counter instanceof ExternalCounter external && external.program().isEmpty()) {
            throw new ProgramException(name + ": " + external.adviceIfMissing());
        }
        return counter;
    }

    /** Returns every route that suits an input. */
    public List<Route> defaultRoutes(Instance instance, int grayLimit) {
        Stream<Route> direct = instance instanceof Instance.OfMatrix ? engineRoutes(grayLimit) : Stream.empty();
        return Stream.concat(
                        direct,
                        wantedCounters()
                                .flatMap(counter -> counterRoutes(RouteName.parse(counter.name()), counter, instance)))
                .toList();
    }

    /** Returns the routes of some names. On a matrix, a counter alone stands for the six standard encodings. */
    public List<Route> routes(List<String> names, Instance instance, int grayLimit) {
        Map<RouteName, Route> routes = new LinkedHashMap<>();
        names.stream()
                .flatMap(name -> parse(RouteName.parse(name), instance, grayLimit))
                .forEach(route -> routes.putIfAbsent(route.name(), route));
        return List.copyOf(routes.values());
    }

    /** Returns the engines, for a matrix, and the counters on a formula that is said to count to its permanent; or those named. */
    public List<Route> routesAgainst(Cnf theirs, List<String> names, int grayLimit) {
        Instance formula = new Instance.OfCnf(theirs, Optional.empty());
        List<Route> named = routes(names, formula, grayLimit);
        List<Route> engineSide = named.stream()
                .filter(route -> !(route instanceof CounterRoute)
                        || route.name().encoding().isPresent())
                .toList();
        List<Route> counterSide =
                named.stream().filter(route -> !engineSide.contains(route)).toList();
        return Stream.concat(
                        engineSide.isEmpty() ? engineRoutes(grayLimit) : engineSide.stream(),
                        (counterSide.isEmpty() ? defaultRoutes(formula, grayLimit) : counterSide)
                                .stream()
                                        .map(route -> new CounterRoute(
                                                route.name().with(THEIRS),
                                                ((CounterRoute) route).counter(),
                                                Set.of(),
                                                (instance, budget) -> theirs)))
                .toList();
    }

    private Stream<Route> parse(RouteName name, Instance instance, int grayLimit) {
        List<String> engineNames = Stream.concat(Stream.of(Engine.auto()), engines.stream())
                .map(Engine::name)
                .toList();
        name.threads(Budget.standard()); // Checks the number now, not in the middle of the runs.
        if (name.encoding().isEmpty()
                && (engineNames.contains(name.method()) || name.method().equals(SYLVAN))) {
            return Stream.of(engineRoute(name, engine(name.method(), name.plan()), grayLimit));
        }
        if (name.encoding().isEmpty()) {
            Names.require(
                    "route",
                    name.method(),
                    Stream.concat(engineNames.stream(), counters.stream().map(ModelCounter::name))
                            .toList());
        }
        if (!name.plan().settings().isEmpty()) {
            throw new IllegalArgumentException(
                    "a counter takes no option but threads, unlike " + Line.quote(name.toString()));
        }
        return counterRoutes(name, counter(name.method()), instance);
    }

    private Stream<Route> engineRoutes(int grayLimit) {
        return engines.stream().map(engine -> engineRoute(RouteName.parse(engine.name()), engine, grayLimit));
    }

    /** These serve to find the count. Only a counter that is named is on trial for all that it does. */
    private Stream<ModelCounter> wantedCounters() {
        return counters.stream()
                .filter(counter -> !(counter instanceof ExternalCounter external) || external.isWanted())
                .map(counter ->
                        counter instanceof ExternalCounter external ? external.soundCircuitsOnly() : bounded(counter));
    }

    private static Route engineRoute(RouteName name, Engine engine, int grayLimit) {
        return new EngineRoute(name, engine, engine instanceof GrayEngine ? grayLimit : Integer.MAX_VALUE);
    }

    private static Stream<Route> counterRoutes(RouteName name, ModelCounter counter, Instance instance) {
        boolean expands =
                instance instanceof Instance.OfMatrix && name.encoding().isEmpty();
        return (expands ? Encodings.standard().stream().map(encoding -> name.with(encoding.name())) : Stream.of(name))
                .map(each -> CounterRoute.of(each, counter));
    }
}
