package dev.permsat.encoders;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.Cardinality;
import dev.permsat.core.Cnf;
import dev.permsat.core.ProgramException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The size and the properties of an encoding of one constraint, computed from its clauses.
 *
 * @param constraint the constraint
 * @param auxiliaries the number of variables other than the inputs
 * @param clauses the number of clauses
 * @param literals the total length of the clauses
 * @param evidence what is known of each property that was tested. A counterexample has as few inputs as could be found.
 */
public record EncodingProperties(
        Cardinality constraint, int auxiliaries, int clauses, int literals, Map<Property, Evidence> evidence) {
    /** A property of an encoding. */
    public enum Property {
        /**
         * An assignment to the inputs extends to a model exactly if the constraint allows it. This is tested with fewer
         * inputs too.
         */
        CORRECT,
        /** It is correct, and the inputs determine the auxiliary variables, so it keeps the count. */
        PARSIMONIOUS,
        /** Under any partial assignment to the inputs, unit propagation derives every input literal that is implied. */
        ARC_CONSISTENT,
        /**
         * Under any partial assignment to all variables, unit propagation derives every implied literal, or a conflict.
         */
        PROPAGATION_COMPLETE;

        /** Returns the name as tables give it, such as {@code arc-consistent}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Every number of inputs up to this is tried for a small counterexample. */
    private static final int SMALL = 16;

    /** Copies the map, and keeps the order of the properties. */
    public EncodingProperties {
        evidence = Collections.unmodifiableMap(new TreeMap<>(evidence));
    }

    /**
     * Computes the size and some properties of an encoding, or returns nothing if it cannot state the constraint.
     *
     * @param family gives the constraint for each number of inputs, as {@code n -> Cardinality.atMost(n, 2)} does
     * @param inputs the number of inputs
     * @param unrepaired whether to describe the encoding as it was published
     * @param wanted the properties to test
     * @throws ProgramException if the encoding is a program, and fails
     */
    public static Optional<EncodingProperties> of(
            Encoding encoding,
            IntFunction<Cardinality> family,
            int inputs,
            boolean unrepaired,
            Set<Property> wanted,
            Budget budget) {
        return Template.of(encoding, family.apply(inputs), unrepaired, budget).map(template -> {
            Map<Property, Evidence> evidence = new EnumMap<>(Property.class);
            for (Property property : new TreeSet<>(wanted)) {
                Evidence found = test(property, template, family.apply(inputs), budget);
                boolean search =
                        property == Property.CORRECT || found.counterexample().isPresent();
                evidence.put(
                        property,
                        IntStream.range(2, search ? Math.min(inputs, SMALL + 1) : 0)
                                .mapToObj(family)
                                .flatMap(smaller -> templateIfAny(encoding, smaller, unrepaired, budget)
                                        .map(small -> test(property, small, smaller, budget))
                                        .stream())
                                .filter(small -> small.counterexample().isPresent())
                                .findFirst()
                                .orElse(found));
            }
            Cnf cnf = template.toCnf(budget);
            return new EncodingProperties(
                    family.apply(inputs), cnf.variables() - inputs, cnf.clauses(), cnf.literals(), evidence);
        });
    }

    /** Returns whether a counterexample to correctness was found. */
    public boolean isIncorrect() {
        return evidence.containsKey(Property.CORRECT)
                && evidence.get(Property.CORRECT).counterexample().isPresent();
    }

    /** Returns these properties with the counterexamples that other numbers of inputs give, where these have none. */
    public EncodingProperties withCounterexamplesOf(List<EncodingProperties> others) {
        Map<Property, Evidence> all = new TreeMap<>(evidence);
        others.forEach(other -> other.evidence.forEach((property, found) -> all.computeIfPresent(
                property,
                (same, own) ->
                        own.counterexample().isEmpty() && found.counterexample().isPresent() ? found : own)));
        return new EncodingProperties(constraint, auxiliaries, clauses, literals, all);
    }

    /** Returns what a table says of a property: yes, no, or why it cannot say. */
    public String word(Property property) {
        return requireNonNull(evidence.get(property))
                .holds()
                .map(holds -> holds ? "yes" : "no")
                .orElse(property == Property.PROPAGATION_COMPLETE ? "too large to tell" : "in a sample");
    }

    /** A program need not work for numbers of inputs that nobody has asked for. */
    private static Optional<Template> templateIfAny(
            Encoding encoding, Cardinality constraint, boolean unrepaired, Budget budget) {
        try {
            return Template.of(encoding, constraint, unrepaired, budget)
                    .filter(template -> template.parts().stream()
                            .anyMatch(part -> part.given().isPresent()));
        } catch (ProgramException failure) {
            return Optional.empty();
        }
    }

    private static Evidence test(Property property, Template template, Cardinality constraint, Budget budget) {
        return switch (property) {
            case CORRECT -> Semantics.correctness(template, budget);
            case PARSIMONIOUS ->
                Semantics.correctness(template, budget)
                        .and(() -> Semantics.determinism(template.toCnf(budget), constraint, budget));
            case ARC_CONSISTENT -> new Strength(template.toCnf(budget), constraint, budget).arcConsistency();
            case PROPAGATION_COMPLETE -> {
                Strength strength = new Strength(template.toCnf(budget), constraint, budget);
                Evidence found = strength.propagationCompleteness();
                yield found.holds().isPresent() ? found : found.and(strength::arcConsistency);
            }
        };
    }
}
