package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.order.Elimination;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A tree decomposition of the graph of variables that share a clause. Bag {@code v} is where {@code v} was eliminated. */
public final class Decomposition {
    /** A longer clause gets a vertex of its own, joined to its variables, in place of a quadratic clique. */
    private static final int LONG_CLAUSE = 100;

    private static final long EFFORT = 200_000_000;
    private static final int MAX_TRIES = 24;

    private final int variables;
    private final int connected;
    private final Elimination elimination;

    private Decomposition(int variables, int connected, Elimination elimination) {
        this.variables = variables;
        this.connected = connected;
        this.elimination = elimination;
    }

    public static Decomposition of(Formula formula, Budget budget) {
        List<int[]> cliques = new ArrayList<>();
        int vertices = formula.variables();
        for (int[] clause : formula.clauses()) {
            if (clause.length <= LONG_CLAUSE) {
                cliques.add(Formula.variablesOf(clause));
            } else {
                int hub = vertices++;
                Arrays.stream(clause).forEach(literal -> cliques.add(new int[] {hub, literal >> 1}));
            }
        }
        Graph graph = Graph.ofCliques(vertices, cliques.toArray(new int[0][]));
        Elimination best = Elimination.minFill(graph, 0, EFFORT, budget);
        // Other tie-breaks often find a narrower one, which pays when the search would be long.
        double work = best.work();
        for (int seed = 1;
                seed < MAX_TRIES && best.core() == 0 && seed * work < Math.min(EFFORT / 4.0, best.cost());
                seed++) {
            Elimination other = Elimination.minFill(graph, seed, EFFORT, budget);
            best = other.cost() < best.cost() ? other : best;
        }
        return new Decomposition(
                formula.variables(),
                (int) Arrays.stream(graph.neighbours())
                        .filter(around -> around.length > 0)
                        .count(),
                best);
    }

    /** Returns the decomposition with one bag, which costs nothing and favours no variable. */
    static Decomposition flat(Formula formula) {
        int size = formula.variables();
        return new Decomposition(
                size, size, new Elimination(IntStream.range(0, size).toArray(), new int[size][0], size));
    }

    public int width() {
        return elimination.width();
    }

    /** Returns how many times the width goes into the number of variables. */
    double thinness() {
        return (double) connected / Math.max(1, width());
    }

    /**
     * Returns for each variable the depth of the highest bag that holds it. The root is a centroid. A long, thin tree
     * is halved again and again, because walking it from one end would scan the rest at every step.
     */
    int[] depths() {
        int[][] tree = tree();
        boolean halving = Math.scalb(8.0, width()) < connected;
        int[] bagDepth = Centroids.depths(tree, halving);
        int[] depth = bagDepth.clone();
        int firstOfCore = tree.length - elimination.core();
        for (int at = 0; at < tree.length; at++) {
            int v = elimination.order()[at];
            if (at >= firstOfCore) {
                depth[v] = 0;
            }
            for (int member : elimination.bags()[v]) {
                depth[member] = Math.min(depth[member], bagDepth[v]);
            }
        }
        return Arrays.copyOf(depth, variables);
    }

    /** A bag's parent is that of the member eliminated next. */
    private int[][] tree() {
        int[] order = elimination.order();
        int[] position = Graph.positions(order);
        int firstOfCore = order.length - elimination.core();
        List<int[]> edges = new ArrayList<>();
        for (int v : order) {
            Arrays.stream(elimination.bags()[v])
                    .map(member -> position[member])
                    .min()
                    .ifPresent(next -> edges.add(new int[] {v, order[Math.min(next, firstOfCore)]}));
        }
        return Graph.ofCliques(order.length, edges.toArray(new int[0][])).neighbours();
    }
}
