package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.LimitException;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The components of one thread's search, which the {@link Splitter} finds.
 *
 * <p>A component is a set of vertices of the {@link IncidenceGraph}: its unassigned variables, and its unsatisfied
 * clauses of three or more literals. It is held as a sparse bit set. A clause is <i>shortened</i> if it is unsatisfied and has
 * a false literal.
 *
 * <p>Components lie on a stack of longs, and are named by their offsets there. Each has a header, and then an entry for
 * each non-zero word of its bit set, in ascending order.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
public final class Components {
    // A header holds the offset of the component's end, its number of variables, and the length that the trail had when
    // the component was made.
    private static final int END = 0;
    private static final int VARIABLES = 1;
    private static final int ASSIGNED = 2;
    static final int HEADER = 3;

    // An entry holds the index of a word, its bits, and for a word of clauses the bits of those that are shortened.
    private static final int INDEX = 0;
    private static final int BITS = 1;
    private static final int SHORTENED = 2;
    static final int ENTRY = 3;

    /** In a variable's score, a binary or shortened clause counts this much more than the 1 of any other clause. */
    private static final int URGENCY = 2;

    private final IncidenceGraph graph;

    private final Propagator propagator;
    private final LongConsumer reserve;

    // Dense bit sets for scoring, which are empty between calls: a component's vertices, and those that count more.
    private final long[] members;
    private final long[] urgent;

    private long[] stack = new long[64];
    private int top;

    /** Before the stack grows, {@code reserve} is told how many bytes it is going to need. */
    Components(IncidenceGraph graph, Propagator propagator, LongConsumer reserve) {
        this.graph = graph;
        this.propagator = propagator;
        this.reserve = reserve;
        members = new long[graph.all.length];
        urgent = new long[graph.all.length];
    }

    /** Pushes the whole formula as a component. */
    int pushWhole() {
        int whole = open(propagator.variables(), 0);
        for (int word = 0; word < graph.all.length; word++) {
            add(whole, word, graph.all[word], 0);
        }
        return whole;
    }

    /** Pushes a component without entries, which was made when the trail had a length. */
    int open(int variables, int assigned) {
        int component = top;
        ensureRoom(HEADER);
        top += HEADER;
        stack[component + END] = top;
        stack[component + VARIABLES] = variables;
        stack[component + ASSIGNED] = assigned;
        return component;
    }

    /** Gives the component on top an entry for a later word than it has. */
    void add(int component, int word, long bits, long shortened) {
        ensureRoom(ENTRY);
        stack[top + INDEX] = word;
        stack[top + BITS] = bits;
        stack[top + SHORTENED] = shortened;
        top += ENTRY;
        stack[component + END] = top;
    }

    /** Returns a copy of a component, which another thread can {@link #paste} onto its own stack. */
    long[] copy(int component) {
        return Arrays.copyOfRange(stack, component, end(component));
    }

    int paste(long[] copy) {
        int component = top;
        ensureRoom(copy.length);
        System.arraycopy(copy, 0, stack, component, copy.length);
        top += copy.length;
        stack[component + END] = top;
        stack[component + ASSIGNED] = 0;
        return component;
    }

    int top() {
        return top;
    }

    void popTo(int earlierTop) {
        top = earlierTop;
    }

    public int variableCount(int component) {
        return (int) stack[component + VARIABLES];
    }

    public int firstVariable(int component) {
        return lowest((int) stack[component + HEADER + INDEX], stack[component + HEADER + BITS]);
    }

    public int[] variables(int component) {
        return list(component, BITS, 0, graph.variableWords);
    }

    /** Returns the propagator's ids of a component's clauses. */
    public int[] clauses(int component) {
        return list(component, BITS, graph.variableWords, graph.all.length);
    }

    /** Returns the propagator's ids of a component's shortened clauses. */
    public int[] shortenedClauses(int component) {
        return list(component, SHORTENED, graph.variableWords, graph.all.length);
    }

