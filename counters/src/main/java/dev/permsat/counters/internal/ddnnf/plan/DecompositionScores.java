package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.counters.internal.ddnnf.search.Branching;
import dev.permsat.counters.internal.ddnnf.search.Components;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Arrays;

/**
 * Scores each variable by its open clauses, its recent conflicts and its nearness to the root of a tree decomposition,
 * after Korhonen and Järvisalo (CP 2021). The narrower the decomposition, the more it counts.
 */
public final class DecompositionScores implements Branching {
    private static final int DECAY_INTERVAL = 128;
    private static final double ACTIVITY_WEIGHT = 10;
    private static final double MAX_STRUCTURE_WEIGHT = 1e7;
    private static final double SHOWN = 1e12;

    private final double[] structure;
    private final double[] activity;
    private final int[] occurrences;
    private double increment = 1;
    private long decisions;

    public DecompositionScores(Formula formula, Decomposition decomposition) {
        int variables = formula.variables();
        int[] depth = decomposition.depths();
        double deepest = 1 + Arrays.stream(depth).max().orElse(0);
        double weight = Math.min(MAX_STRUCTURE_WEIGHT, 100 * Math.exp(decomposition.thinness()) / variables);
        structure = new double[variables];
        Arrays.setAll(structure, v -> weight * (1 - depth[v] / deepest) + (formula.isShown(v) ? SHOWN : 0));
        activity = new double[variables];
        occurrences = new int[2 * variables];
    }

    @Override
    public int choose(Components components, int component, byte[] value) {
        if (++decisions % DECAY_INTERVAL == 0) {
            decay();
        }
        for (int k = 0; k < components.variableCount(component); k++) {
            int v = components.variable(component, k);
            occurrences[2 * v] = 0;
            occurrences[2 * v + 1] = 0;
        }
        for (int k = 0; k < components.clauseCount(component); k++) {
            for (int literal : components.clause(component, k)) {
                occurrences[literal]++;
            }
        }
        int best = -1;
        double bestScore = -1;
        double activityWeight = ACTIVITY_WEIGHT / increment;
        for (int k = 0; k < components.variableCount(component); k++) {
            int v = components.variable(component, k);
            int open = occurrences[2 * v] + occurrences[2 * v + 1];
            for (int partner : components.partners(v)) {
                open += 1 - (value[2 * partner] & 1);
            }
            double score = structure[v] + open + activityWeight * activity[v];
            if (score > bestScore) {
                bestScore = score;
                best = v;
            }
        }
        return occurrences[2 * best] > occurrences[2 * best + 1] ? 2 * best : 2 * best + 1;
    }

    @Override
    public boolean learns() {
        return true;
    }

    @Override
    public void bump(int variable) {
        activity[variable] += increment;
    }

    /** Doubling what a later conflict adds is the same as halving every activity, and cheaper. */
    private void decay() {
        increment *= 2;
        if (increment > 1e100) {
            Arrays.setAll(activity, v -> activity[v] / increment);
            increment = 1;
        }
    }
}
