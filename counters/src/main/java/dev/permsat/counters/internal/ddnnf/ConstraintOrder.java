package dev.permsat.counters.internal.ddnnf;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.core.internal.order.Nets;
import dev.permsat.core.internal.order.SweepOrder;
import java.util.Arrays;

/**
 * Settles Exactly-One constraints one after another, in a low-width order. What is left then depends only on which
 * later constraints are already met, so the cache holds at most 2^width components at each step. Dead ends are cached
 * like any other component, which refutes pigeonhole patterns far sooner than learnt clauses would.
 */
final class ConstraintOrder implements Branching {
    private static final double SECONDS_PER_STATE = 2e-7;
    private static final double MAX_PLANNING_SECONDS = 2;

    private final long[] rank;

    private ConstraintOrder(Formula formula, int[][] groupsOf, int[] order) {
        int[] position = Graph.positions(order);
        rank = new long[formula.variables()];
        for (int v = 0; v < rank.length; v++) {
            // Variables within one constraint are mostly its own workings; those shared with another come first.
            long first = Arrays.stream(groupsOf[v])
                    .map(group -> position[group])
                    .min()
                    .orElse(order.length);
            long last = Arrays.stream(groupsOf[v])
                    .map(group -> position[group])
                    .max()
                    .orElse(0);
            rank[v] =
                    (formula.isShown(v) ? 0 : 1L << 62) | first << 31 | (groupsOf[v].length > 1 ? last : order.length);
        }
    }

    static ConstraintOrder of(Formula formula, ExactlyOneGroups groups, Budget budget) {
        int[][] groupsOf = Graph.invert(formula.variables(), groups.inputs());
        Nets nets = Nets.ofVertices(Graph.ofCliques(groups.inputs().length, groupsOf));
        return new ConstraintOrder(
                formula,
                groupsOf,
                SweepOrder.search(nets, SECONDS_PER_STATE, MAX_PLANNING_SECONDS, budget)
                        .items());
    }

    @Override
    public int choose(Components components, int component, byte[] value) {
        int best = components.variable(component, 0);
        for (int k = 1; k < components.variableCount(component); k++) {
            int v = components.variable(component, k);
            best = rank[v] < rank[best] ? v : best;
        }
        return 2 * best;
    }

    @Override
    public boolean learns() {
        return false;
    }
}
