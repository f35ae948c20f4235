package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.internal.base.IntList;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operations by which a {@link Search} combines its results. The trace of an exhaustive DPLL search is a
 * decision-DNNF (Huang and Darwiche, JAIR 2007), and an algebra evaluates that trace as it goes by: to a count, a
 * circuit or a proof.
 *
 * @param <T> the value of a branch or a component
 */
public interface Algebra<T> {
    /** Returns the value of a formula without models. */
    T zero();

    boolean isZero(T value);

    /**
     * Returns the value of a branch: the conjunction of its literals and components, no two of which share a variable.
     *
     * @param literals holds, from the index {@code from} on, the branch's true literals, and {@code ~v} for each
     *     variable {@code v} that is free to take either value
     * @param parts the values of the components
     */
    T conjoin(IntList literals, int from, List<T> parts);

    /** Returns the value of a branch without models. Its last part is zero; if it has no parts, it met a conflict. */
    default T fail(List<T> parts) {
        return zero();
    }

    /**
     * Returns the disjunction of the two branches on a variable, whose values already include the decided literals. If
     * the variable is existential, the first branch is zero, since otherwise the second is not searched. An algebra of
     * numbers ignores the variable.
     */
    T decide(int variable, T first, T second);

    /**
     * Returns the value of a component that is a single clause with these unassigned literals, or null to search it.
     */
    @Nullable
    T clause(Components components, int component, int[] literals);

    /** Returns whether each value needs a proof. The search then uses neither the SAT oracle nor pure literals. */
    default boolean proves() {
        return false;
    }

    /**
     * Returns whether the learnt clause with this id may propagate or cause a conflict now.
     *
     * @param sound whether the search knows that learnt clauses cannot remove models of the current component
     */
    default boolean admits(int id, boolean sound) {
        return sound;
    }

    /**
     * Returns an algebra for another thread, with interchangeable values, or null if the search must stay on one
     * thread.
     */
    default @Nullable Algebra<T> fork() {
        return null;
    }

    /**
     * Is called before the search branches on a component.
     *
     * @param whole false if the search has a residual formula of the component, and not a component fresh from a split
     * @param cached whether the value is going to be cached
     */
    default void enter(Components components, int component, boolean whole, boolean cached) {}

    /** Is called with the id of each learnt clause, while its conflict is still on the trail. */
    default void learnt(int id) {}

    /** Turns a value into the number that the cache stores, which {@link #unpack} turns back. */
    BigInteger pack(T value);

    T unpack(BigInteger number);

    /** Returns the memory that the algebra holds, such as a circuit. Values in the cache are not included. */
    default long bytes() {
        return 0;
    }
}
