package dev.permsat.counters.internal.ddnnf.cover;

import java.util.Arrays;

/** Some states of a {@link CoverSweep} with their counts, in ascending order of the states. */
final class Level {
    long[] states = new long[1];
    long[] counts = new long[1];
    int size;

    /** Returns the bytes that it would take after {@link #reserve}. */
    long bytesWith(int more) {
        return 2L * Long.BYTES * capacityWith(more);
    }

    /** Makes room for more states. */
    void reserve(int more) {
        int capacity = Math.toIntExact(capacityWith(more));
        if (capacity > states.length) {
            states = Arrays.copyOf(states, capacity);
            counts = Arrays.copyOf(counts, capacity);
        }
    }

    private long capacityWith(int more) {
        return (long) size + more < states.length ? states.length : (size + (long) more) * 3 / 2 + 1;
    }

    /**
     * Appends the states of a range of another level that a move applies to, as it changes them, unless they are dead.
     * The loop has no branch that depends on a state, since those would be mispredicted.
     */
    void addMoved(Level source, int from, int to, CoverSweep.Move<?> move) {
        int start = size;
        int end = start;
        for (int k = from; k < to; k++) {
            long state = source.states[k];
            states[end] = state + move.change();
            counts[end] = source.counts[k];
            end += isZero((state & move.tested()) ^ move.wanted());
        }
        for (CoverSweep.DeadEnd dead : move.deadEnds()) {
            int kept = start;
            for (int k = start; k < end; k++) {
                long state = states[k];
                states[kept] = state;
                counts[kept] = counts[k];
                kept += 1 - isZero((state & dead.tested()) ^ dead.covered());
            }
            end = kept;
        }
        size = end;
    }

    /** Appends the union of two levels, with the counts of equal states added. */
    void addMerged(Level a, Level b, Numbers<?> numbers) {
        int i = 0;
        int j = 0;
        int end = size;
        while (i < a.size && j < b.size) {
            long first = a.states[i];
            long second = b.states[j];
            // Each mask is all ones if that side has the lesser state, or they are equal.
            long inA = ~(second - first) >> 63;
            long inB = ~(first - second) >> 63;
            states[end] = (first & inA) | (second & inB);
            counts[end++] = numbers.add(a.counts[i] & inA, b.counts[j] & inB);
            i -= (int) inA;
            j -= (int) inB;
        }
        size = end;
        append(a, i);
        append(b, j);
    }

    private void append(Level other, int from) {
        System.arraycopy(other.states, from, states, size, other.size - from);
        System.arraycopy(other.counts, from, counts, size, other.size - from);
        size += other.size - from;
    }

    /** Returns 1 for 0, and 0 for a positive number. */
    private static int isZero(long number) {
        return (int) ((number - 1) >>> 63);
    }
}
