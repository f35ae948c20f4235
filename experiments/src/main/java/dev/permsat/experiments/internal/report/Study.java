package dev.permsat.experiments.internal.report;

import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.experiments.internal.bench.Result;
import dev.permsat.reconciler.Comparison;
import dev.permsat.reconciler.Status;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The runs of one or more result files, merged, with the routes ranked and the disagreements found. */
public final class Study {
    final List<Result> results;
    final List<Comparison.Labelled> disagreements;

    /** The routes, best first: by the number of inputs solved, and then by PAR-2. */
    final List<RouteScore> scores;

    private Study(List<Result> results) {
        this.results = results;
        this.disagreements = Result.disagreements(results.stream());
        // In the scores, a run that was made again under other limits replaces the earlier one. The search for
        // disagreements above has seen both.
        Map<String, Map<String, Map<Integer, Result>>> byRoute = new TreeMap<>();
        for (Result result : results) {
            byRoute.computeIfAbsent(result.setup().route(), route -> new LinkedHashMap<>())
                    .computeIfAbsent(result.setup().inputKey(), instance -> new HashMap<>())
                    .put(result.setup().repeat(), result);
        }
        this.scores = byRoute.entrySet().stream()
                .map(route -> new RouteScore(
                        route.getKey(),
                        route.getValue().values().stream()
                                .map(repeats -> MedianRun.of(repeats.values()))
                                .toList()))
                .sorted(Comparator.<RouteScore>comparingLong(score -> -score.count(Status.OK))
                        .thenComparingDouble(RouteScore::par2))
                .toList();
    }

    /** Reads result files. A line that occurs in several of them counts once. */
    public static Study read(List<Path> files) {
        Set<Result> results = new LinkedHashSet<>();
        Map<Map<String, String>, Map<String, String>> environments = new HashMap<>();
        for (Path file : files) {
            Result.FORMAT.readAll(file, result -> results.add(result.sharing(environments)));
        }
        if (results.isEmpty()) {
            throw new InputException(files.get(0).toString(), "there is no run to report");
        }
        return new Study(List.copyOf(results));
    }

    /** Returns the inputs on which the counts disagree. */
    public List<String> disputed() {
        return disagreements.stream().map(Comparison.Labelled::label).toList();
    }

    /** Returns the longest time limit of any run. */
    double timeoutSeconds() {
        return results.stream()
                .mapToDouble(result -> result.setup().timeoutSeconds())
                .max()
                .orElseThrow();
    }

    RouteScore score(String route) {
        return Messages.find("route", route, scores, RouteScore::route);
    }
}
