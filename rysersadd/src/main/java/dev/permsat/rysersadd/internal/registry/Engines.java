package dev.permsat.rysersadd.internal.registry;

import dev.permsat.core.internal.base.Messages;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.add.AddBackend;
import dev.permsat.rysersadd.internal.add.AddEngine;
import dev.permsat.rysersadd.internal.add.AddOptions;
import dev.permsat.rysersadd.internal.auto.PlanningEngine;
import dev.permsat.rysersadd.internal.gray.GrayEngine;
import dev.permsat.rysersadd.internal.kasteleyn.KasteleynEngine;
import dev.permsat.rysersadd.internal.tables.TablesEngine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The registry of engines, which finds one by its name or its flags and configures it. */
public final class Engines {
    private static final String SYLVAN = "sylvan";

    private Engines() {}

    /**
     * Returns every engine, even one that is not built. Those of optional modules are found by {@code ServiceLoader}.
     */
    public static List<Algorithm> known() {
        return Known.ALL;
    }

    /** A lazy holder, so that the class path is searched only when the list is first needed. */
    private static final class Known {
        static final List<Algorithm> ALL = find();
    }

    private static List<Algorithm> find() {
        List<Algorithm> all = new ArrayList<>(List.of(
                PlanningEngine.AUTO,
                new GrayEngine(),
                new AddEngine(AddOptions.AUTO),
                new TablesEngine(AddOptions.AUTO),
                PlanningEngine.FRONTIER,
                new KasteleynEngine()));
        ServiceLoader.load(AddBackend.class).forEach(all::add);
        if (all.stream().noneMatch(engine -> engine.name().equals(SYLVAN))) {
            all.add(new Algorithm.Opaque(
                    SYLVAN,
                    Optional.empty(),
                    Optional.of(
                            "the engine 'sylvan' is not built; install Sylvan with GMP, then run 'mvn package -Dsylvan.home=DIR' in the checkout"),
                    (matrix, budget) -> {
                        throw new UnsupportedOperationException();
                    }));
        }
        return List.copyOf(all);
    }

    /**
     * Returns an engine with its settings applied: the one that is named, or else the first that has one of the flags
     * given, or else {@code auto}.
     */
    public static Algorithm choose(Optional<String> name, Map<String, String> settings, Set<String> switches) {
        if (name.isEmpty() && settings.isEmpty() && switches.isEmpty()) {
            return PlanningEngine.AUTO; // The commonest call does without the search for optional engines.
        }
        List<Algorithm> known = known();
        Set<String> flags = new TreeSet<>(switches);
        flags.addAll(settings.keySet());
        Algorithm engine = name.map(given -> Messages.find("engine", given, known, Algorithm::name))
                .orElseGet(() -> known.stream()
                        .filter(each -> !Collections.disjoint(each.options(), flags))
                        .findFirst()
                        .orElseThrow());
        return configure(engine, settings, flags, known);
    }

    /**
     * Applies settings to an engine, which must be available and have all the {@code flags}. If it lacks one, the error
     * says which of the {@code known} engines have it.
     */
    public static Algorithm configure(
            Algorithm engine, Map<String, String> settings, Set<String> flags, List<Algorithm> known) {
        if (engine.missing().isPresent()) {
            throw new IllegalArgumentException(engine.missing().get());
        }
        for (String flag : flags) {
            if (!engine.options().contains(flag)) {
                Messages.require(
                        "setting",
                        flag,
                        known.stream()
                                .flatMap(each -> each.options().stream())
                                .collect(Collectors.toCollection(TreeSet::new)));
                throw new IllegalArgumentException("--" + flag + " is for --engine "
                        + known.stream()
                                .filter(each -> each.options().contains(flag))
                                .map(Algorithm::name)
                                .collect(Collectors.joining(" or "))
                        + ", not '" + engine.name() + "'");
            }
        }
        return engine.with(settings);
    }
}
