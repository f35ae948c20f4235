package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Finds out which features of its input a fault needs, and shrinks it in a way that keeps them. Shrinking could
 * otherwise slip from one fault of a counter to another with the same symptom.
 */
public final class Triage {
    /** About how many listings as large as the first are held at once. */
    public static final int COPIES = 3;

    /** The features that come about as a formula shrinks. No other feature may be gained. */
    private static final Set<Feature> BY_SHRINKING = EnumSet.of(
            Feature.UNUSED_VARIABLE,
            Feature.NO_CLAUSES,
            Feature.UNUSED_PROJECTION_VARIABLE,
            Feature.MISSING_WEIGHT,
            Feature.UNNORMALISED_WEIGHTS);

    /** The time for which repeated approximate counts may go on in finding the features. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    // How often a test case is run again: for any fault, for one that is shrunk, and for one that has come and gone.
    private static final int FEW_RUNS = 2;
    private static final int SOME_RUNS = 6;
    private static final int MANY_RUNS = 20;

    // The time for those runs: before shrinking, and for the rate that is reported.
    private static final Duration FOR_AN_ESTIMATE = Duration.ofSeconds(1);
    private static final Duration FOR_A_RATE = Duration.ofSeconds(3);

    /**
     * Fewer clauses can make a formula far harder. So a smaller form of a large one gets only a multiple of its time, and a
     * little more.
     */
    private static final int SLOWDOWN = 2;

    private static final Duration SLACK = Duration.ofMillis(500);

    private final TestOracle oracle;
    private final Reproducer reproducer;
    private final Consumer<Fault> soFar;

    /** Creates a triage that gives {@code soFar} each smaller form of the fault that it is shrinking. */
    public Triage(TestOracle oracle, Consumer<Fault> soFar) {
        this.oracle = oracle;
        this.reproducer = new Reproducer(oracle);
        this.soFar = soFar;
    }

    /**
     * Finds the features whose removal ends a fault, and leaves the others out where that shortens the file. A removal
     * that takes a needed feature with it shows nothing, as when all weights go with the negative ones.
     */
    public Fault strip(Fault found) {
        Budget time = Budget.standard().withTimeout(PATIENCE);
        Fault fault = reproducer.repeated(found, FEW_RUNS, Budget.standard().withTimeout(FOR_AN_ESTIMATE));
        Set<Feature> needed = EnumSet.noneOf(Feature.class);
        for (Feature feature : fault.rate().isIntermittent() ? Set.<Feature>of() : found.features()) {
            Listing listing = fault.test().listing();
            Listing without = feature.removeFrom(listing);
            if (without.items.equals(listing.items)
                    || !Feature.of(without, found.truth().orElse(Complex.ZERO)).containsAll(needed)) {
                continue;
            }
            try {
                Optional<Fault> remains = reproducer.on(fault.test().with(without), fault, time);
                fault = without.text().length() > listing.text().length() ? fault : remains.orElse(fault);
                if (remains.isEmpty()) {
                    needed.add(feature);
                }
            } catch (LimitException undecided) {
                // Unless the patience has run out, the counter met a limit where it failed before.
                needed.addAll(Reproducer.hasTime(time) ? Set.of(feature) : Set.of());
            }
        }
        return fault.needing(needed);
    }

    /** Returns a stripped fault that has a true count in place of one that lacks it, if that can soon be had. */
    public Fault pin(Fault stripped, Budget budget) {
        return reproducer.pinned(stripped, budget).map(this::strip).orElse(stripped);
    }

    /** Shrinks a stripped fault for as long as the budget allows, and finds the result's needs and its rate. */
    public Fault shrink(Fault stripped, Budget budget) {
        Fault start = rated(stripped, false, FOR_AN_ESTIMATE);
        Fault loose = shrink(start, BY_SHRINKING, budget);
        boolean slipped = !loose.causes().containsAll(start.causes())
                && loose.causes().stream().anyMatch(need -> isByProduct(need, start));
        Fault small = reproducer.counted(rated(
                slipped ? shrink(start, Set.of(), budget) : loose, start.rate().isIntermittent(), FOR_A_RATE));
        Set<Feature> features = small.features();
        if (features.contains(Feature.MANY_CLAUSES)) {
            // They bring the other sizes with them, and any change to the clauses may end a fault of a long search by
            // chance.
            features.removeIf(feature -> feature.group == Feature.Group.CLAUSES
                    || (feature.group == Feature.Group.SIZE && feature != Feature.MANY_CLAUSES));
        }
        return small.needing(features.stream()
                .filter(feature ->
                        isTelling(feature, small) || (small.causes().contains(feature) && !isByProduct(feature, start)))
                .collect(Collectors.toSet()));
    }

    private Fault rated(Fault fault, boolean suspect, Duration limit) {
        Budget time = Budget.standard().withTimeout(limit);
        Fault some = reproducer.repeated(fault, SOME_RUNS, time);
        Fault many = suspect || some.rate().isIntermittent() ? reproducer.repeated(some, MANY_RUNS, time) : some;
        return many.needing(Set.copyOf(many.causes()));
    }

    /** A feature of size is needed if shrinking has left it. The count's size says nothing about a faulty circuit. */
    private static boolean isTelling(Feature feature, Fault fault) {
        return feature.group == Feature.Group.SIZE
                && (feature != Feature.LARGE_COUNT || fault.symptom().compareTo(Fault.Symptom.NOT_DECOMPOSABLE) < 0);
    }

    /** Returns whether a feature may have come about by shrinking a fault that did without it. */
    private static boolean isByProduct(Feature feature, Fault stripped) {
        return BY_SHRINKING.contains(feature) && !stripped.causes().contains(feature);
    }

    private Fault shrink(Fault stripped, Set<Feature> gainable, Budget budget) {
        Set<Feature> allowed = stripped.features();
        Reproducer paced =
                allowed.contains(Feature.MANY_CLAUSES) && stripped.rate().runs() > 0
                        ? new Reproducer(oracle.within(
                                stripped.rate().longest().multipliedBy(SLOWDOWN).plus(SLACK)))
                        : reproducer;
        allowed.addAll(gainable);
        soFar.accept(stripped);
        return strip(DeltaDebugger.shrink(
                stripped,
                candidate -> {
                    // The features of size depend on the count, so they are tested once that is known.
                    Set<Feature> features = Feature.of(candidate.listing(), Complex.ZERO);
                    features.removeIf(feature -> feature.group == Feature.Group.SIZE);
                    if (!allowed.containsAll(features) || !features.containsAll(stripped.causes())) {
                        return Optional.empty();
                    }
                    try {
                        Optional<Fault> same = paced.on(candidate, stripped, budget)
                                .filter(fault -> allowed.containsAll(fault.features()));
                        same.ifPresent(fault -> soFar.accept(fault.needing(Set.copyOf(stripped.causes()))));
                        return same;
                    } catch (LimitException undecided) {
                        return Optional.empty();
                    }
                },
                oracle.choices(),
                budget));
    }
}
