package dev.permsat.experiments.internal.bench;

import dev.permsat.core.Budget;
import dev.permsat.core.Cardinality;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.encoders.Encoding;
import dev.permsat.encoders.EncodingProperties;
import dev.permsat.encoders.Encodings;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The size and the properties of an encoding on eight inputs, as rows for a report. A report never runs a user's
 * program, so the facts about a defined encoding are stored with each of its results.
 */
public final class EncodingFacts {
    public static final List<String> HEADINGS = Stream.concat(
                    Stream.of("encoding", "constraint", "auxiliaries", "clauses", "literals"),
                    Stream.of(EncodingProperties.Property.values()).map(Object::toString))
            .toList();

    private static final int INPUTS = 8;

    /** The facts are given up after this time, even if the budget has more. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final List<IntFunction<Cardinality>> CONSTRAINTS =
            List.of(n -> Cardinality.exactly(n, 1), n -> Cardinality.atMost(n, 2));
    private static final String SEPARATOR = ", ";

    private EncodingFacts() {}

    /**
     * Returns the facts as entries for a result's environment. A program that fails or exceeds the budget has only those that were found by then, and its runs will say why.
     */
    public static Map<String, String> of(Encoding encoding, Budget limits) {
        Map<String, String> facts = new TreeMap<>();
        try {
            Budget budget = limits.withTimeout(PATIENCE);
            CONSTRAINTS.forEach(family -> EncodingProperties.of(
                            encoding, family, INPUTS, false, EnumSet.allOf(EncodingProperties.Property.class), budget)
                    .ifPresent(found -> facts.put(
                            prefix(encoding.name()) + found.constraint(),
                            Stream.concat(
                                            Stream.of(found.auxiliaries(), found.clauses(), found.literals())
                                                    .map(Object::toString),
                                            Stream.of(EncodingProperties.Property.values())
                                                    .map(found::word))
                                    .collect(Collectors.joining(SEPARATOR)))));
            return facts;
        } catch (ProgramException | LimitException failure) {
            return facts;
        }
    }

    /**
     * Returns the rows for an encoding: those that some results hold, or else those of the built-in encoding of that
     * name.
     */
    public static List<List<String>> rows(String name, List<Result> results) {
        List<List<String>> stored = results.stream()
                .map(Result::environment)
                .distinct()
                .flatMap(facts -> rows(name, facts))
                .distinct()
                .toList();
        return stored.isEmpty()
                ? Encodings.named(name).stream()
                        .flatMap(encoding -> rows(name, of(encoding, Budget.standard())))
                        .toList()
                : stored;
    }

    private static Stream<List<String>> rows(String name, Map<String, String> facts) {
        return new TreeMap<>(facts)
                .descendingMap().entrySet().stream()
                        .filter(fact -> fact.getKey().startsWith(prefix(name)))
                        .map(fact -> Stream.concat(
                                        Stream.of(
                                                name,
                                                fact.getKey()
                                                        .substring(prefix(name).length())),
                                        Stream.of(fact.getValue().split(SEPARATOR, -1)))
                                .toList());
    }

    private static String prefix(String name) {
        return "encoding " + name + ": ";
    }
}
