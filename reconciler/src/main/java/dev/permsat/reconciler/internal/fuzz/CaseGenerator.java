package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.internal.external.Probe;
import dev.permsat.encoders.Encoding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Draws the fuzzer's test cases. Each case is of one kind, which is a shape of formula or a feature, and may have
 * further features, since faults hide where two meet. A case follows from its kind, its seed and what the counter
 * takes.
 */
final class CaseGenerator {
    /** A test case with its true count. */
    record Drawn(TestCase test, Complex count) {}

    /**
     * A kind of input.
     *
     * @param name what a report calls it
     * @param shape the shape of its formulas, or nothing for any
     * @param features what all its formulas have
     * @param size the size of a feature of size
     * @param encoding the user's encoding, if the formulas are matchings under that
     */
    record Kind(
            String name, Optional<Shapes.Shape> shape, Set<Feature> features, int size, Optional<Encoding> encoding) {
        Kind(String name, Optional<Shapes.Shape> shape, Set<Feature> features, int size) {
            this(name, shape, features, size, Optional.empty());
        }
    }

    /** These leave little of a formula or make it slow to count, so they never join a case of another kind. */
    private static final Set<Feature> ALONE = EnumSet.of(
            Feature.EMPTY_CLAUSE,
            Feature.NO_VARIABLES,
            Feature.NO_CLAUSES,
            Feature.EMPTY_PROJECTION,
            Feature.LONG_CLAUSE,
            Feature.HIGH_VARIABLE,
            Feature.LARGE_COUNT);

    /** The lengths pass the usual sizes of a field, of an array, and of a line buffer of 4 KB and of 64 KB. */
    private static final List<Integer> CLAUSE_LENGTHS = List.of(66, 260, 1100, 15_000);

    private static final List<Integer> VARIABLE_NUMBERS = List.of(1 << 8, 1 << 12, 1 << 16, 1 << 17);

    /** The chances of each further feature, of which a case has one. */
    private static final List<Double> CHANCES = List.of(0.0, 0.05, 0.1, 0.2);

    /** A count of zero hides most faults, so a case is drawn up to this many times to avoid one. */
    private static final int TRIES = 4;

    /** The types of problem that the counter takes, the simplest first. */
    private final List<Probe> types;

    private final List<List<String>> choices;

    /** The features that no longer join cases of other kinds. */
    private final Set<Feature> avoided = EnumSet.noneOf(Feature.class);

    CaseGenerator(List<Probe> types, List<List<String>> choices) {
        this.types = types;
        this.choices = choices;
    }

    /**
     * Keeps a feature that causes a fault to its own kind, so that it does not hide other faults. Call it between
     * draws.
     */
    void avoid(Feature feature) {
        avoided.add(feature);
    }

    /** Returns the kinds of input that the counter takes, with the user's encodings first and the slow kinds last. */
    List<Kind> kinds(List<Encoding> encodings) {
        List<Kind> kinds = new ArrayList<>();
        encodings.forEach(encoding -> kinds.add(new Kind(
                "matchings under " + encoding.name(),
                Optional.of(Shapes.Shape.MATCHINGS),
                Set.of(),
                0,
                Optional.of(encoding))));
        for (Shapes.Shape shape : Shapes.Shape.values()) {
            kinds.add(
                    new Kind(shape.name().toLowerCase(Locale.ROOT).replace('_', '-'), Optional.of(shape), Set.of(), 0));
        }
        Stream.of(Feature.values())
                .filter(feature -> feature.group != Feature.Group.SIZE)
                .forEach(feature -> kinds.add(new Kind(feature.toString(), Optional.empty(), Set.of(feature), 0)));
        kinds.add(new Kind("comment in a clause", Optional.empty(), Set.of(Feature.COMMENT, Feature.SPLIT_CLAUSE), 0));
        kinds.add(new Kind(
                "projection with weights",
                Optional.empty(),
                Set.of(Feature.PROJECTION, Feature.UNNORMALISED_WEIGHTS),
                0));
        kinds.add(new Kind(
                "unused variable with weights",
                Optional.empty(),
                Set.of(Feature.UNUSED_VARIABLE, Feature.UNNORMALISED_WEIGHTS),
                0));
        for (int level = 0; level < CLAUSE_LENGTHS.size(); level++) {
            kinds.add(sized(Feature.LONG_CLAUSE, CLAUSE_LENGTHS.get(level)));
            kinds.add(sized(Feature.HIGH_VARIABLE, VARIABLE_NUMBERS.get(level)));
        }
        return kinds.stream()
                .filter(kind -> !typesFor(kind).isEmpty())
                .sorted(Comparator.comparing(kind -> kind.shape.equals(Optional.of(Shapes.Shape.TILINGS))))
                .toList();
    }

