package dev.permsat.rysersadd.internal.diagram;

import java.math.BigInteger;

/**
 * The operations that RysersADD needs. A diagram is a function from Boolean variables, named by their level, to
 * integers; level 0 is on top. Operations that return a diagram use up their operands.
 *
 * @param <D> a handle that keeps a diagram alive
 */
public interface Diagrams<D> {
    D constant(BigInteger value);

    /** Returns the function of one variable that is {@code low} where it is false and {@code high} where it is true. */
    D variable(int level, BigInteger low, BigInteger high);

    D add(D first, D second);

    D multiply(D first, D second);

    /** Sums a product over both values of some variables. One on which the product does not depend doubles it. */
    D sumOutProduct(D first, D second, int[] levels);

    /** Uses up a constant diagram, and returns its value. */
    BigInteger value(D diagram);
}
