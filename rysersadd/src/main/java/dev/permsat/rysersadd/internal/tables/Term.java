package dev.permsat.rysersadd.internal.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A function of Boolean variables, as an expression that is yet to be worked out. */
sealed interface Term {
    /**
     * A constant plus a multiple of each of some variables.
     *
     * @param constant its value where all are false
     * @param coefficients by variable
     */
    record Linear(BigInteger constant, Map<Integer, BigInteger> coefficients) implements Term {}

    /**
     * A product.
     *
     * @param linear factors
     * @param sums the other factors
     */
    record Product(List<Linear> linear, List<Sum> sums) implements Term {}

    /** A product summed over some variables. It alone becomes a table. */
    final class Sum implements Term {
        /** Its place among all sums, which is after those that it has for factors. */
        final int number;

        final Product product;
        final int[] summed;

        /** Those that it still depends on, ascending. */
        final int[] variables;

        Sum(int number, Product product, int[] summed) {
            this.number = number;
            this.product = product;
            this.summed = summed;
            Set<Integer> all = new TreeSet<>();
            product.linear.forEach(factor -> all.addAll(factor.coefficients.keySet()));
            product.sums.forEach(factor -> Arrays.stream(factor.variables).forEach(all::add));
            Arrays.stream(summed).forEach(all::remove);
            variables = all.stream().mapToInt(Integer::intValue).toArray();
        }
    }
}
