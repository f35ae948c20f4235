package dev.permsat.core.internal;

import java.util.Random;

/** Turns seeds into random generators that give the same numbers on every JVM. */
public final class Seeds {
    private Seeds() {}

    /**
     * Returns the generator for a seed. The algorithm of {@link Random} is fixed by its specification, but its first
     * numbers are alike for nearby seeds, so the seed is scrambled first.
     */
    public static Random random(long seed) {
        return new Random(scramble(seed));
    }

    /** Returns the seed that {@link #random} gives to its generator. */
    public static long scramble(long seed) {
        long mixed = seed * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
    }
}
