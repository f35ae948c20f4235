package dev.permsat.reconciler.internal;

import dev.permsat.core.internal.Names;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.sat.Enumeration;
import dev.permsat.encoders.Encoding;
import dev.permsat.encoders.Encodings;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.add.AddEngine;
import dev.permsat.rysersadd.internal.add.AddOptions;
import dev.permsat.rysersadd.internal.gray.GrayEngine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** Unless asked for by name, {@code sat4j} gives up here rather than use its whole time six times over. */
    private static final int SAT4J_LIMIT = 5000;

    public static Catalog builtIn() {
        return new Catalog(List.of(Engine.gray(), Engine.add()), List.of(ModelCounter.ddnnf(), ModelCounter.sat4j()));
    }

    public Engine engine(String name, AddOptions options) {
        Engine engine = Names.find("engine", name, engines, Engine::name);
        if (engine instanceof AddEngine) {
            return new AddEngine(options);
        }
        if (!options.settings().isEmpty()) {
            throw new IllegalArgumentException(
                    "a plan and its heuristics are for the engine 'add', not '" + name + "'");
        }
        return engine;
    }

    public ModelCounter counter(String name) {
        return Names.find("counter", name, counters, ModelCounter::name);
    }

    public static Encoding encoding(String name) {
        return Names.find("encoding", name, Encodings.standard(), Encoding::name);
    }

    /** Returns every route that suits an input. */
    public List<Route> defaultRoutes(Instance instance, int grayLimit) {
        List<Route> routes = new ArrayList<>();
        if (instance instanceof Instance.OfMatrix) {
            engines.forEach(engine -> routes.add(engineRoute(engine.name(), engine, grayLimit)));
        }
        for (ModelCounter counter : counters) {
            routes.addAll(
                    counterRoutes(counter instanceof Enumeration ? new Enumeration(SAT4J_LIMIT) : counter, instance));
        }
        return routes;
    }

    /** Returns the routes of some names: {@code ENGINE}, {@code COUNTER} or {@code COUNTER:ENCODING}. */
    public List<Route> routes(List<String> names, Instance instance, int grayLimit) {
        Map<String, Route> routes = new LinkedHashMap<>();
        for (String name : names) {
            parse(name.strip(), instance, grayLimit).forEach(route -> routes.putIfAbsent(route.name(), route));
        }
        return List.copyOf(routes.values());
    }

    private List<Route> parse(String name, Instance instance, int grayLimit) {
        int colon = name.indexOf(':');
        if (colon >= 0) {
            return List.of(new CounterRoute(
                    name, counter(name.substring(0, colon)), Optional.of(encoding(name.substring(colon + 1)))));
        }
        List<String> engineNames = engines.stream().map(Engine::name).toList();
        Names.require(
                "route",
                name,
                Stream.concat(engineNames.stream(), counters.stream().map(ModelCounter::name))
                        .toList());
        return engineNames.contains(name)
                ? List.of(engineRoute(name, engine(name, AddOptions.AUTO), grayLimit))
                : counterRoutes(counter(name), instance);
    }

    private static Route engineRoute(String name, Engine engine, int grayLimit) {
        return new EngineRoute(name, engine, engine instanceof GrayEngine ? grayLimit : Integer.MAX_VALUE);
    }

    private static List<Route> counterRoutes(ModelCounter counter, Instance instance) {
        if (instance instanceof Instance.OfCnf) {
            return List.of(new CounterRoute(counter.name(), counter, Optional.empty()));
        }
        return Encodings.standard().stream()
                .<Route>map(encoding ->
                        new CounterRoute(counter.name() + ":" + encoding.name(), counter, Optional.of(encoding)))
                .toList();
    }
}
