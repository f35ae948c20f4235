package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.counters.internal.ddnnf.search.Branching;
import dev.permsat.counters.internal.ddnnf.search.Components;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The branching heuristic of sharpSAT-TD (Korhonen and Järvisalo, CP 2021). A variable's score adds up its occurrences
 * in the component, its activity in recent conflicts (together VSADS; Sang, Beame and Kautz, SAT 2005), and its
 * nearness to the root of a tree decomposition. The narrower the decomposition, the more that last term weighs. Here
 * projection variables also get a bonus that puts them before all existential ones.
 */
public final class DecompositionScores implements Branching {
    private static final int DECAY_INTERVAL = 128;
    private static final double ACTIVITY_WEIGHT = 10;
    static final double MAX_STRUCTURE_WEIGHT = 1e7;
    private static final double PROJECTION_BONUS = 1e12;

    /** By variable, the part of the score that never changes. All threads share this array. */
    private final double[] structure;

    private final double[] activity;
    private final IntToDoubleFunction bonus = this::bonus;
    private double increment = 1;
    private double activityWeight;
    private long decisions;

    /**
     * Makes scores for a search whose variable {@code k} is the formula's variable {@code order[k]}.
     *
     * @param depth for each of the formula's variables, its depth in the decomposition
     * @param weight the score of a variable at the root
     */
    DecompositionScores(Formula formula, int[] depth, double weight, int[] order) {
        this(new double[order.length]);

        double deepest = 1 + Arrays.stream(depth).max().orElse(0);
        Arrays.setAll(
                structure,
                k -> weight * (1 - depth[order[k]] / deepest) + (formula.isProjected(order[k]) ? PROJECTION_BONUS : 0));
    }

    private DecompositionScores(double[] structure) {
        this.structure = structure;
        activity = new double[structure.length];
    }

    /** Returns the score of a variable at the root. It is exponential in the ratio of projection variables to width. */
    static double weight(Formula formula, TreeDecomposition decomposition) {
        double thinness = (double) decomposition.connected(formula::isProjected) / Math.max(1, decomposition.width());
        return Math.min(MAX_STRUCTURE_WEIGHT, Math.pow(10, thinness) / 3);
    }

    @Override
    public Branching fresh() {
        return new DecompositionScores(structure);
    }

    @Override
    public int choose(Components components, int component, Propagator propagator) {
        if (++decisions % DECAY_INTERVAL == 0) {
            decay();
        }
        activityWeight = ACTIVITY_WEIGHT / increment;
        return 2 * components.highestScoring(component, bonus) + 1;
    }

    private double bonus(int variable) {
        return structure[variable] + activityWeight * activity[variable];
    }

    @Override
    public boolean learns() {
        return true;
    }

    @Override
    public void bump(int variable) {
        activity[variable] += increment;
    }

    /** Doubles what later conflicts add, which has the effect of halving every activity, and is cheaper. */
    private void decay() {
        increment *= 2;
        if (increment > 1e100) {
            Arrays.setAll(activity, v -> activity[v] / increment);
            increment = 1;
        }
    }
}
