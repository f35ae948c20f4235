package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.internal.IntList;
import java.math.BigInteger;
import java.util.List;

/**
 * What the search makes of its trace: a count, or a circuit. Only shown variables are passed in.
 *
 * @param <T> the value of a sub-formula
 */
public interface Algebra<T> {
    T zero();

    boolean isZero(T value);

    /** Conjoins true literals, free variables (complemented) and the values of parts; no two share a variable. */
    T conjoin(IntList literals, int from, List<T> parts);

    /** Joins the two branches on a variable, each of which has its literal already. */
    T decide(int variable, T first, T second);

    /** Returns the value of a lone clause. */
    T clause(int[] literals);

    /** Turns a value into the number that the cache stores. */
    BigInteger pack(T value);

    T unpack(BigInteger number);

    /** Returns the memory held apart from the values themselves. */
    long bytes();
}
