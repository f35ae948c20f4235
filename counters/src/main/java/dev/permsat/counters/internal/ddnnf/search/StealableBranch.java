package dev.permsat.counters.internal.ddnnf.search;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A task for work stealing: the second branch of a decision, which any worker may claim while its owner is busy
 * with the first. It holds copies of all that another worker needs to solve the branch.
 *
 * @param <T> the value of a branch
 */
final class StealableBranch<T> {
    /** The stolen branch that the owner was solving when it offered this one, if any. */
    final @Nullable StealableBranch<T> parent;

    /** The literals that were assigned before the decision. */
    final int[] trail;

    /** The component, as {@link Components#copy} returns it. */
    final long[] component;

    /** The literal to decide. */
    final int literal;

    /** Whether the rest of the formula, outside the component, is known to be satisfiable. */
    final boolean outsideSatisfiable;

    /** The last model of the owner's SAT solver, if it has one. */
    final int @Nullable [] model;

    /** The result, which the thief sets when it has finished. */
    volatile @Nullable T value;

    private final AtomicBoolean claimed = new AtomicBoolean();

    StealableBranch(
            @Nullable StealableBranch<T> parent,
            int[] trail,
            long[] component,
            int literal,
            boolean outsideSatisfiable,
            int @Nullable [] model) {
        this.parent = parent;
        this.trail = trail;
        this.component = component;
        this.literal = literal;
        this.outsideSatisfiable = outsideSatisfiable;
        this.model = model;
    }

    boolean isClaimed() {
        return claimed.get();
    }

    /** Tries to take the branch, and returns true for only one caller. The owner has to claim it too. */
    boolean claim() {
        return !claimed.get() && claimed.compareAndSet(false, true);
    }

    /** Returns whether this branch lies within another. Null stands for the whole search, within which all lie. */
    boolean isWithin(@Nullable StealableBranch<T> other) {
        StealableBranch<T> above = parent;
        while (above != null && above != other) {
            above = above.parent;
        }
        return above == other;
    }
}
