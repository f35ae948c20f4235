package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Translates between a weighted problem and a formula whose literal weights are scaled to integers. A variable whose
 * two literals weigh the same becomes unweighted, and its weight a constant factor, so that preprocessing may eliminate
 * it.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 *
 * @param <T> the type of the scaled weights
 */
public final class WeightScaling<T> {
    private final IntegerWeights<T> weights;
    private final Cnf cnf;
    private final BitSet used;

    /** Takes a problem, and the DIMACS variables that occur in its clauses. */
    public WeightScaling(Cnf cnf, BitSet used, Ring<T> ring) {
        this.cnf = cnf;
        this.used = used;
        weights = new IntegerWeights<>(cnf, ring);
    }

    public IntegerWeights<T> weights() {
        return weights;
    }

    /**
     * Returns the formula to count. A literal of weight 0 is made false. If both literals of a variable weigh the same,
     * one of them is listed among the fixed literals, which makes its weight a factor of the count.
     */
    public Formula formula() {
        Formula formula = Formula.of(cnf, used);
        BitSet unweighted = new BitSet();
        IntList fixed = new IntList();
        List<int[]> clauses = new ArrayList<>(Arrays.asList(formula.clauses()));
        for (int literal = 0; literal < 2 * formula.variables(); literal++) {
            for (int name : formula.originals()[literal]) {
                if (weights.of(name).equals(weights.ring().zero())) {
                    clauses.add(new int[] {literal ^ 1});
                } else if (name > 0 && weights.of(name).equals(weights.of(-name))) {
                    unweighted.set(literal >> 1);
                    fixed.add(name);
                }
            }
        }
        return new Formula(clauses.toArray(new int[0][]), formula.originals(), fixed.toArray())
                .withUnweighted(unweighted);
    }

    /**
     * Returns the problem's count, given the preprocessed formula and that formula's count under the scaled weights.
     */
    public Complex total(Formula left, T count) {
        return weights.unscale(weights.ring()
                .product(List.of(
                        count, weights.product(left.fixed()), weights.ofFree(Formula.freeVariables(cnf, used)))));
    }

    /**
     * Returns a preprocessed formula as a problem with the same count as the original. DIMACS has no way to state a
     * constant factor that all counters understand. Without weights the factor is a power of two, and unused variables
     * supply it. With weights it becomes the weight of one extra variable, which a unit clause makes true.
     */
    public Cnf problem(Formula left) {
        if (Arrays.stream(left.clauses()).anyMatch(clause -> clause.length == 0)) {
            // Several other counters go wrong on an empty clause, or on a formula without variables.
            return Cnf.builder(1).clause(1).clause(-1).build();
        }
        Complex factor = total(left, weights.ring().one());
        int doublings = cnf.isWeighted() ? 0 : factor.real().numerator().bitLength() - 1;
        boolean withUnit = cnf.isWeighted() || left.variables() + doublings == 0;
        int variables = left.variables() + doublings + (withUnit ? 1 : 0);
        Cnf.Builder problem = Cnf.builder(variables);
        for (int[] clause : left.clauses()) {
            problem.clause(Arrays.stream(clause).map(WeightScaling::dimacs).toArray());
        }
        if (withUnit) {
            problem.clause(variables);
        }
        if (left.hasExistential()) {
            problem.show(IntStream.rangeClosed(1, variables)
                    .filter(v -> v > left.variables() || left.isProjected(v - 1))
                    .toArray());
        }
        if (cnf.isWeighted()) {
            int[] names = IntStream.range(0, left.variables())
                    .flatMap(v -> Arrays.stream(left.originals()[2 * v]))
                    .toArray();
            problem.complexWeight(variables, factor.multiply(Complex.of(weights.scaleOf(names))))
                    .weight(-variables, Rational.ONE);
            for (int literal = 0; literal < 2 * left.variables(); literal++) {
                problem.complexWeight(
                        dimacs(literal),
                        Arrays.stream(left.originals()[literal])
                                .mapToObj(cnf::complexWeight)
                                .reduce(Complex.ONE, Complex::multiply));
            }
        }
        return problem.build();
    }

    private static int dimacs(int literal) {
        return (literal & 1) == 0 ? literal / 2 + 1 : -(literal / 2 + 1);
    }
}
