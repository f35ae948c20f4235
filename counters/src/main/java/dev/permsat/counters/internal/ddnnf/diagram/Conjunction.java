package dev.permsat.counters.internal.ddnnf.diagram;

import dev.permsat.core.internal.base.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Conjoins up to 64 clauses with a subtree of a diagram. Only the <i>spine</i> is rebuilt, which is the vertices above
 * the clauses' variables. Bottom-up, each node there is split into parts by the set of clauses that its models satisfy.
 * A part is dropped if it fails a clause whose variables are all below it. Then twins are merged top-down.
 */
final class Conjunction {
    /**
     * A level whose nodes have been split.
     *
     * @param first by old node, its first part. The parts of one node have consecutive numbers.
     * @param satisfied by part, the clauses that it satisfies, as a bit mask
     */
    private record Split(Level level, int[] first, long[] satisfied) {
        int parts(int node) {
            return first[node + 1] - first[node];
        }
    }

    private final Diagram diagram;
    private final int top;

    private final Map<Integer, Long> satisfiedByLiteral = new HashMap<>();

    /** By vertex of the spine, the clauses that have a variable below it. */
    private final Map<Integer, Long> inside = new HashMap<>();

    /** By vertex of the spine, the clauses that have a variable elsewhere. */
    private final Map<Integer, Long> outside = new HashMap<>();

    private final Map<Integer, Split> splits = new HashMap<>();
    private long room;

    private Conjunction(Diagram diagram, int top, List<int[]> clauses, long room) {
        this.diagram = diagram;
        this.top = top;
        this.room = room;
        inside.put(top, -1L >>> (Long.SIZE - clauses.size()));
        outside.put(top, 0L);
        for (int c = 0; c < clauses.size(); c++) {
            for (int literal : clauses.get(c)) {
                satisfiedByLiteral.merge(literal, 1L << c, (some, more) -> some | more);
                for (int vertex = literal >> 1; (inside(vertex) >>> c & 1) == 0; vertex = diagram.parent[vertex]) {
                    inside.put(vertex, inside(vertex) | 1L << c);
                }
            }
        }
    }

    /**
     * Conjoins clauses whose variables are all below {@code top}. Returns false, and leaves the diagram as it was, if
     * splitting would add more than {@code room} pairs.
     */
    static boolean apply(Diagram diagram, int top, List<int[]> clauses, long room) {
        Conjunction conjunction = new Conjunction(diagram, top, clauses, room);
        if (!conjunction.splitSpine()) {
            return false;
        }
        conjunction.splits.forEach((vertex, split) -> diagram.replace(vertex, split.level));
        conjunction.mergeTwins();
        return true;
    }

    private long inside(int vertex) {
        return inside.getOrDefault(vertex, 0L);
    }

    private long outside(int vertex) {
        return outside.getOrDefault(vertex, 0L);
    }

    private boolean splitSpine() {
        IntList spine = new IntList();
        spine.add(top);
        for (int at = 0; at < spine.size(); at++) {
            int vertex = spine.get(at);
            for (int side = 0; side < 2 && !diagram.isLeaf(vertex); side++) {
                int child = diagram.child(vertex, side == 1);
                if (inside(child) != 0) {
                    spine.add(child);
                    outside.put(child, outside(vertex) | inside(diagram.child(vertex, side == 0)));
                }
            }
        }
        while (!spine.isEmpty()) {
            diagram.budget.check();
            int vertex = spine.pop();
            Split split = split(vertex);
            if (split == null) {
                return false;
            }
            splits.put(vertex, split);
        }
        return true;
    }

