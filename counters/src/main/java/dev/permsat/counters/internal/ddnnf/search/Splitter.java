package dev.permsat.counters.internal.ddnnf.search;

import static dev.permsat.counters.internal.ddnnf.search.Components.ENTRY;
import static dev.permsat.counters.internal.ddnnf.search.Components.HEADER;
import static dev.permsat.counters.internal.ddnnf.search.Components.lowest;

import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;

/**
 * Dynamic component decomposition (Bayardo and Pehoushek, AAAI 2000): splits what the current assignment leaves of one of
 * the {@link Components} into parts that share no variable. Learnt clauses are ignored, and connect nothing. The search for
 * connected parts works on bit sets, and so handles 64 vertices at a time.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
final class Splitter {
    /** Elementary steps so far. */
    long ticks;

    private final IncidenceGraph graph;
    private final Propagator propagator;
    private final Components stack;

    // Dense bit sets for the work within one call: the vertices that are in no part yet, the shortened clauses, the
    // vertices whose neighbours are still to be visited, and the part being collected. Between calls all but shortened
    // are empty.
    private final long[] unreached;
    private final long[] shortened;
    private final long[] unvisited;
    private final long[] part;

    /** Has a bit for each non-zero word of {@link #part}. */
    private final long[] partWords;

    /** The indices of the non-zero words of {@link #unvisited}. */
    private final int[] worklist;

    Splitter(IncidenceGraph graph, Propagator propagator, Components stack) {
        this.graph = graph;
        this.propagator = propagator;
        this.stack = stack;
        int words = graph.all.length;
        unreached = new long[words];
        shortened = new long[words];
        unvisited = new long[words];
        part = new long[words];
        partWords = new long[words / 64 + 1];
        worklist = new int[words + 1];
    }

    /**
     * Pushes the connected parts that the current assignment leaves of a component, and adds them to {@code parts}. An
     * unassigned variable {@code v} that is in no remaining clause is added to {@code free} as {@code ~v}.
     *
     * @param withoutPure whether to eliminate the pure literals of existential variables first
     */
    void split(int component, boolean withoutPure, IntList parts, IntList free) {
        load(component);
        int left = stack.variableCount(component) - dropAssigned(stack.assigned(component));
        left -= withoutPure ? dropPure(component) : 0;
        ticks += 20 + 2L * left + stack.end(component) - component;
        for (int at = component + HEADER; left > 0; at += ENTRY) {
            int word = stack.word(at);
            while (unreached[word] != 0) {
                int v = lowest(word, unreached[word]);
                int size = flood(v, left);
                left -= size;
                if (size == 1) {
                    free.add(~v);
                    part[word] = 0;
                    partWords[word >> 6] = 0;
                    continue;
                }
                // The flood fill of the last part stops once it has all variables. The clauses still unreached are its
                // own.
                for (int rest = at; left == 0 && rest < stack.end(component); rest += ENTRY) {
                    int other = stack.word(rest);
                    addToPart(other, unreached[other]);
                    unreached[other] = 0;
                }
                parts.add(pushPart(size));
            }
        }
    }

    /** Expands a component into {@link #unreached} and {@link #shortened}. */
    private void load(int component) {
        for (int at = component + HEADER, end = stack.end(component); at < end; at += ENTRY) {
            unreached[stack.word(at)] = stack.bits(at);
            shortened[stack.word(at)] = stack.shortened(at);
        }
    }

    /**
     * Applies the trail from a position on to the loaded component, and returns how many of its variables that assigns.
     */
    private int dropAssigned(int from) {
        BitRows rows = graph.occurrences;
        int dropped = 0;
        for (int at = from; at < propagator.assigned(); at++) {
            int literal = propagator.trail(at);
            int v = literal >> 1;
            dropped += (int) (unreached[v >> 6] >> v) & 1;
            unreached[v >> 6] &= ~(1L << v);
            rows.removeFrom(literal, unreached);
            rows.addTo(literal ^ 1, shortened);
        }
        return dropped;
    }

    /**
     * Pure literal elimination: removes each existential variable that occurs with only one sign, along with its
     * clauses, and returns the number of such variables. The literal is not assigned. The formula's own clauses cannot
     * imply its negation, and the third rule of {@link Decider} keeps learnt clauses from doing so.
     */
    private int dropPure(int component) {
        int dropped = 0;
        for (int before = -1; before < dropped; ) {
            before = dropped;
            for (int at = component + HEADER; at < stack.end(component) && stack.isOfVariables(at); at += ENTRY) {
                int word = stack.word(at);
                for (long bits = unreached[word] & ~graph.projected[word]; bits != 0; bits &= bits - 1) {
                    int literal = 2 * lowest(word, bits);
                    boolean positive = occurs(literal);
                    if (!positive || !occurs(literal + 1)) {
                        graph.occurrences.removeFrom(positive ? literal : literal + 1, unreached);
                        unreached[word] ^= Long.lowestOneBit(bits);
                        dropped++;
                    }
                }
            }
        }
        return dropped;
    }

    private boolean occurs(int literal) {
        return graph.partners.meets(literal, unreached) || graph.occurrences.meets(literal, unreached);
    }

    /**
     * Moves all vertices that are connected to a variable into {@link #part}, and returns how many variables they
     * include. Stops early once that number reaches {@code left}, the number of variables that were in no part.
     */
    private int flood(int from, int left) {
        int[] start = graph.neighbours.start;
        int[] index = graph.neighbours.index;
        long[] neighbours = graph.neighbours.bits;
        int variableWords = graph.variableWords;
        unreached[from >> 6] ^= 1L << from;
        unvisited[from >> 6] = 1L << from;
        worklist[0] = from >> 6;
        int size = 1;
        for (int waiting = 1; waiting > 0; ) {
            int word = worklist[--waiting];
            long bits = unvisited[word];
            unvisited[word] = 0;
            addToPart(word, bits);
            for (; bits != 0 && size < left; bits &= bits - 1) {
                int bit = lowest(word, bits);
                for (int k = start[bit], end = start[bit + 1]; k < end; k++) {
                    // This loop avoids branches, which could not be predicted. The worklist grows only if the word of
                    // unvisited turns non-zero, and the size only if the word is one of variables.
                    int other = index[k];
                    long met = unreached[other] & neighbours[k];
                    long before = unvisited[other];
                    unreached[other] ^= met;
                    unvisited[other] = before | met;
                    worklist[waiting] = other;
                    waiting += (int) (((met | -met) & ~(before | -before)) >>> 63);
                    size += Long.bitCount(met) & ((other - variableWords) >> 31);
                }
            }
        }
        return size;
    }

    private void addToPart(int word, long bits) {
        part[word] |= bits;
        partWords[word >> 6] |= ((bits | -bits) >>> 63) << word;
    }

    private int pushPart(int variables) {
        int component = stack.open(variables, propagator.assigned());
        for (int group = 0; group < partWords.length; group++) {
            for (long words = partWords[group]; words != 0; words &= words - 1) {
                int word = lowest(group, words);
                stack.add(component, word, part[word], part[word] & shortened[word]);
                part[word] = 0;
            }
            partWords[group] = 0;
        }
        return component;
    }
}
