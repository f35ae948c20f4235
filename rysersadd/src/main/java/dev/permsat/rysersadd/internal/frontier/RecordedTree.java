package dev.permsat.rysersadd.internal.frontier;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.order.JoinTree;
import dev.permsat.rysersadd.internal.sample.Sampler;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The tables of a {@link TreeSum} at every node. Going from the root down, they give all marginals by reverse-mode
 * differentiation, and a sample by choosing a pair of entries at each join.
 */
final class RecordedTree implements Sampler {
    /** A node's table, and the arguments of the {@link StateTable#join} that made it. */
    record Node(StateTable table, long shared, long closing) {}

    private final TreeLeaves leaves;
    private final JoinTree tree;
    private final Map<Integer, Node> nodes;

    RecordedTree(TreeLeaves leaves, JoinTree tree, Map<Integer, Node> nodes) {
        this.leaves = leaves;
        this.tree = tree;
        this.nodes = nodes;
    }

    /** An entry's <i>adjoint</i> is the total weight of the ways in which the rest of the graph completes it. */
    Matrix marginals(Budget budget) {
        Map<Integer, BigInteger[]> adjoints =
                new HashMap<>(Map.<Integer, BigInteger[]>of(tree.nodes() - 1, new BigInteger[] {BigInteger.ONE}));
        for (int node = tree.nodes() - 1; node >= leaves.vertices.length; node--) {
            Node parent = requireNonNull(nodes.remove(node));
            BigInteger[] above = requireNonNull(adjoints.remove(node));
            int[] children = largerFirst(node);
            StateTable large = table(children[0]);
            StateTable small = table(children[1]);
            BigInteger[] ofLarge = zeros(large);
            BigInteger[] ofSmall = zeros(small);
            StateTable.forEachPair(
                    large,
                    small,
                    parent.shared,
                    parent.closing,
                    (one, other, set) -> {
                        BigInteger adjoint = above[parent.table.entryOf(set)];
                        if (adjoint.signum() != 0) {
                            ofLarge[one] = ofLarge[one].add(adjoint.multiply(small.weight(other)));
                            ofSmall[other] = ofSmall[other].add(adjoint.multiply(large.weight(one)));
                        }
                    },
                    budget);
            adjoints.put(children[0], ofLarge);
            adjoints.put(children[1], ofSmall);
            budget.report((tree.nodes() - node) / (double) leaves.vertices.length);
        }
        Matrix matrix = leaves.matrix;
        Matrix.Builder marginals = Matrix.builder(matrix.rows(), matrix.columns());
        int[] rowOf = rowOfEntries();
        adjoints.forEach((leaf, own) -> IntStream.range(0, own.length).forEach(state -> {
            int entry = leaves.entry(leaf, state);
            if (entry >= 0) {
                marginals.set(
                        rowOf[entry],
                        matrix.column(entry),
                        Rational.of(own[state].multiply(table(leaf).weight(state))));
            }
        }));
        return marginals.build();
    }

    @Override
    public int[] draw(SplittableRandom random, Budget budget) {
        int[] chosen = new int[tree.nodes()];
        for (int node = tree.nodes() - 1; node >= leaves.vertices.length; node--) {
            budget.check();
            Node parent = requireNonNull(nodes.get(node));
            int[] children = largerFirst(node);
            StateTable large = table(children[0]);
            StateTable small = table(children[1]);
            long covered = parent.table.set(chosen[node]) | parent.closing;
            // The weights of the pairs that cover these vertices add up to the chosen entry's, so the search ends.
            BigInteger left = Sampler.below(parent.table.weight(chosen[node]), random);
            for (int entry = 0; left.signum() >= 0; entry++) {
                int partner = (small.set(entry) & ~covered) == 0 ? large.entryOf(covered & ~small.set(entry)) : -1;
                left = partner < 0 ? left : left.subtract(small.weight(entry).multiply(large.weight(partner)));
                chosen[children[0]] = partner;
                chosen[children[1]] = entry;
            }
        }
        int[] columns = new int[leaves.matrix.rows()];
        int[] rowOf = rowOfEntries();
        IntStream.range(0, leaves.vertices.length)
                .map(leaf -> leaves.entry(leaf, chosen[leaf]))
                .filter(entry -> entry >= 0)
                .forEach(entry -> columns[rowOf[entry]] = leaves.matrix.column(entry));
        return columns;
    }

    private StateTable table(int node) {
        return requireNonNull(nodes.get(node)).table;
    }

    private int[] largerFirst(int node) {
        return table(tree.left(node)).size() >= table(tree.right(node)).size()
                ? new int[] {tree.left(node), tree.right(node)}
                : new int[] {tree.right(node), tree.left(node)};
    }

    private int[] rowOfEntries() {
        int[] rows = new int[leaves.matrix.entries()];
        IntStream.range(0, leaves.matrix.rows())
                .forEach(i -> Arrays.fill(rows, leaves.matrix.rowStart(i), leaves.matrix.rowStart(i + 1), i));
        return rows;
    }

    private static BigInteger[] zeros(StateTable table) {
        return Collections.nCopies(table.size(), BigInteger.ZERO).toArray(BigInteger[]::new);
    }
}
