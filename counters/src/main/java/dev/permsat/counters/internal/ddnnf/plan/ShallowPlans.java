package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.search.TreeSizeAlgebra;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.math.BigInteger;

/**
 * Chooses the plan for a proof that is to be saved and checked by {@code cake_scpog}. That formally verified checker
 * traverses the circuit as a tree, once for each clause, so it is faster on a larger circuit that has fewer paths.
 * Elimination trees of low depth tend to give such circuits. Unit propagation makes the number of paths hard to
 * predict, so each plan is measured by running its search.
 */
public final class ShallowPlans {
    /**
     * The checker takes about a second for a tree of this size. The size that justifies another try starts here, and
     * doubles with each try.
     */
    private static final double SMALL = 100_000;

    /** The checker would take weeks for a tree of this size, so a plan must do better to replace the usual one. */
    private static final double HOPELESS = 1e11;

    private static final int TRIES = 8;
    private static final long TICKS = 150_000_000;
    private static final long ANNEALING = 100_000_000;

    /** Nothing is tried beyond this width, because an elimination tree is at least as deep as the treewidth. */
    private static final int WIDEST = 40;

    private ShallowPlans() {}

    /** Returns the usual plan, unless another is found whose circuit is quick to build and smaller as a tree. */
    public static Plan insteadOf(Plan usual, Formula formula, Budget budget) {
        double least = treeSize(usual, budget);
        double small = budget.limit("small proof tree", SMALL);
        if (least <= small || least == Double.POSITIVE_INFINITY) {
            return usual;
        }
        TreeDecomposition decomposition = TreeDecomposition.of(formula, ANNEALING, budget);
        Plan best = usual;
        least = Math.min(least, budget.limit("hopeless proof tree", HOPELESS));
        boolean narrow = decomposition.width() <= budget.limit("shallow width", WIDEST);
        long tries = narrow ? budget.limit("shallow tries", TRIES) : 0;
        for (int seed = 0; seed < tries && least > Math.scalb(small, seed); seed++) {
            int[] depths = decomposition.shallowDepths(seed, ANNEALING, budget);
            Plan other = Plan.byDepths(formula, depths, decomposition.localOrder());
            double size = treeSize(other, budget);
            if (size < least) {
                best = other;
                least = size;
            } else if (seed == 0) {
                break;
            }
        }
        return best;
    }

    /** Returns the size of a plan's circuit when unfolded into a tree, or infinity if the search takes too long. */
    private static double treeSize(Plan plan, Budget budget) {
        BigInteger size = plan.search(plan.branching(), formula -> new TreeSizeAlgebra(), budget)
                .work(budget.limit("proof tree ticks", TICKS));
        return size == null ? Double.POSITIVE_INFINITY : Math.min(Double.MAX_VALUE, size.doubleValue());
    }
}
