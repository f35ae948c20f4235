package dev.permsat.counters.internal.ddnnf.diagram;

import java.util.Arrays;

/**
 * Numbers pairs of a {@code long} and a node from 0, in the order in which they are first met. Each node has few
 * partners as a rule, so the first that it meets is found without hashing.
 */
final class PairTable {
    private long[] firsts;
    private int[] seconds;
    private int size;

    /** By node, 1 + the number of its first pair, or 0. */
    private final int[] earliest;

    /** The other pairs, by open addressing: 1 + a pair's number, or 0. */
    private int[] slots = new int[16];

    private int hashed;

    PairTable(int nodes) {
        earliest = new int[nodes];
        firsts = new long[nodes + 1];
        seconds = new int[nodes + 1];
    }

    int size() {
        return size;
    }

    long first(int number) {
        return firsts[number];
    }

    int second(int number) {
        return seconds[number];
    }

    int number(long first, int node) {
        if (earliest[node] == 0) {
            earliest[node] = add(first, node) + 1;
        }
        if (firsts[earliest[node] - 1] == first) {
            return earliest[node] - 1;
        }
        int slot = find(first, node);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        slots[slot] = add(first, node) + 1;
        if (2 * ++hashed > slots.length) {
            rehash();
        }
        return size - 1;
    }

    private int add(long first, int node) {
        if (size == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * size);
            seconds = Arrays.copyOf(seconds, 2 * size);
        }
        firsts[size] = first;
        seconds[size] = node;
        return size++;
    }

    private int find(long first, int node) {
        int slot = (int) Level.hash(first, node) & (slots.length - 1);
        while (slots[slot] != 0 && (firsts[slots[slot] - 1] != first || seconds[slots[slot] - 1] != node)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void rehash() {
        slots = new int[4 * slots.length];
        for (int number = 0; number < size; number++) {
            if (earliest[seconds[number]] != number + 1) {
                slots[find(firsts[number], seconds[number])] = number + 1;
            }
        }
    }
}
