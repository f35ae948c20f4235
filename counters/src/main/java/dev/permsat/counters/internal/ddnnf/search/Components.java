package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.LimitException;
import dev.permsat.core.internal.IntList;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits what is left of a component into independent ones. They live on a stack of ints, each as its number of
 * variables, its number of clauses, its variables ascending, and its open clauses of three or more literals ascending.
 * A clause is stored doubled, plus 1 if it has lost a literal. Learnt clauses connect nothing.
 */
public final class Components {
    private static final int HEADER = 2;
    private static final int UNREACHED = -1;
    private static final int ALONE = Integer.MAX_VALUE;

    private final byte[] value;
    private final int[][] clauses;
    private final int[][] partners;
    private final int[][] occurrences;
    private final LongConsumer reserve;

    private final int[] owner;
    private final boolean[] unvisited;
    private final int[] queue;
    private final int[] openClauses;
    private final int[] anchors;
    private final int[] variableCursor;
    private final int[] clauseCursor;
    private int openCount;

    private int[] stack;
    private int top;

    /** The listener is told how many bytes the stack is about to take. */
    Components(Formula formula, byte[] value, LongConsumer reserve) {
        int variables = formula.variables();
        this.value = value;
        this.reserve = reserve;
        clauses = Arrays.stream(formula.clauses())
                .filter(clause -> clause.length > 2)
                .toArray(int[][]::new);
        occurrences = Graph.invert(
                variables, Arrays.stream(clauses).map(Formula::variablesOf).toArray(int[][]::new));
        partners = Graph.ofCliques(
                        variables,
                        Arrays.stream(formula.clauses())
                                .filter(clause -> clause.length == 2)
                                .map(Formula::variablesOf)
                                .toArray(int[][]::new))
                .neighbours();
        owner = new int[variables];
        queue = new int[variables];
        variableCursor = new int[variables];
        clauseCursor = new int[variables];
        unvisited = new boolean[clauses.length];
        openClauses = new int[clauses.length];
        anchors = new int[clauses.length];

        stack = new int[2 * (HEADER + variables + clauses.length)];
        stack[top++] = variables;
        stack[top++] = clauses.length;
        for (int v = 0; v < variables; v++) {
            stack[top++] = v;
        }
        for (int c = 0; c < clauses.length; c++) {
            stack[top++] = 2 * c;
        }
    }

    /** Returns the whole formula as a component. */
    int root() {
        return 0;
    }

    public int variableCount(int component) {
        return stack[component];
    }

    public int clauseCount(int component) {
        return stack[component + 1];
    }

    public int variable(int component, int index) {
        return stack[component + HEADER + index];
    }

    public int[] clause(int component, int index) {
        return clauses[clauseId(component, index)];
    }

    /** Returns a clause's place among those of three or more literals, which is also its id in the propagator. */
    public int clauseId(int component, int index) {
        return stack[component + HEADER + stack[component] + index] >> 1;
    }

    public boolean isShortened(int component, int index) {
        return (stack[component + HEADER + stack[component] + index] & 1) != 0;
    }

    /** Returns the variables that share a binary clause with this one. */
    public int[] partners(int variable) {
        return partners[variable];
    }

    int top() {
        return top;
    }

    void popTo(int earlierTop) {
        top = earlierTop;
    }

    /**
     * Writes what identifies a component: its variables and its shortened clauses. Every other open clause lies wholly
     * within the variables, and after propagation no binary clause is shortened.
     */
    void describe(int component, Key key) {
        key.clear();
        int at = component + HEADER;
        for (int end = at + stack[component]; at < end; at++) {
            key.add(stack[at]);
        }
        for (int end = at + stack[component + 1]; at < end; at++) {
            if ((stack[at] & 1) != 0) {
                key.add(owner.length + (stack[at] >> 1));
            }
        }
        key.finish();
    }

    /** Returns the open literals of a component's only clause, if it has one for each variable; or else null. */
    int @Nullable [] asSingleClause(int component) {
        if (clauseCount(component) != 1) {
            return null;
        }
        int[] open = Arrays.stream(clause(component, 0))
                .filter(literal -> value[literal] == 0)
                .toArray();
        for (int literal : open) {
            for (int partner : partners[literal >> 1]) {
                if (value[2 * partner] == 0) {
                    return null;
                }
            }
        }
        return open.length == variableCount(component) ? open : null;
    }

