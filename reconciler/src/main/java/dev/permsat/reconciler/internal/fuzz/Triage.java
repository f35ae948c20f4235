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
 * otherwise slip from one fault of a counter to another of the same kind.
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

    private final TestOracle oracle;
    private final Consumer<Fault> soFar;

    /** Creates a triage that gives {@code soFar} each smaller form of the fault that it is shrinking. */
    public Triage(TestOracle oracle, Consumer<Fault> soFar) {
        this.oracle = oracle;
        this.soFar = soFar;
    }

    /**
     * Finds the features whose removal ends a fault, and leaves the others out where that shortens the file. A removal
     * that takes a needed feature with it shows nothing, as when all weights go with the negative ones.
     */
    public Fault strip(Fault found) {
        Budget time = Budget.standard().withTimeout(PATIENCE);
        Fault fault = found;
        Set<Feature> needed = EnumSet.noneOf(Feature.class);
        for (Feature feature : found.features()) {
            Listing listing = fault.test().listing();
            Listing without = feature.removeFrom(listing);
            if (without.items.equals(listing.items)
                    || !Feature.of(without, found.expected()).containsAll(needed)) {
                continue;
            }
            try {
                Optional<Fault> remains = reproduce(fault, without, time);
                fault = without.text().length() > listing.text().length() ? fault : remains.orElse(fault);
                if (remains.isEmpty()) {
                    needed.add(feature);
                }
            } catch (LimitException undecided) {
                // Unless the patience has run out, the counter met a limit where it failed before.
                needed.addAll(time.remaining().orElseThrow().isZero() ? Set.of() : Set.of(feature));
            }
        }
        return fault.needing(needed);
    }

    /** Shrinks a stripped fault for as long as the budget allows, and finds the features that the result needs. */
    public Fault shrink(Fault stripped, Budget budget) {
        Fault loose = shrink(stripped, BY_SHRINKING, budget);
        boolean slipped = !loose.needs().containsAll(stripped.needs())
                && loose.needs().stream().anyMatch(need -> isByProduct(need, stripped));
        Fault small = slipped ? shrink(stripped, Set.of(), budget) : loose;
        return small.needing(small.features().stream()
                .filter(feature -> isTelling(feature, small)
                        || (small.needs().contains(feature) && !isByProduct(feature, stripped)))
                .collect(Collectors.toSet()));
    }

    /** A feature of size is needed if shrinking has left it. The count's size says nothing about a faulty circuit. */
    private static boolean isTelling(Feature feature, Fault fault) {
        return feature.group == Feature.Group.SIZE
                && (feature != Feature.LARGE_COUNT || fault.kind().compareTo(Fault.Kind.NOT_DECOMPOSABLE) < 0);
    }

    /** Returns whether a feature may have come about by shrinking a fault that did without it. */
    private static boolean isByProduct(Feature feature, Fault stripped) {
        return BY_SHRINKING.contains(feature) && !stripped.needs().contains(feature);
    }

    private Fault shrink(Fault stripped, Set<Feature> gainable, Budget budget) {
        Set<Feature> allowed = stripped.features();
        allowed.addAll(gainable);
        soFar.accept(stripped);
        return strip(DeltaDebugger.shrink(
                stripped,
                candidate -> {
                    try {
                        Complex truth = oracle.truth(candidate.listing().cnf());
                        Set<Feature> features = Feature.of(candidate.listing(), truth);
                        if (!allowed.containsAll(features) || !features.containsAll(stripped.needs())) {
                            return Optional.empty();
                        }
                        Optional<Fault> same = oracle.examine(candidate, truth, budget)
                                .filter(fault -> fault.kind() == stripped.kind());
                        same.ifPresent(fault -> soFar.accept(fault.needing(Set.copyOf(stripped.needs()))));
                        return same;
                    } catch (LimitException undecided) {
                        return Optional.empty();
                    }
                },
                oracle.choices(),
                budget));
    }

    private Optional<Fault> reproduce(Fault fault, Listing listing, Budget time) {
        return oracle.examine(fault.test().with(listing), oracle.truth(listing.cnf()), time)
                .filter(other -> other.kind() == fault.kind());
    }
}
