package dev.permsat.experiments.internal.report;

import dev.permsat.core.internal.Measures;
import dev.permsat.experiments.internal.bench.Result;
import dev.permsat.reconciler.internal.RouteName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Computes the points of a study's charts: the cactus plot, scaling plots by route and by encoding, scatter plots, and
 * size against time. {@link Plot} draws them. Routes are compared with one real route, and no virtual best solver is
 * computed.
 */
public final class Figures {
    private static final int MAX_FAMILIES = 24;
    private static final int MAX_PAIRS = 24;

    private final Study study;
    private final double timeout;
    private final List<Figure> figures = new ArrayList<>();

    private Figures(Study study) {
        this.study = study;
        this.timeout = study.timeoutSeconds();
    }

    /** Draws all charts. The scatter plots show each route against the baseline, which by default is the best route. */
    public static List<Figure> of(Study study, Optional<String> baseline) {
        Figures all = new Figures(study);
        all.cactusPlot();
        all.families().forEach(all::scalingPlot);
        RouteScore base = baseline.map(study::score).orElse(study.scores.get(0));
        study.scores.stream()
                .filter(other -> !other.route().equals(base.route()))
                .limit(MAX_PAIRS)
                .forEach(other -> all.scatterPlot(base, other));
        all.sizePlot();
        all.encodingPlots();
        return List.copyOf(all.figures);
    }

    /** Adds the cactus plot: a route's k-th point is the time of its k-th fastest solved input. */
    private void cactusPlot() {
        Plot plot = new Plot(Plot.whole("inputs solved"), Plot.seconds("seconds"));
        eachRoute(plot, true, score -> {
            double[] times = score.medians().stream()
                    .filter(MedianRun::solved)
                    .mapToDouble(MedianRun::seconds)
                    .sorted()
                    .toArray();
            return IntStream.range(0, times.length).mapToObj(k -> new Plot.Point(k + 1, Plot.visible(times[k])));
        });
        add(Figure.Kind.CACTUS, "All inputs", plot.limitOnY(timeout));
    }

    /** Adds a plot of each route's median time against the size of the inputs of one family. */
    private void scalingPlot(String family) {
        Plot plot = new Plot(Plot.whole("n"), Plot.seconds("median seconds"));
        eachRoute(plot, true, score -> bySize(score, family));
        add(Figure.Kind.SCALING, family, plot.limitOnY(timeout));
    }

    /**
     * Adds a scaling plot for each counter or solver that ran under several encodings. An encoding keeps its colour.
     */
    private void encodingPlots() {
        Function<RouteScore, RouteName> name = score -> RouteName.parse(score.route());
        List<RouteScore> encoded = study.scores.stream()
                .filter(score -> name.apply(score).encoding().isPresent())
                .toList();
        List<String> encodings = encoded.stream()
                .flatMap(score -> name.apply(score).encoding().stream())
                .distinct()
                .toList();
        Map<String, List<RouteScore>> byMethod = encoded.stream()
                .collect(Collectors.groupingBy(
                        score -> name.apply(score).method() + name.apply(score).options(),
                        TreeMap::new,
                        Collectors.toList()));
        byMethod.values().removeIf(scores -> scores.size() < 2);
        int limit = figures.size() + MAX_PAIRS;
        for (String family : families()) {
            byMethod.forEach((method, scores) -> {
                Plot plot = new Plot(Plot.whole("n"), Plot.seconds("median seconds"));
                for (RouteScore score : scores) {
                    String encoding = name.apply(score).encoding().orElseThrow();
                    plot.add(
                            encoding,
                            encodings.indexOf(encoding),
                            /* joined= */ true,
                            bySize(score, family).toList());
                }
                if (figures.size() < limit) {
                    add(Figure.Kind.ENCODINGS, method + " on " + family, plot.limitOnY(timeout));
                }
            });
        }
    }

    /** Returns a route's median time at each size of one family. */
    private Stream<Plot.Point> bySize(RouteScore score, String family) {
        Map<Integer, List<Result>> bySize = score.medians().stream()
                .map(MedianRun::result)
                .filter(result -> result.family().equals(family))
                .collect(Collectors.groupingBy(Result::size, TreeMap::new, Collectors.toList()));
        return bySize.entrySet().stream()
                .map(size -> new Plot.Point(size.getKey(), plottedSeconds(MedianRun.of(size.getValue()))));
    }

    /** Returns the families with the most runs. */
    private List<String> families() {
        return study.results.stream()
                .collect(Collectors.groupingBy(Result::family, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingLong(family -> -family.getValue()))
                .limit(MAX_FAMILIES)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Adds a scatter plot of two routes' times, with a point for each input that both were tried on. */
    private void scatterPlot(RouteScore base, RouteScore other) {
        Map<String, MedianRun> baseMedians =
                base.medians().stream().collect(Collectors.toMap(MedianRun::inputKey, median -> median));
        Plot plot = new Plot(Plot.seconds(base.route() + ", seconds"), Plot.seconds(other.route() + ", seconds"));
        List<Plot.Point> points = other.medians().stream()
                .flatMap(median -> Stream.ofNullable(baseMedians.get(median.inputKey()))
                        .map(same -> new Plot.Point(plottedSeconds(same), plottedSeconds(median))))
                .toList();
        plot.add(other.route(), study.scores.indexOf(other), /* joined= */ false, points);
        add(Figure.Kind.SCATTER, other.route() + " against " + base.route(), plot.square(timeout));
    }

    /** Adds a plot of each solved run's time against the number of nodes that it built. */
    private void sizePlot() {
        Plot plot = new Plot(Plot.logarithmic("nodes"), Plot.seconds("seconds"));
        eachRoute(
                plot,
                false,
                score -> score.medians().stream()
                        .filter(MedianRun::solved)
                        .flatMap(median -> Stream.ofNullable(
                                        median.result().measures().get(Measures.NODES))
                                .map(nodes -> new Plot.Point((double) Math.max(1, nodes), plottedSeconds(median)))));
        add(Figure.Kind.SIZE, "All inputs", plot);
    }

    private void eachRoute(Plot plot, boolean joined, Function<RouteScore, Stream<Plot.Point>> points) {
        for (int rank = 0; rank < study.scores.size(); rank++) {
            RouteScore score = study.scores.get(rank);
            plot.add(score.route(), rank, joined, points.apply(score).toList());
        }
    }

    /** Returns the time at which a run is drawn, which is beyond the limit if it is unsolved. */
    private double plottedSeconds(MedianRun median) {
        return median.solved() ? Plot.visible(median.seconds()) : Plot.UNSOLVED * timeout;
    }

    private void add(Figure.Kind kind, String title, Plot plot) {
        if (!plot.isEmpty()) {
            figures.add(new Figure(kind, title, plot.svg(title, "f" + figures.size())));
        }
    }
}
