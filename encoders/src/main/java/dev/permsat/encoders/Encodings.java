package dev.permsat.encoders;

import java.util.List;
import java.util.Optional;
import org.logicng.cardinalityconstraints.CCConfig.AMO_ENCODER;

/** The encodings that permsat knows. */
public final class Encodings {
    private static final List<Encoding> STANDARD = List.of(
            new AtMostOneEncoding("pairwise", AMO_ENCODER.PURE),
            new BitwiseEncoding(),
            // LogicNG's LADDER is Sinz's sequential counter, despite its name.
            new AtMostOneEncoding("sequential", AMO_ENCODER.LADDER),
            new LadderEncoding(),
            new ModuloTotalizerEncoding(),
            new IterativeTotalizerEncoding());

    private Encodings() {}

    /** Returns the six encodings that a check runs by default, {@code pairwise} first. */
    public static List<Encoding> standard() {
        return STANDARD;
    }

    public static Optional<Encoding> named(String name) {
        return STANDARD.stream()
                .filter(encoding -> encoding.name().equals(name))
                .findFirst();
    }
}
