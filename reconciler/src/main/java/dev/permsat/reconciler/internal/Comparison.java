package dev.permsat.reconciler.internal;

import dev.permsat.core.Rational;
import dev.permsat.reconciler.Report;
import dev.permsat.reconciler.Status;
import dev.permsat.reconciler.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rule by which outcomes become a verdict.
 *
 * @param outcomes of all routes on one input
 * @param complete false if agreement is not enough, because a side of the question has no count
 */
public record Comparison(@Override List<Run> outcomes, boolean complete) implements Report {
    public Comparison(List<Run> outcomes) {
        this(outcomes, true);
    }

    /** Returns this comparison where agreement needs an exact count both from some routes and from the others. */
    public Comparison between(Predicate<Run> side) {
        return new Comparison(
                outcomes,
                exact().filter(run -> run.witness().isPresent())
                                .map(side::test)
                                .distinct()
                                .count()
                        == 2);
    }

    @Override
    public Verdict verdict() {
        if (!consistent()) {
            return Verdict.DISAGREE;
        }
        return complete && witnesses().size() >= 2 ? Verdict.AGREE : Verdict.INCONCLUSIVE;
    }

    @Override
    public Optional<Rational> count() {
        return consistent()
                ? exact().filter(run -> run.witness().isPresent()).findFirst().flatMap(Run::count)
                : Optional.empty();
    }

    /** Returns the engines and counters that gave an exact count. */
    public List<String> witnesses() {
        return exact().flatMap(run -> run.witness().stream()).distinct().toList();
    }

    /** Returns the routes by their answer, the commonest first. */
    public List<List<Run>> groups() {
        return outcomes.stream()
                .filter(run -> run.count().isPresent())
                .collect(Collectors.groupingBy(Run::count, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }

    private Stream<Run> exact() {
        return outcomes.stream().filter(run -> run.status() == Status.OK);
    }

    /** Each count allows an interval, which for an exact one is a point. All of them must overlap. */
    private boolean consistent() {
        Optional<Rational> floor = outcomes.stream()
                .flatMap(run -> run.count().map(count -> count.subtract(run.tolerance())).stream())
                .max(Comparator.naturalOrder());
        return outcomes.stream()
                .flatMap(run -> run.count().map(count -> count.add(run.tolerance())).stream())
                .allMatch(ceiling -> ceiling.compareTo(floor.orElseThrow()) >= 0);
    }
}
