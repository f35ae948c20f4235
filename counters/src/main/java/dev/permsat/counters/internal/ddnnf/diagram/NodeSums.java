package dev.permsat.counters.internal.ddnnf.diagram;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the models of a diagram bottom-up. The algebra must be one of numbers, in which a decision adds any two
 * values.
 */
final class NodeSums {
    private NodeSums() {}

    static <T> T count(Diagram diagram, Algebra<T> algebra) {
        Map<Integer, List<T>> counts = new HashMap<>();
        int[] order = diagram.topDown(diagram.root());
        for (int at = order.length - 1; at >= 0; at--) {
            int vertex = order[at];
            Level level = diagram.level(vertex);
            boolean leaf = diagram.isLeaf(vertex);
            List<T> left = leaf ? List.of() : requireNonNull(counts.remove(diagram.left[vertex]));
            List<T> right = leaf ? List.of() : requireNonNull(counts.remove(diagram.right[vertex]));
            List<T> sums = new ArrayList<>(Collections.nCopies(level.nodes(), algebra.zero()));
            IntList literals = new IntList();
            for (int pair = 0; pair < level.pairs(); pair++) {
                diagram.budget.check();
                literals.clear();
                if (leaf) {
                    literals.add(2 * vertex + level.left()[pair]);
                }
                T product = algebra.conjoin(
                        literals,
                        0,
                        leaf ? List.of() : List.of(left.get(level.left()[pair]), right.get(level.right()[pair])));
                sums.set(level.owner()[pair], algebra.decide(Diagram.NONE, sums.get(level.owner()[pair]), product));
            }
            counts.put(vertex, sums);
        }
        return requireNonNull(counts.get(diagram.root())).get(0);
    }
}
