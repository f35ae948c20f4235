package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;

/**
 * A way to say in clauses that exactly one of some variables is true. To add your own, put a public class that
 * implements this on the class path, and name it in {@code META-INF/services/dev.permsat.encoders.Encoding}.
 */
public interface Encoding {
    /** Returns the name by which the command line knows this encoding. */
    String name();

    /**
     * Returns a formula with exactly {@code inputs} models, one for each of the variables 1 to {@code inputs} being the
     * only true one among them. Any further variables are auxiliary, and the inputs must determine them.
     *
     * @param inputs at least 2
     */
    Cnf exactlyOne(int inputs, Budget budget);

    /** Returns the constraint as its source builds it, where the inputs may leave auxiliary variables free. */
    default Cnf unrepaired(int inputs, Budget budget) {
        return exactlyOne(inputs, budget);
    }
}
