package dev.permsat.core.internal;

import java.util.Random;

/** Random numbers that follow from a seed alone, on every JVM. */
public final class Seeds {
    private Seeds() {}

    /** {@code Random} is specified bit for bit, but begins alike for nearby seeds, so the seed is scrambled first. */
    public static Random random(long seed) {
        long mixed = seed * 0x9E3779B97F4A7C15L;
        return new Random((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L);
    }
}
