package dev.permsat.experiments.internal.report;

import dev.permsat.core.internal.Measures;
import dev.permsat.experiments.internal.bench.Result;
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

/** Works out what each chart shows. {@link Plot} draws it. */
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

    /** Draws all charts. Routes are set against the baseline, or else against the best. */
    public static List<Figure> of(Study study, Optional<String> baseline) {
        Figures all = new Figures(study);
        all.cactus();
        study.results.stream()
                .collect(Collectors.groupingBy(Result::family, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingLong(family -> -family.getValue()))
                .limit(MAX_FAMILIES)
                .forEach(family -> all.scaling(family.getKey()));
        Standing base = baseline.map(study::standing).orElse(study.standings.get(0));
        study.standings.stream()
                .filter(other -> !other.route().equals(base.route()))
                .limit(MAX_PAIRS)
                .forEach(other -> all.scatter(base, other));
        all.sizes();
        return List.copyOf(all.figures);
    }

    private void cactus() {
        Plot plot = new Plot(Plot.whole("inputs solved"), Plot.seconds("seconds"));
        eachRoute(plot, true, standing -> {
            double[] times = standing.cells().stream()
                    .filter(Cell::solved)
                    .mapToDouble(Cell::seconds)
                    .sorted()
                    .toArray();
            return IntStream.range(0, times.length).mapToObj(k -> new Plot.Point(k + 1, Plot.visible(times[k])));
        });
        add(Figure.Kind.CACTUS, "All inputs", plot.limitOnY(timeout));
    }

    private void scaling(String family) {
        Plot plot = new Plot(Plot.whole("n"), Plot.seconds("median seconds"));
        eachRoute(
                plot,
                true,
                standing -> standing.cells().stream()
                        .filter(cell -> cell.median().family().equals(family))
                        .collect(Collectors.groupingBy(
                                cell -> cell.median().size(),
                                TreeMap::new,
                                Collectors.mapping(Cell::median, Collectors.toList())))
                        .entrySet()
                        .stream()
                        .map(size -> new Plot.Point(size.getKey(), placed(Cell.of(size.getValue())))));
        add(Figure.Kind.SCALING, family, plot.limitOnY(timeout));
    }

    private void scatter(Standing base, Standing other) {
        Map<String, Cell> baseCells = base.cells().stream().collect(Collectors.toMap(Cell::instance, cell -> cell));
        Plot plot = new Plot(Plot.seconds(base.route() + ", seconds"), Plot.seconds(other.route() + ", seconds"));
        plot.add(
                other.route(),
                study.standings.indexOf(other),
                false,
                other.cells().stream()
                        .flatMap(cell -> Optional.ofNullable(baseCells.get(cell.instance()))
                                .map(same -> new Plot.Point(placed(same), placed(cell)))
                                .stream())
                        .toList());
        add(Figure.Kind.SCATTER, other.route() + " against " + base.route(), plot.square(timeout));
    }

    private void sizes() {
        Plot plot = new Plot(Plot.logarithmic("nodes"), Plot.seconds("seconds"));
        eachRoute(
                plot,
                false,
                standing -> standing.cells().stream()
                        .filter(Cell::solved)
                        .flatMap(cell ->
                                Optional.ofNullable(cell.median().measures().get(Measures.NODES))
                                        .map(nodes -> new Plot.Point((double) Math.max(1, nodes), placed(cell)))
                                        .stream()));
        add(Figure.Kind.SIZE, "All inputs", plot);
    }

    private void eachRoute(Plot plot, boolean joined, Function<Standing, Stream<Plot.Point>> points) {
        for (int rank = 0; rank < study.standings.size(); rank++) {
            plot.add(
                    study.standings.get(rank).route(),
                    rank,
                    joined,
                    points.apply(study.standings.get(rank)).toList());
        }
    }

    private double placed(Cell cell) {
        return cell.solved() ? Plot.visible(cell.seconds()) : Plot.UNSOLVED * timeout;
    }

    private void add(Figure.Kind kind, String title, Plot plot) {
        if (!plot.isEmpty()) {
            figures.add(new Figure(kind, title, plot.svg(title, "f" + figures.size())));
        }
    }
}
