package dev.permsat.counters.internal.ddnnf.plan;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.search.Branching;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * How to search a formula.
 *
 * @param formula as the search is to see it
 * @param branching on that
 * @param original for each of its variables, its number before planning
 */
public record Plan(Formula formula, Branching branching, IntUnaryOperator original) {
    /** Constraint-level branching needs nearly every clause to belong to an Exactly-One constraint. */
    private static final double MIN_EXACTLY_ONE_SHARE = 0.9;

    /** Up to this width a tree decomposition is quick whatever the formula, and unlike a sweep it can be shallow. */
    private static final int EASY_WIDTH = 10;

    /** Returns the plan that settles one Exactly-One constraint after another, if that suits the formula. */
    public static Optional<Plan> byConstraints(Formula formula, Budget budget) {
        ExactlyOneGroups groups = ExactlyOneGroups.of(formula, budget);
        if (groups.share() < MIN_EXACTLY_ONE_SHARE
                || (formula.variables() > 1000
                        && Decomposition.of(formula, budget).width() <= EASY_WIDTH)) {
            return Optional.empty();
        }
        ConstraintOrder order = ConstraintOrder.of(formula, groups, budget);
        return Optional.of(new Plan(order.formula, order, v -> order.original[v]));
    }

    public static Plan byDecomposition(Formula formula, Budget budget) {
        return new Plan(formula, new DecompositionScores(formula, Decomposition.of(formula, budget)), v -> v);
    }
}