    public boolean contains(int component, int variable) {
        int low = 0;
        for (int high = (end(component) - component - HEADER) / ENTRY; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (stack[component + HEADER + ENTRY * middle + INDEX] <= variable >> 6) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int at = component + HEADER + ENTRY * low;
        return stack[at + INDEX] == variable >> 6 && (stack[at + BITS] >> variable & 1) != 0;
    }

    boolean hasProjected(int component) {
        for (int at = component + HEADER; at < end(component) && isOfVariables(at); at += ENTRY) {
            if ((stack[at + BITS] & graph.projected[word(at)]) != 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the variable with the highest score: a weighted count of its clauses in the component, plus a bonus that
     * must not be negative.
     */
    public int highestScoring(int component, IntToDoubleFunction bonus) {
        BitRows rows = graph.neighbours;
        for (int at = component + HEADER; at < end(component); at += ENTRY) {
            members[word(at)] = bits(at);
            urgent[word(at)] = stack[at + (isOfVariables(at) ? BITS : SHORTENED)];
        }
        int best = -1;
        double bestScore = -1;
        for (int at = end(component) - ENTRY; at > component; at -= ENTRY) {
            for (long bits = isOfVariables(at) ? stack[at + BITS] : 0; bits != 0; bits &= bits - 1) {
                int v = lowest(word(at), bits);
                double score = bonus.applyAsDouble(v);
                if (score + (1 + URGENCY) * graph.degree[v] > bestScore) {
                    int open = rows.countIn(v, members) + URGENCY * rows.countIn(v, urgent);
                    if (score + open > bestScore) {
                        bestScore = score + open;
                        best = v;
                    }
                }
            }
        }
        for (int at = component + HEADER; at < end(component); at += ENTRY) {
            members[word(at)] = 0;
            urgent[word(at)] = 0;
        }
        return best;
    }

    /**
     * Writes a component's cache key, which consists of its variables and its shortened clauses, as in sharpSAT
     * (Thurley, SAT 2006). That determines the component. Its other clauses are exactly those that lie wholly within
     * its variables, and after unit propagation no binary clause is shortened.
     */
    void describe(int component, CacheKey key) {
        key.clear();
        for (int at = component + HEADER; at < end(component); at += ENTRY) {
            long bits = stack[at + (isOfVariables(at) ? BITS : SHORTENED)];
            if (bits != 0) {
                key.add(word(at), bits);
            }
        }
        key.finish();
    }

    /**
     * If a component is one clause that contains all its variables, returns the unassigned literals; otherwise null.
     */
    int @Nullable [] asSingleClause(int component) {
        int last = end(component) - ENTRY;
        if (isOfVariables(last) || !isOfVariables(last - ENTRY) || Long.bitCount(stack[last + BITS]) > 1) {
            return null;
        }
        int[] open = Arrays.stream(graph.clauses[clauses(component)[0]])
                .filter(literal -> propagator.value(literal) == 0)
                .toArray();
        return open.length == variableCount(component) && Arrays.stream(open).noneMatch(propagator::hasOpenBinaryClause)
                ? open
                : null;
    }

    /** Sorts the parts from an index on by their numbers of variables, so that the smallest comes last. */
    void sortBySize(IntList parts, int from) {
        if (parts.size() - from < 2) {
            return;
        }
        long[] bySize = new long[parts.size() - from];
        for (int k = 0; k < bySize.length; k++) {
            int component = parts.pop();
            bySize[k] = (long) variableCount(component) << 32 | component;
        }
        Arrays.sort(bySize);
        for (int k = bySize.length - 1; k >= 0; k--) {
            parts.add((int) bySize[k]);
        }
    }

    /** Lists the set bits of one field of the entries in a range of words, numbered from the start of that range. */
    private int[] list(int component, int field, int fromWord, int toWord) {
        IntList found = new IntList();
        for (int at = component + HEADER; at < end(component) && stack[at + INDEX] < toWord; at += ENTRY) {
            for (long bits = stack[at + INDEX] < fromWord ? 0 : stack[at + field]; bits != 0; bits &= bits - 1) {
                found.add(lowest(word(at) - fromWord, bits));
            }
        }
        return found.toArray();
    }

    /** Returns the length that the trail had when a component was made. */
    int assigned(int component) {
        return (int) stack[component + ASSIGNED];
    }

    int word(int entry) {
        return (int) stack[entry + INDEX];
    }

    long bits(int entry) {
        return stack[entry + BITS];
    }

    long shortened(int entry) {
        return stack[entry + SHORTENED];
    }

    boolean isOfVariables(int entry) {
        return stack[entry + INDEX] < graph.variableWords;
    }

    int end(int component) {
        return (int) stack[component + END];
    }

    static int lowest(int word, long bits) {
        return Long.SIZE * word + Long.numberOfTrailingZeros(bits);
    }

    private void ensureRoom(int more) {
        if (more > stack.length - top) {
            long length = ((long) top + more) * 3 / 2;
            if (length >= Integer.MAX_VALUE) {
                throw new LimitException(LimitException.Kind.MEMORY, "the search is too deep for its component stack");
            }
            reserve.accept(8 * (length + stack.length));
            stack = Arrays.copyOf(stack, (int) length);
        }
    }
}
