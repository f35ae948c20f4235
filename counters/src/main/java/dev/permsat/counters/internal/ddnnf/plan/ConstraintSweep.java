package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.core.internal.order.Hypergraph;
import dev.permsat.core.internal.order.SweepOrder;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A formula that consists mostly of Exactly-One constraints, and an order of low width for them.
 *
 * @param formula the formula
 * @param groups its constraints
 * @param order the constraints in the order in which they are to be satisfied
 */
public record ConstraintSweep(Formula formula, ExactlyOneGroups groups, int[] order) {
    /** Branching on constraints pays only if this fraction of the clauses belongs to Exactly-One constraints. */
    private static final double MIN_EXACTLY_ONE_SHARE = 0.9;

    /**
     * Up to this width a tree decomposition is preferred to the constraints: it is as fast, and its search is less
     * deep.
     */
    private static final int EASY_WIDTH = 10;

    /** Up to this many variables the depth does not matter, so the width is not even computed. */
    private static final int MANY_VARIABLES = 1000;

    /** What a search, and the dynamic program for an exact cover, spend on each state that the order allows for. */
    private static final double SEARCH_SECONDS = 2e-7;

    private static final double COVER_SECONDS = 1e-8;

    private static final double MAX_PLANNING_SECONDS = 2;

    /**
     * Finds and orders the constraints, if that suits the formula.
     *
     * @param counting whether only a count is wanted, which is often so quick that the order deserves less time
     */
    public static Optional<ConstraintSweep> of(Formula formula, boolean counting, Budget budget) {
        ExactlyOneGroups groups = ExactlyOneGroups.of(formula, budget);
        if (groups.share() < budget.limit(MIN_EXACTLY_ONE_SHARE)
                || (formula.variables() > budget.limit(MANY_VARIABLES)
                        && TreeDecomposition.of(formula, 0, budget).width() <= EASY_WIDTH)) {
            return Optional.empty();
        }
        return Optional.of(new ConstraintSweep(
                formula,
                groups,
                sweep(
                        Graph.ofCliques(groups.inputs().length, Graph.invert(formula.variables(), groups.inputs())),
                        counting && groups.share() == 1 && !formula.hasExistential() ? COVER_SECONDS : SEARCH_SECONDS,
                        budget)));
    }

    /** Returns the plan of a search that satisfies one constraint after another. */
    public Plan plan(Budget budget) {
        return ConstraintOrder.plan(formula, groups, order, budget);
    }

    /**
     * Returns a low-width order of the constraints, given the graph that joins those which share a variable. If that
     * graph is bipartite with equal sides, the models are taken to be perfect matchings. At any step the satisfied
     * constraints of the two sides then differ by a fixed number. That leaves far fewer than 2^width states, so the
     * order is optimised for this smaller number.
     */
    private static int[] sweep(Graph graph, double secondsPerState, Budget budget) {
        // Give each vertex two copies, and let each edge join opposite copies of its ends. The graph is bipartite
        // exactly if no vertex has its two copies connected.
        UnionFind copies = new UnionFind(2 * graph.size());
        for (int v = 0; v < graph.size(); v++) {
            for (int u : graph.neighbours()[v]) {
                copies.union(2 * v, 2 * u + 1);
            }
        }
        int[] side = copies.labels();
        int[] rows = IntStream.range(0, graph.size())
                .filter(v -> side[2 * v] < side[2 * v + 1])
                .toArray();
        int[] bySide = IntStream.concat(
                        Arrays.stream(rows),
                        IntStream.range(0, graph.size()).filter(v -> side[2 * v] >= side[2 * v + 1]))
                .toArray();
        int[] position = Graph.positions(bySide);
        Graph sorted = new Graph(Arrays.stream(bySide)
                .mapToObj(v -> Arrays.stream(graph.neighbours()[v])
                        .map(u -> position[u])
                        .toArray())
                .toArray(int[][]::new));
        boolean matchings = 2 * rows.length == graph.size()
                && IntStream.range(0, graph.size()).allMatch(v -> side[2 * v] != side[2 * v + 1]);
        Hypergraph hypergraph =
                matchings ? Hypergraph.ofPerfectMatchings(sorted, rows.length) : Hypergraph.ofVertices(sorted);
        return Arrays.stream(SweepOrder.search(hypergraph, secondsPerState, MAX_PLANNING_SECONDS, budget)
                        .items())
                .map(v -> bySide[v])
                .toArray();
    }
}