    /**
     * Pushes the parts of a component under the current assignment, and adds them to {@code parts}. An open
     * variable that no open clause mentions goes to {@code free}, complemented.
     */
    void split(int component, IntList parts, IntList free) {
        int first = component + HEADER;
        int end = first + stack[component];
        int unreached = 0;
        for (int at = first; at < end; at++) {
            int v = stack[at];
            if (value[2 * v] == 0) {
                owner[v] = UNREACHED;
                unreached++;
            }
        }
        findOpenClauses(end, end + stack[component + 1]);
        ensureRoom(2L * unreached + openCount);

        int count = 0;
        for (int at = first; unreached > 0; at++) {
            int v = stack[at];
            if (owner[v] == UNREACHED) {
                int size = flood(v, count, unreached);
                unreached -= size;
                if (size == 1) {
                    owner[v] = ALONE;
                    free.add(~v);
                } else {
                    clauseCursor[count] = 0;
                    variableCursor[count++] = size;
                }
            }
        }
        distribute(first, end, count, parts);
    }

    public boolean contains(int component, int variable) {
        return Arrays.binarySearch(stack, component + HEADER, component + HEADER + stack[component], variable) >= 0;
    }

    private void findOpenClauses(int from, int to) {
        int count = 0;
        nextClause:
        for (int at = from; at < to; at++) {
            int entry = stack[at];
            int anchor = 0;
            for (int literal : clauses[entry >> 1]) {
                if (value[literal] > 0) {
                    continue nextClause;
                }
                entry |= value[literal] >>> 31;
                anchor = value[literal] == 0 ? literal : anchor;
            }
            unvisited[entry >> 1] = true;
            anchors[count] = anchor >> 1;
            openClauses[count++] = entry;
        }
        openCount = count;
    }

    /** Labels all that a variable is connected to. Stops once nothing is unreached, which in a dense formula is soon. */
    private int flood(int start, int label, int unreached) {
        owner[start] = label;
        queue[0] = start;
        int size = 1;
        for (int head = 0; head < size && size < unreached; head++) {
            int v = queue[head];
            for (int u : partners[v]) {
                if (owner[u] == UNREACHED) {
                    owner[u] = label;
                    queue[size++] = u;
                }
            }
            for (int c : occurrences[v]) {
                if (unvisited[c]) {
                    unvisited[c] = false;
                    for (int literal : clauses[c]) {
                        if (owner[literal >> 1] == UNREACHED) {
                            owner[literal >> 1] = label;
                            queue[size++] = literal >> 1;
                        }
                    }
                }
            }
        }
        return size;
    }

    /** A counting sort by label, which keeps variables and clauses ascending. The cursors come in holding sizes. */
    private void distribute(int first, int end, int count, IntList parts) {
        for (int k = 0; k < openCount; k++) {
            unvisited[openClauses[k] >> 1] = false;
            clauseCursor[owner[anchors[k]]]++;
        }
        for (int label = 0; label < count; label++) {
            parts.add(top);
            int variables = variableCursor[label];
            int clauseTotal = clauseCursor[label];
            stack[top] = variables;
            stack[top + 1] = clauseTotal;
            variableCursor[label] = top + HEADER;
            clauseCursor[label] = top + HEADER + variables;
            top += HEADER + variables + clauseTotal;
        }
        for (int at = first; at < end; at++) {
            int v = stack[at];
            if (value[2 * v] == 0 && owner[v] != ALONE) {
                stack[variableCursor[owner[v]]++] = v;
            }
        }
        for (int k = 0; k < openCount; k++) {
            stack[clauseCursor[owner[anchors[k]]]++] = openClauses[k];
        }
    }

    private void ensureRoom(long more) {
        if (top + more > stack.length) {
            long length = (top + more) * 3 / 2;
            if (length >= Integer.MAX_VALUE) {
                throw new LimitException(LimitException.Kind.MEMORY, "the search is too deep for its component stack");
            }
            reserve.accept(4 * (length + stack.length));
            stack = Arrays.copyOf(stack, (int) length);
        }
    }
}
