package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Method;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.counters.Inspection;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.registry.Counters;
import dev.permsat.reconciler.internal.RouteName;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.registry.Engines;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The engines and model counters that the routes of a {@link Check} may name. It is immutable. */
public final class Catalog {
    /**
     * Supplies the engines, available or not. They are found lazily, because that opens every jar and counting a
     * formula does not need them.
     */
    private final Supplier<List<Algorithm>> engines;

    private final List<Counter> counters;

    /** The folder in which the runs of external programs are saved, if they are. */
    private final Optional<Path> keep;

    private Catalog(Supplier<List<Algorithm>> engines, List<Counter> counters, Optional<Path> keep) {
        this.engines = engines;
        this.counters = counters;
        this.keep = keep;
    }

    /** Presents a counter of the catalog as a {@link ModelCounter}, without losing what it declares about itself. */
    private record Listed(@Override Counter counter) implements ModelCounter, Counter.Holder {
        @Override
        public String name() {
            return counter.name();
        }

        @Override
        public Rational count(Cnf cnf, Budget budget) {
            return counter.count(cnf, budget);
        }

        @Override
        public Complex countComplex(Cnf cnf, Budget budget) {
            return counter.answer(cnf, budget).trusted();
        }
    }

    /** Returns a catalog without any engine or counter, to which you add your own. */
    public static Catalog empty() {
        return new Catalog(List::of, List.of(), Optional.empty());
    }

    /** Returns the engines and counters that run within this JVM. */
    public static Catalog builtIn() {
        return new Catalog(Engines::known, Counters.builtIn(), Optional.empty());
    }

    /**
     * Returns the built-in engines and counters together with the external counters, such as D4.
     *
     * @param environment the variables by which programs are found: {@code PATH}, {@code PERMSAT_D4} and their like
     */
    public static Catalog of(Map<String, String> environment) {
        return new Catalog(Engines::known, Counters.known(environment), Optional.empty());
    }

    /**
     * Returns this catalog with your own engines and counters added.
     *
     * @throws IllegalArgumentException if a name is taken
     */
    public Catalog with(List<? extends Engine> ownEngines, List<? extends ModelCounter> ownCounters) {
        if (ownEngines.isEmpty() && ownCounters.isEmpty()) {
            return this;
        }
        List<Algorithm> allEngines = new ArrayList<>(engines());
        ownEngines.forEach(own -> allEngines.add(Algorithm.behind(own, own.name(), own::permanent)));
        List<Counter> allCounters = new ArrayList<>(counters);
        ownCounters.forEach(own -> allCounters.add(Counter.behind(own, own.name(), own::countComplex)));
        Catalog all = new Catalog(() -> allEngines, allCounters, keep);
        Set<String> seen = new HashSet<>();
        for (String name : all.names()) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException("the name '" + name + "' is taken; choose another for your own");
            }
        }
        return all;
    }

    /**
     * Returns this catalog with an external counter added for each definition.
     *
     * @param definitions each of the form <code>NAME=PROGRAM ARGS {cnf}</code>, as for {@code --define-counter}
     * @param environment the variables, such as {@code PATH}, by which the programs are found
     * @throws IllegalArgumentException if a definition is malformed, or its name is taken
     */
    public Catalog defining(List<String> definitions, Map<String, String> environment) {
        return with(
                List.of(),
                definitions.stream()
                        .map(definition -> new Listed(Counters.define(definition, environment)))
                        .toList());
    }

    /**
     * Returns a catalog like this one that saves the formula, command line and output of each external run in a folder.
     */
    public Catalog keepingIn(Path folder) {
        return new Catalog(engines, counters, Optional.of(folder));
    }

    /**
     * Returns the counter with a name, for use outside a check.
     *
     * @throws IllegalArgumentException if the name is unknown
     * @throws dev.permsat.core.ProgramException if the counter's program is not installed
     */
    public ModelCounter installedCounter(String name) {
        return new Listed(kept(counter(name).installed(), name));
    }

    /** Runs a small self-test of each counter, within the timeout for each, as the stream is consumed. */
    public Stream<Inspection> inspect(Duration timeout, Budget budget) {
        return counters.stream()
                .map(counter -> Inspection.of(new Listed(kept(counter, counter.name())), budget.withTimeout(timeout)));
    }

    /** Returns the file of the external program that a route such as {@code d4:ladder} runs, if it runs one. */
    public Optional<Path> program(String route) {
        String method = RouteName.parse(route).method();
        return counters.stream()
                .filter(counter -> counter.name().equals(method))
                .findFirst()
                .flatMap(Counter::program);
    }

    List<Algorithm> engines() {
        return engines.get();
    }

    List<Counter> counters() {
        return counters;
    }

    Counter counter(String name) {
        return Messages.find("counter", name, counters, Counter::name);
    }

    /** Returns a counter that saves its runs under a label, if this catalog has a folder for that. */
    Counter kept(Counter counter, String label) {
        return keep.map(folder -> counter.keepingIn(folder, label)).orElse(counter);
    }

    List<String> names() {
        return Stream.<Method>concat(engines().stream(), counters.stream())
                .map(Method::name)
                .toList();
    }
}
