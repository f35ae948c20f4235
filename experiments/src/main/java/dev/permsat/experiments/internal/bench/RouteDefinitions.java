package dev.permsat.experiments.internal.bench;

import dev.permsat.reconciler.Catalog;
import dev.permsat.reconciler.internal.RouteName;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Packs the user's definitions that one route needs into the text that its {@link Setup} holds. A counter's definition
 * stands as it is. That of a solver or of an encoding has a line of its own, after that word.
 */
public final class RouteDefinitions {
    private static final String SOLVER = "solver ";
    private static final String ENCODING = "encoding ";

    private RouteDefinitions() {}

    public static String pack(String route, List<String> counters, List<String> solvers, List<String> encodings) {
        RouteName name = RouteName.parse(route);
        return Stream.of(
                        defining(counters, List.of(name.method())),
                        defining(solvers, List.of(name.method())).map(SOLVER::concat),
                        defining(encodings, name.encodings()).map(ENCODING::concat))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    /** Returns a catalog with the definitions of a text added. */
    static Catalog unpack(String text, Catalog catalog) {
        return catalog.defining(
                        text.lines()
                                .filter(line -> !line.startsWith(SOLVER) && !line.startsWith(ENCODING))
                                .toList(),
                        System.getenv())
                .definingSolvers(after(SOLVER, text), System.getenv())
                .definingEncodings(after(ENCODING, text), System.getenv());
    }

    private static Stream<String> defining(List<String> definitions, List<String> names) {
        return definitions.stream().filter(text -> names.stream().anyMatch(name -> text.startsWith(name + "=")));
    }

    private static List<String> after(String word, String text) {
        return text.lines()
                .filter(line -> line.startsWith(word))
                .map(line -> line.substring(word.length()))
                .toList();
    }
}
