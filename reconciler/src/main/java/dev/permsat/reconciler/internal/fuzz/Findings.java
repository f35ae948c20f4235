package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The faults of a fuzzing session, deduplicated by their <em>sort</em>: the symptom and the first feature that it needs, as
 * in {@code wrong-count-on-empty-clause}. The first fault of each sort is shrunk and reported, and the others are only counted.
 */
public final class Findings {
    /**
     * What is known of a fault before it is shrunk. Faults that agree in this are taken to shrink to the same sort.
     *
     * @param sizes its features of size, if its case is otherwise small and it needs nothing more specific
     */
    private record Likeness(String sort, Kind.Group group, List<Feature> sizes) {
        static Likeness of(Fault fault, Kind.Group group) {
            Set<Feature> features = group == Kind.Group.INPUT ? fault.features() : Set.of();
            return new Likeness(
                    fault.sort(),
                    group,
                    features.stream()
                            .filter(feature -> feature.group == Feature.Group.SIZE
                                    && fault.causes().stream().allMatch(need -> need.compareTo(feature) > 0))
                            .toList());
        }
    }

    /** One fault is shrunk for a third of the time that is left, but within these bounds. */
    private static final Duration LEAST_SHRINKING = Duration.ofSeconds(2);

    private static final Duration MOST_SHRINKING = Duration.ofSeconds(30);

    private final Triage triage;
    private final Consumer<Fault> listener;
    private final Consumer<Optional<Fault>> unfinished;
    private final Budget budget;
    private final Map<Likeness, Fault> shrunk = new HashMap<>();
    private final Map<String, Long> repeats = new LinkedHashMap<>();

    /**
     * Starts with no fault.
     *
     * @param listener is given the first fault of each sort
     * @param unfinished is given the fault that is being worked on, as long as its sort looks new, and then nothing
     * @param budget that of the session
     */
    public Findings(TestOracle oracle, Consumer<Fault> listener, Consumer<Optional<Fault>> unfinished, Budget budget) {
        this.triage = new Triage(oracle, this::show);
        this.listener = listener;
        this.unfinished = unfinished;
        this.budget = budget;
    }

    /** Returns the number of faults of each sort, in order of discovery. */
    Map<String, Long> repeats() {
        return repeats;
    }

    /** Finds the features that a fault needs. */
    Fault strip(Fault found) {
        show(found);
        return triage.strip(found);
    }

    /** Counts a stripped fault, reports it if its sort is new, and returns the feature after which the sort is named. */
    Optional<Feature> add(Fault stripped, Kind kind) {
        Likeness likeness = Likeness.of(stripped, kind.group());
        Fault example = shrunk.get(likeness);
        if (example == null) {
            Fault pinned = triage.pin(stripped, budget);
            example = shrunk.computeIfAbsent(Likeness.of(pinned, kind.group()), unseen -> report(pinned));
            shrunk.put(likeness, example);
        }
        repeats.merge(example.sort(), 1L, Long::sum);
        unfinished.accept(Optional.empty());
        return example.causes().stream().findFirst();
    }

    /** Until its features are known, a fault's sort is only its symptom, with which any sort of that symptom begins. */
    private void show(Fault fault) {
        unfinished.accept(Optional.of(fault)
                .filter(each -> each.triaged()
                        ? !repeats.containsKey(each.sort())
                        : repeats.keySet().stream().noneMatch(sort -> sort.startsWith(each.sort()))));
    }

    private Fault report(Fault fault) {
        Duration share = budget.remaining().map(left -> left.dividedBy(3)).orElse(MOST_SHRINKING);
        Fault small = triage.shrink(
                fault,
                Budget.standard()
                        .withTimeout(Collections.min(
                                List.of(MOST_SHRINKING, Collections.max(List.of(LEAST_SHRINKING, share))))));
        if (!repeats.containsKey(small.sort())) {
            listener.accept(small);
        }
        return small;
    }
}
