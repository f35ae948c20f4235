package dev.permsat.reconciler;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A route whose exact count is evidence, described by what that count rests on. A fault in anything that two witnesses
 * share could make them agree on a wrong count, so only witnesses that share nothing are independent.
 */
public final class Witness {
    /** The name of the encoding that cardinality constraints get from the reader, if a route names no other. */
    static final String READERS = "reader's";

    /** The algorithm or program that the engine or counter declares. Several names may share one. */
    final String method;

    /** The encodings by which the input became the formula that was counted. */
    final Set<String> encodings;

    /** Whether a proof of that formula's count was checked. */
    final boolean certified;

    private final String name;

    /** A further algorithm, such as that by which an engine extends its real arithmetic to complex entries. */
    private final Optional<String> second;

    Witness(String name, String method, Set<String> encodings, boolean certified, Optional<String> second) {
        this.name = name;
        this.method = method;
        this.encodings = encodings;
        this.certified = certified;
        this.second = second;
    }

    /** Returns the name of the engine or counter, without any encoding or option. */
    public String name() {
        return name;
    }

    /** Returns the algorithms and programs that the count rests on, without the encodings. */
    List<String> algorithms() {
        return Stream.concat(Stream.of(method), second.stream()).toList();
    }

    boolean isIndependentOf(Witness other) {
        return Collections.disjoint(basis(), other.basis());
    }

    /** Returns everything that the count rests on, as phrases for a message. */
    List<String> basis() {
        return Stream.concat(
                        algorithms().stream(),
                        encodings.stream().sorted().map(encoding -> "the " + encoding + " encoding"))
                .toList();
    }
}
