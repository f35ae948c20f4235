package dev.permsat.counters.internal.ddnnf.search;

import org.jspecify.annotations.Nullable;

/**
 * One level of the explicit stack of a {@link Dpll}: a component, the decision on it, and the state of the branch
 * that is under way. Frames are reused.
 *
 * @param <T> the value of a branch
 */
final class Frame<T> {
    /** Stands for the decision of the root frame, which decides nothing. */
    static final int ROOT = -1;

    /** The component's offset on the stack of {@link Components}. */
    int component;

    /** The residual formula that this frame solves if the search has gone on without splitting, or else NONE. */
    int residual;

    /** The literal that the current branch has decided. */
    int decision;

    /** Whether the frame's value is to be cached. */
    boolean cached;

    /** A literal that this branch is to decide next without splitting, or NONE. */
    int followUp;

    /** The residual formula under which the result of the follow-up is cached, or NONE if it is not cached. */
    int nextResidual;

    /** The value of the first branch, once that is finished. */
    @Nullable
    T firstBranch;

    /** The second branch, if it has been offered to other workers. */
    @Nullable
    StealableBranch<T> secondBranch;

    /** Whether the first branch is finished, and the second is in a thief's hands. */
    boolean waiting;

    /** The other worker's branch that this frame solves, if it is the first frame of one. */
    @Nullable
    StealableBranch<T> stolen;

    /** Whether the current branch is known to have no model. */
    boolean zero;

    /** Whether the rest of the formula, outside the component, is known to be satisfiable. */
    boolean outsideSatisfiable;

    /** Whether the SAT oracle has found a model of the whole formula in the current branch. */
    boolean satisfiable;

    // The decision level and the heights of the search's stacks, which are restored when a branch ends.
    int level;
    int residualsTop;
    int componentsTop;
    int pendingBase;
    int literalsBase;
    int valuesBase;
}
