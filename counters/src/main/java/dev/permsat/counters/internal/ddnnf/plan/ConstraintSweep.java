package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.core.internal.order.Hypergraph;
import dev.permsat.core.internal.order.SweepOrder;
import dev.permsat.counters.internal.ddnnf.search.TreeSizeAlgebra;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A formula that consists mostly of Exactly-One constraints, and an order of low width for them.
 *
 * @param formula the formula
 * @param groups its constraints
 * @param order the constraints in the order in which they are to be satisfied
 * @param easy whether a search in this order is known to be short, however wide the order is
 */
public record ConstraintSweep(Formula formula, ExactlyOneGroups groups, int[] order, boolean easy) {
    /** What the order is wanted for. */
    public enum Goal {
        /** A count, which is often so quick that the order deserves less time. */
        COUNT,
        /** A search whose trace is thrown away. */
        SEARCH,
        /** A circuit or a proof. The samples of a seed depend on its order, which must stay that of earlier releases. */
        CIRCUIT
    }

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
     * The width only bounds the states, of which propagation may leave very few. So if the greedy order is expected to
     * take so many seconds, a search tries it before it is annealed. The trial gets so many ticks for each of those
     * seconds, up to the most that the annealing heeds, which makes it about a tenth as long as the annealing.
     */
    private static final double TRIAL_FROM_SECONDS = 3;

    private static final double TRIAL_TICKS_PER_SECOND = 200_000;
    private static final double TRIAL_UP_TO_SECONDS = 20;

    /** The cost model for orders of the constraints, whose item {@code k} is the constraint {@code constraints[k]}. */
    private record Model(Hypergraph hypergraph, int[] constraints) {
        int[] constraintsIn(SweepOrder order) {
            return Arrays.stream(order.items()).map(item -> constraints[item]).toArray();
        }
    }

    /** Finds and orders the constraints, if that suits the formula. */
    public static Optional<ConstraintSweep> of(Formula formula, Goal goal, Budget budget) {
        if (!Switch.EXACTLY_ONE.isOn(budget)) {
            return Optional.empty();
        }
        ExactlyOneGroups groups = ExactlyOneGroups.of(formula, budget);
        if (groups.share() < budget.limit("exactly-one share", MIN_EXACTLY_ONE_SHARE)
                || (formula.variables() > budget.limit("width test variables", MANY_VARIABLES)
                        && TreeDecomposition.of(formula, 0, budget).width() <= EASY_WIDTH)) {
            return Optional.empty();
        }
        Model model =
                model(Graph.ofCliques(groups.inputs().length, Graph.invert(formula.variables(), groups.inputs())));
        double secondsPerState =
                goal == Goal.COUNT && groups.share() == 1 && !formula.hasExistential() ? COVER_SECONDS : SEARCH_SECONDS;
        if (goal != Goal.CIRCUIT) {
            SweepOrder greedy = SweepOrder.greedy(model.hypergraph, budget);
            ConstraintSweep trial = new ConstraintSweep(formula, groups, model.constraintsIn(greedy), true);
            if (trial.beatsAnnealing(greedy.cost() * secondsPerState, budget)) {
                return Optional.of(trial);
            }
        }
        SweepOrder annealed = SweepOrder.search(model.hypergraph, secondsPerState, MAX_PLANNING_SECONDS, budget);
        return Optional.of(new ConstraintSweep(formula, groups, model.constraintsIn(annealed), false));
    }

    /** Returns the plan of a search that satisfies one constraint after another. */
    public Plan plan(Budget budget) {
        return ConstraintOrder.plan(formula, groups, order, budget);
    }

    /** Returns whether a trial is worth its time, and its search ends. */
    private boolean beatsAnnealing(double expectedSeconds, Budget budget) {
        if (expectedSeconds < budget.limit("trial threshold", TRIAL_FROM_SECONDS)) {
            return false;
        }
        double ticks = budget.limit("trial ticks", TRIAL_TICKS_PER_SECOND)
                * (1 + Math.min(expectedSeconds, TRIAL_UP_TO_SECONDS));
        try {
            Plan plan = plan(budget);
            return plan.search(plan.branching(), own -> new TreeSizeAlgebra(), budget)
                            .work((long) ticks)
                    != null;
        } catch (LimitException outOfMemory) {
            budget.check();
            return false;
        }
    }

    /**
     * Returns the cost model for the constraints, given the graph that joins those which share a variable. If that
     * graph is bipartite with equal sides, the models are taken to be perfect matchings. At any step the satisfied
     * constraints of the two sides then differ by a fixed number. That leaves far fewer than 2^width states, so the
     * order is optimised for this smaller number.
     */
    private static Model model(Graph graph) {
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
        return new Model(
                matchings ? Hypergraph.ofPerfectMatchings(sorted, rows.length) : Hypergraph.ofVertices(sorted), bySide);
    }
}
