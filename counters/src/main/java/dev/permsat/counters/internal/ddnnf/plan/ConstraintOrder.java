package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.counters.internal.ddnnf.search.Branching;
import dev.permsat.counters.internal.ddnnf.search.Components;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A branching heuristic that satisfies Exactly-One constraints one after another, in an order of low width (a
 * <i>sweep</i>). The formula's variables are numbered in the order in which they are to be decided.
 *
 * <p>After each constraint, the residual formula depends only on which of the later constraints are already satisfied.
 * The cache therefore holds at most 2^width entries per step, like dynamic programming over a path decomposition.
 * Unsatisfiable residual formulas are cached too, which refutes pigeonhole patterns far sooner than clause learning
 * would.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 *
 * @param turn for each projection variable, the position in the sweep of its first constraint; -1 for an existential
 *     variable, or one that is in no constraint
 * @param pure whether every clause belongs to a constraint. The bound on the cache then holds without splitting into
 *     components or learning clauses, so both are skipped.
 * @param otherwise the heuristic for components in which no variable has a turn
 */
record ConstraintOrder(int[] turn, boolean pure, Branching otherwise) implements Branching {

    /** Returns the plan that sweeps a formula's constraints in an order. */
    static Plan plan(Formula original, ExactlyOneGroups groups, int[] order, Budget budget) {
        int[][] groupsOf = Graph.invert(original.variables(), groups.inputs());
        boolean pure = groups.share() == 1;
        int[] position = Graph.positions(order);
        // For each variable, the position in the sweep of its first constraint, and its key for sorting.
        int[] first = new int[original.variables()];
        long[] rank = new long[first.length];
        for (int v = 0; v < rank.length; v++) {
            first[v] = order.length;
            int last = 0;
            for (int group : groupsOf[v]) {
                first[v] = Math.min(first[v], position[group]);
                last = Math.max(last, position[group]);
            }
            // Existential variables come last. The others are sorted by their first constraint. Within a constraint,
            // those shared with another come first, since the rest are mostly auxiliary variables of the encoding.
            rank[v] = (original.isProjected(v) ? 0 : 1L << 62)
                    | (long) first[v] << 31
                    | (groupsOf[v].length > 1 ? last : order.length);
        }
        int[] variables = IntStream.range(0, rank.length)
                .boxed()
                .sorted(Comparator.comparingLong(v -> rank[v]))
                .mapToInt(Integer::intValue)
                .toArray();
        Formula formula = original.renumbered(variables);
        int[] turn = Arrays.stream(variables)
                .map(v -> groupsOf[v].length > 0 && original.isProjected(v) ? first[v] : -1)
                .toArray();
        TreeDecomposition rest = pure ? TreeDecomposition.flat(formula) : TreeDecomposition.of(formula, 0, budget);
        int[] unchanged = IntStream.range(0, variables.length).toArray();
        Branching otherwise =
                new DecompositionScores(formula, rest.depths(), DecompositionScores.weight(formula, rest), unchanged);
        Branching branching = new ConstraintOrder(turn, pure, otherwise);
        return new Plan(formula, branching, Optional.empty(), v -> variables[v], Double.POSITIVE_INFINITY);
    }

    @Override
    public Branching fresh() {
        return new ConstraintOrder(turn, pure, otherwise.fresh());
    }

    @Override
    public int choose(Components components, int component, Propagator propagator) {
        int first = components.firstVariable(component);
        return turn[first] >= 0 ? 2 * first : otherwise.choose(components, component, propagator);
    }

    @Override
    public int followUp(int decided, Propagator propagator) {
        for (int v = decided + 1; turn[decided] >= 0 && v < turn.length && turn[v] == turn[decided]; v++) {
            if (propagator.value(2 * v) == 0) {
                return 2 * v;
            }
        }
        return NONE;
    }

    @Override
    public boolean splitsAfter(int decided) {
        return !pure || turn[decided] < 0;
    }

    @Override
    public boolean learns() {
        return !pure;
    }

    @Override
    public void bump(int variable) {
        otherwise.bump(variable);
    }
}