    /** Returns how a child is split. Below a leaf are its two literals, and off the spine each node is one part. */
    private Split below(int vertex, boolean onRight) {
        if (diagram.isLeaf(vertex)) {
            long[] satisfied = onRight
                    ? new long[1]
                    : new long[] {
                        satisfiedByLiteral.getOrDefault(2 * vertex, 0L),
                        satisfiedByLiteral.getOrDefault(2 * vertex + 1, 0L)
                    };
            return whole(Level.TRUE_LEAF, satisfied);
        }
        int child = diagram.child(vertex, onRight);
        Split split = splits.get(child);
        return split != null
                ? split
                : whole(diagram.level(child), new long[diagram.level(child).nodes()]);
    }

    private static Split whole(Level level, long[] satisfied) {
        int[] first = new int[satisfied.length + 1];
        Arrays.setAll(first, node -> node);
        return new Split(level, first, satisfied);
    }

    private @Nullable Split split(int vertex) {
        Level level = diagram.level(vertex);
        Split left = below(vertex, false);
        Split right = below(vertex, true);
        long size = 0;
        for (int pair = 0; pair < level.pairs(); pair++) {
            size += (long) left.parts(level.left()[pair]) * right.parts(level.right()[pair]);
        }
        room -= size - level.pairs();
        if (room < 0) {
            return null;
        }
        diagram.ticks += size + 20;
        int[] lefts = new int[(int) size];
        int[] rights = new int[lefts.length];
        int[] owners = new int[lefts.length];
        PairTable parts = new PairTable(level.nodes());
        long complete = inside(vertex) & ~outside(vertex);
        int at = 0;
        for (int pair = 0; pair < level.pairs(); pair++) {
            int a = level.left()[pair];
            int b = level.right()[pair];
            for (int i = left.first[a]; i < left.first[a + 1]; i++) {
                for (int j = right.first[b]; j < right.first[b + 1]; j++) {
                    long satisfied = left.satisfied[i] | right.satisfied[j];
                    if ((satisfied & complete) == complete) {
                        lefts[at] = i;
                        rights[at] = j;
                        owners[at++] = parts.number(satisfied, level.owner()[pair]);
                    }
                }
            }
        }
        return numbered(
                new Level(parts.size(), shortened(lefts, at), shortened(rights, at), shortened(owners, at)),
                parts,
                level.nodes());
    }

    private static int[] shortened(int[] array, int length) {
        return length == array.length ? array : Arrays.copyOf(array, length);
    }

    /** Renumbers the parts, so that those of each old node are consecutive. */
    private static Split numbered(Level level, PairTable parts, int oldNodes) {
        int[] first = new int[oldNodes + 1];
        for (int part = 0; part < parts.size(); part++) {
            first[parts.second(part)]++;
        }
        for (int node = 0; node < oldNodes; node++) {
            first[node + 1] += first[node];
        }
        int[] number = new int[parts.size()];
        long[] satisfied = new long[parts.size()];
        for (int part = parts.size() - 1; part >= 0; part--) {
            number[part] = --first[parts.second(part)];
            satisfied[number[part]] = parts.first(part);
        }
        int[] owners = level.owner();
        for (int pair = 0; pair < owners.length; pair++) {
            owners[pair] = number[owners[pair]];
        }
        return new Split(level, first, satisfied);
    }

    /** Twins can arise on the spine, and below any level that has lost or merged nodes. */
    private void mergeTwins() {
        IntList open = new IntList();
        open.add(top);
        while (!open.isEmpty()) {
            diagram.budget.check();
            int vertex = open.pop();
            for (int side = 0; side < 2 && !diagram.isLeaf(vertex); side++) {
                boolean onRight = side == 1;
                int child = diagram.child(vertex, onRight);
                Twins twins = new Twins(
                        diagram.level(vertex).swapped(onRight),
                        diagram.level(child).nodes(),
                        diagram.level(diagram.child(vertex, !onRight)).nodes(),
                        diagram);
                if (twins.exist()) {
                    diagram.replace(vertex, twins.mergedAbove().swapped(onRight));
                    diagram.replace(child, twins.merged(diagram.level(child)));
                }
                if (twins.exist() || inside(child) != 0) {
                    open.add(child);
                }
            }
        }
    }
}
