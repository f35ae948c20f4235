package dev.permsat.encoders;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.logicng.cardinalityconstraints.CCConfig.AMO_ENCODER;

/** The encodings that permsat knows. */
public final class Encodings {
    private static final List<Encoding> STANDARD = List.of(
            new AtMostOneEncoding("pairwise", AMO_ENCODER.PURE),
            new BinaryCodeEncoding("bitwise", AMO_ENCODER.BINARY),
            // LogicNG's LADDER is Sinz's sequential counter, despite its name.
            new AtMostOneEncoding("sequential", AMO_ENCODER.LADDER),
            new LadderEncoding(),
            new ModuloTotalizerEncoding(),
            new IterativeTotalizerEncoding());

    private static final List<Encoding> FURTHER = List.of(
            new AtMostOneEncoding("commander", AMO_ENCODER.COMMANDER),
            new AtMostOneEncoding("product", AMO_ENCODER.PRODUCT),
            new BinaryCodeEncoding("bimander", AMO_ENCODER.BIMANDER),
            new AtMostOneEncoding("nested", AMO_ENCODER.NESTED));

    private Encodings() {}

    /** Returns the six encodings that a check runs by default, {@code pairwise} first. */
    public static List<Encoding> standard() {
        return STANDARD;
    }

    /** Returns every encoding that comes with permsat, the standard ones first. */
    public static List<Encoding> builtIn() {
        return Stream.concat(STANDARD.stream(), FURTHER.stream()).toList();
    }

    /** Returns the built-in encodings, and those that the class path offers to {@code ServiceLoader}. */
    public static List<Encoding> all() {
        Map<String, Encoding> byName = new LinkedHashMap<>();
        builtIn().forEach(encoding -> byName.put(encoding.name(), encoding));
        try {
            for (Encoding own : ServiceLoader.load(Encoding.class)) {
                if (!own.name().matches("\\w[\\w.-]*")
                        || own.name().equals("all")
                        || byName.putIfAbsent(own.name(), own) != null) {
                    throw new IllegalArgumentException(
                            own.getClass().getName() + " needs a name of its own, made of letters, digits and dashes");
                }
            }
        } catch (java.util.ServiceConfigurationError e) {
            throw new IllegalArgumentException("an encoding on the class path cannot be loaded: " + e.getMessage(), e);
        }
        return List.copyOf(byName.values());
    }

    public static Optional<Encoding> named(String name) {
        return all().stream().filter(encoding -> encoding.name().equals(name)).findFirst();
    }
}
