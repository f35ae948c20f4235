package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.order.Elimination;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A tree decomposition of a formula's primal graph, in which two variables are adjacent if they share a clause. It
 * comes from a min-fill elimination order, improved by simulated annealing. Bag {@code v} holds vertex {@code v} and
 * the neighbours that it had when it was eliminated. If the effort runs out, the remaining vertices form one bag, the
 * <i>core</i>.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
public final class TreeDecomposition {
    /**
     * A longer clause gets a vertex of its own that is joined to its variables, because a clique would be too large.
     */
    private static final int LONG_CLAUSE = 100;

    private static final long MIN_FILL_STEPS = 25_000_000;

    /** From this width on, annealing is skipped: even a somewhat narrower decomposition would not help the search. */
    private static final int HOPELESS = 150;

    private final int variables;
    private final Graph graph;
    private final BitSet connected = new BitSet();
    private final Elimination elimination;

    private TreeDecomposition(int variables, Graph graph, Elimination elimination) {
        this.variables = variables;
        this.graph = graph;
        this.elimination = elimination;
        IntStream.range(0, graph.size())
                .filter(v -> graph.neighbours()[v].length > 0)
                .forEach(connected::set);
    }

    /**
     * Decomposes a formula. Annealing takes at most so many steps, and no more than the search is predicted to take.
     */
    static TreeDecomposition of(Formula formula, long annealing, Budget budget) {
        List<int[]> cliques = new ArrayList<>();
        int vertices = formula.variables();
        long longClause = budget.limit("clique size", LONG_CLAUSE);
        for (int[] clause : formula.clauses()) {
            if (clause.length <= longClause) {
                cliques.add(Formula.variablesOf(clause));
            } else {
                int hub = vertices++;
                Arrays.stream(clause).forEach(literal -> cliques.add(new int[] {hub, literal >> 1}));
            }
        }
        int[][] groups = cliques.toArray(new int[0][]);
        Graph graph = Graph.ofCliques(vertices, groups);
        Elimination best =
                Elimination.minFill(graph, 0, MIN_FILL_STEPS + Math.min(annealing, 6 * MIN_FILL_STEPS), budget);
        if (annealing > 0 && best.width() < budget.limit("hopeless width", HOPELESS) && Switch.ANNEALING.isOn(budget)) {
            best = best.annealed(groups, (long) Math.min((double) annealing, 10 * best.cost()), budget);
        }
        return new TreeDecomposition(formula.variables(), graph, best);
    }

    /** Returns the trivial decomposition with one bag, which takes no time to find and favours no variable. */
    static TreeDecomposition flat(Formula formula) {
        int size = formula.variables();
        Elimination oneBag = new Elimination(IntStream.range(0, size).toArray(), new int[size][0], size);
        return new TreeDecomposition(size, new Graph(new int[0][]), oneBag);
    }

    public int width() {
        return elimination.width();
    }

    /** Returns an estimate of the most components that a search along this decomposition can meet. */
    double cost() {
        return elimination.cost();
    }

    /** Returns how many variables satisfy a predicate and share a clause with another variable. */
    long connected(IntPredicate some) {
        return connected.stream().filter(v -> v < variables && some.test(v)).count();
    }

    /**
     * Returns for each variable the least depth of a bag that holds it, with the tree rooted at a centroid. For a long,
     * thin tree the depths are those of its centroid decomposition. A search that walked along such a tree would scan
     * the whole remaining formula at every step, in quadratic time.
     */
    int[] depths() {
        return Arrays.copyOf(depths(Math.scalb(8.0, width()) < connected.cardinality()), variables);
    }

    /** Returns each variable's depth in an elimination tree of low depth, annealed from the centroid decomposition. */
    int[] shallowDepths(long seed, long annealing, Budget budget) {
        int[] halved = depths(true);
        int[] order = Arrays.stream(elimination.order())
                .boxed()
                .sorted(Comparator.comparingInt(v -> -halved[v]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Arrays.copyOf(Elimination.shallowDepths(graph, order, seed, annealing, budget), variables);
    }

    private int[] depths(boolean halving) {
        int[][] tree = tree();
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
        return depth;
    }

    /** Returns the variables with those of each subtree side by side, so that a component's bit set spans few words. */
    int[] localOrder() {
        int[][] tree = tree();
        IntList order = new IntList();
        IntList stack = new IntList();
        BitSet met = new BitSet();
        stack.addAll(elimination.order());
        while (!stack.isEmpty()) {
            int v = stack.pop();
            if (!met.get(v)) {
                met.set(v);
                order.add(v);
                stack.addAll(tree[v]);
            }
        }
        return IntStream.range(0, order.size())
                .map(k -> order.get(order.size() - 1 - k))
                .filter(v -> v < variables)
                .toArray();
    }

    /** Returns the tree as adjacency lists. A bag's parent is the bag of the member that was eliminated next. */
    private int[][] tree() {
        int[] order = elimination.order();
        int[] position = Graph.positions(order);
        int firstOfCore = order.length - elimination.core();
        List<int[]> edges = new ArrayList<>();
        int[] parents = elimination.parents();
        for (int v : order) {
            if (parents[v] >= 0) {
                edges.add(new int[] {v, order[Math.min(position[parents[v]], firstOfCore)]});
            }
        }
        return Graph.ofCliques(order.length, edges.toArray(new int[0][])).neighbours();
    }
}
