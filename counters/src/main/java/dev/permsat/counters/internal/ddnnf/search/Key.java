package dev.permsat.counters.internal.ddnnf.search;

import java.util.Arrays;

/**
 * An ascending list of numbers, packed as the Elias gamma codes of its gaps: one bit for each number in a run. Every
 * code holds a 1 and none begins another, so equal words mean equal lists.
 */
final class Key {
    long[] words = new long[16];
    int length;
    int hash;

    private long pending;
    private int pendingBits;
    private int previous;

    void clear() {
        length = 0;
        pending = 0;
        pendingBits = 0;
        previous = -1;
    }

    void add(int number) {
        long gap = (long) number - previous;
        previous = number;
        int zeros = 63 - Long.numberOfLeadingZeros(gap);
        // Least significant first: the zeros, the gap's leading 1, then its other bits.
        long code = ((gap ^ (1L << zeros)) << 1 | 1) << zeros;
        int bits = 2 * zeros + 1;
        pending |= code << pendingBits;
        pendingBits += bits;
        if (pendingBits >= 64) {
            flush();
            pendingBits -= 64;
            pending = code >>> (bits - pendingBits);
        }
    }

    /** Makes this the key of two numbers and some words. It is unlike any list's, whose first 32 bits always hold a 1. */
    void ofWords(int first, long second, long[] source, int from, int count) {
        length = 2 + count;
        words = words.length < length ? new long[2 * length] : words;
        words[0] = (long) first << 32;
        words[1] = second;
        System.arraycopy(source, from, words, 2, count);
        mix();
    }

    void finish() {
        if (pendingBits > 0) {
            flush();
        }
        mix();
    }

    private void mix() {
        long mixed = length;
        for (int k = 0; k < length; k++) {
            mixed = (mixed ^ words[k]) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 29;
        }
        hash = (int) ((mixed * 0xBF58476D1CE4E5B9L) >>> 32);
    }

    private void flush() {
        if (length == words.length) {
            words = Arrays.copyOf(words, 2 * length);
        }
        words[length++] = pending;
    }
}
