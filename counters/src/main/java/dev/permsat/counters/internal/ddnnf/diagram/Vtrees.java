package dev.permsat.counters.internal.ddnnf.diagram;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.order.Elimination;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Scopes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes first vtrees for a formula from tree decompositions (Samer and Szeider, Journal of Discrete Algorithms, 2010,
 * define the graphs). The clauses over one maximal set of variables, such as those of a gate, count as one
 * <i>constraint</i>.
 */
final class Vtrees {
    private static final long MIN_FILL_STEPS = 50_000_000;
    private static final long ANNEALING_STEPS = 50_000_000;

    /** A step of decomposing takes about this share of a tick. */
    private static final double TICKS_PER_STEP = 0.1;

    /** A diagram that is still the constant true, and the width of the decomposition behind its vtree. */
    record Start(Diagram diagram, int width) {}

    private final int variables;
    private final int[][] constraints;
    private final int[][] constraintsOf;
    private final Budget budget;

    Vtrees(Formula formula, Budget budget) {
        this.budget = budget;
        variables = formula.variables();
        constraints = Scopes.of(formula).variables();
        constraintsOf = Graph.invert(variables, constraints);
    }

    /** Returns a bound on the steps that it takes to set up the graphs. */
    static double setupSteps(Formula formula) {
        long[] degrees = new long[formula.variables()];
        Stream.of(formula.clauses()).flatMapToInt(Arrays::stream).forEach(literal -> degrees[literal >> 1]++);
        return Arrays.stream(degrees)
                .mapToDouble(degree -> 200 + (double) degree * degree)
                .sum();
    }

    /** Eliminates the constraints of the dual graph, each of which joins the trees that hold its variables. */
    Start byDualGraph() {
        Diagram diagram = new Diagram(variables, budget);
        Elimination elimination = eliminate(constraints.length, constraintsOf, diagram);
        int[] tree = IntStream.range(0, variables).toArray();
        for (int constraint : elimination.order()) {
            int joined = Diagram.NONE;
            for (int v : constraints[constraint]) {
                tree[v] = rootOf(tree[v], diagram);
                joined = tree[v] == joined ? joined : diagram.join(tree[v], joined);
            }
        }
        return finished(diagram, elimination);
    }

    /** Follows the elimination tree of the incidence graph, with each variable at the first of its constraints. */
    Start byIncidenceGraph() {
        Diagram diagram = new Diagram(variables, budget);
        int[][] edges = IntStream.range(0, constraints.length)
                .boxed()
                .flatMap(c -> Arrays.stream(constraints[c]).mapToObj(v -> new int[] {c, constraints.length + v}))
                .toArray(int[][]::new);
        Elimination elimination = eliminate(constraints.length + variables, edges, diagram);
        int[] parents = elimination.parents();
        int[] tree = new int[parents.length];
        Arrays.fill(tree, Diagram.NONE);
        BitSet placed = new BitSet();
        for (int vertex : elimination.order()) {
            for (int v : vertex < constraints.length ? constraints[vertex] : new int[0]) {
                tree[vertex] = placed.get(v) ? tree[vertex] : diagram.join(v, tree[vertex]);
                placed.set(v);
            }
            if (tree[vertex] != Diagram.NONE && parents[vertex] >= 0) {
                tree[parents[vertex]] = diagram.join(tree[vertex], tree[parents[vertex]]);
            }
        }
        return finished(diagram, elimination);
    }

    private Elimination eliminate(int vertices, int[][] cliques, Diagram diagram) {
        Elimination greedy = Elimination.minFill(Graph.ofCliques(vertices, cliques), 0, MIN_FILL_STEPS, budget);
        long annealing = (long) Math.min(ANNEALING_STEPS, 10 * greedy.cost());
        diagram.ticks += (long) (TICKS_PER_STEP * (Math.min(greedy.work(), MIN_FILL_STEPS) + annealing));
        return greedy.annealed(cliques, annealing, budget);
    }

    private static int rootOf(int vertex, Diagram diagram) {
        int root = vertex;
        while (diagram.parent[root] != Diagram.NONE) {
            root = diagram.parent[root];
            diagram.ticks++;
        }
        return root;
    }

    /** Joins the trees that are left. */
    private static Start finished(Diagram diagram, Elimination elimination) {
        int joined = Diagram.NONE;
        for (int root : diagram.roots()) {
            joined = diagram.join(root, joined);
        }
        return new Start(diagram, elimination.width());
    }
}
