package dev.permsat.counters.internal.ddnnf.diagram;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A vtree, which is a binary tree with a variable at each leaf, and a {@link Level} at each of its vertices. Leaf
 * {@code v} is that of variable {@code v}. Every level starts as the constant true. Until clauses are conjoined at a
 * vertex or above it, it keeps a single node, which is the function of its subtree.
 */
final class Diagram {
    static final int NONE = -1;

    final int variables;
    final int[] left;
    final int[] right;
    final int[] parent;
    final Budget budget;

    /** Elementary steps so far. */
    long ticks;

    private final Level[] levels;
    private int vertices;
    private long pairs;

    Diagram(int variables, Budget budget) {
        this.variables = variables;
        this.budget = budget;
        left = new int[2 * variables - 1];
        right = new int[left.length];
        parent = new int[left.length];
        levels = new Level[left.length];
        Arrays.fill(parent, NONE);
        Arrays.setAll(levels, vertex -> isLeaf(vertex) ? Level.TRUE_LEAF : Level.TRUE);
        vertices = variables;
        pairs = 3L * variables - 1;
    }

    boolean isLeaf(int vertex) {
        return vertex < variables;
    }

    /** Returns the root, once all the leaves have been joined. */
    int root() {
        return levels.length - 1;
    }

    /** Returns a new vertex above two trees, or the first tree if the second is {@link #NONE}. */
    int join(int first, int second) {
        if (second == NONE) {
            return first;
        }
        link(vertices, first, second);
        return vertices++;
    }

    int[] roots() {
        return IntStream.range(0, vertices)
                .filter(vertex -> parent[vertex] == NONE)
                .toArray();
    }

    void link(int vertex, int leftChild, int rightChild) {
        left[vertex] = leftChild;
        right[vertex] = rightChild;
        parent[leftChild] = vertex;
        parent[rightChild] = vertex;
    }

    int child(int vertex, boolean onRight) {
        return onRight ? right[vertex] : left[vertex];
    }

    Level level(int vertex) {
        return levels[vertex];
    }

    void replace(int vertex, Level level) {
        pairs += level.pairs() - levels[vertex].pairs();
        levels[vertex] = level;
    }

    /** Returns the number of pairs in all levels, which is the size of the diagram. */
    long pairs() {
        return pairs;
    }

    /** Returns the vertices of a subtree, each before its children. */
    int[] topDown(int top) {
        IntList order = new IntList();
        order.add(top);
        for (int at = 0; at < order.size(); at++) {
            int vertex = order.get(at);
            if (!isLeaf(vertex)) {
                order.add(left[vertex]);
                order.add(right[vertex]);
            }
        }
        ticks += order.size();
        return order.toArray();
    }
}