    /** Draws a case. The {@code first} of its kind is as simple as it can be, so that a slow counter too answers it. */
    Drawn draw(Kind kind, long seed, boolean first, Budget budget) {
        Random random = Seeds.random(seed);
        List<String> flags = choices.stream()
                .map(alternatives -> Draws.oneOf(random, alternatives))
                .toList();
        for (int tries = random.nextInt(8) == 0 && !first ? 1 : TRIES; ; tries--) {
            Listing listing = listing(kind, first, random, budget);
            Complex count = ReferenceCounter.count(listing.cnf(), budget);
            if (tries == 1 || !count.equals(Complex.ZERO) || kind.shape.equals(Optional.of(Shapes.Shape.TINY))) {
                return new Drawn(new TestCase(listing, flags), count);
            }
        }
    }

    private Listing listing(Kind kind, boolean first, Random random, Budget budget) {
        List<Probe> possible = typesFor(kind);
        Probe type = first || random.nextInt(3) > 0 ? possible.get(0) : Draws.oneOf(random, possible);
        Shapes.Shape shape = kind.shape.orElseGet(() -> first || random.nextBoolean()
                ? Shapes.Shape.SMALL
                : Draws.oneOf(
                        random,
                        type == Probe.PLAIN
                                ? List.of(Shapes.Shape.SPARSE, Shapes.Shape.BANDED)
                                : List.of(Shapes.Shape.MIXED, Shapes.Shape.GATES)));
        Shapes shapes = new Shapes(random, budget);
        Cnf cnf = kind.encoding
                .map(encoding -> shapes.matchings(random.nextInt(4, 7), encoding))
                .orElseGet(() -> shapes.draw(shape));
        Listing listing = Listing.of(random.nextInt(3) == 0 ? Rewrites.shuffled(cnf, random) : cnf);
        listing = random.nextInt(3) == 0 ? listing.scrambled(random) : listing;
        double chance = Draws.oneOf(random, CHANCES);
        List<Feature> features = Stream.of(Feature.values())
                .filter(feature -> kind.features.contains(feature)
                        || defines(feature, type)
                        || (fits(feature, type)
                                && !ALONE.contains(feature)
                                && !avoided.contains(feature)
                                && random.nextDouble() < (feature == Feature.UNNORMALISED_WEIGHTS ? 0.5 : chance)))
                .sorted(Comparator.comparing((Feature feature) -> feature.group)
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
        for (Feature feature : features) {
            listing = feature.addTo(listing, kind.size, random);
        }
        return listing;
    }

    private static Kind sized(Feature feature, int size) {
        return new Kind(feature + " " + size, Optional.of(Shapes.Shape.SMALL), Set.of(feature), size);
    }

    private List<Probe> typesFor(Kind kind) {
        return types.stream()
                .filter(type -> kind.features.stream().allMatch(feature -> fits(feature, type)))
                .filter(type -> type == Probe.PLAIN
                        || kind.shape.map(shape -> shape.takesAnnotations).orElse(true))
                .toList();
    }

    /** Returns whether every problem of a type has a feature. */
    private static boolean defines(Feature feature, Probe type) {
        return (feature == Feature.PROJECTION || feature == Feature.WEIGHTS || feature == Feature.COMPLEX_WEIGHT)
                && fits(feature, type);
    }

    /** Returns whether a problem of a type may have a feature. */
    private static boolean fits(Feature feature, Probe type) {
        return switch (feature) {
            case COMPLEX_WEIGHT -> type.isComplex();
            case EXISTENTIAL_WEIGHT -> type.isWeighted() && type.isProjected();
            default ->
                feature.group == Feature.Group.WEIGHTS
                        ? type.isWeighted()
                        : feature.group != Feature.Group.PROJECTION || type.isProjected();
        };
    }
}
