package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.text.Line;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Encodes as clauses what some DIMACS dialects add to CNF: XOR constraints, cardinality constraints, and a constant
 * factor on the count.
 *
 * <p>Every auxiliary variable is defined as a function of earlier variables by a full Tseitin encoding, with both
 * directions of the equivalence. Each model therefore has exactly one extension, and the count is preserved. The only
 * exception is the free bits that {@link #multiply} adds in order to change the count.
 */
final class ConstraintEncoder {
    /** A problem with the clauses for its extras, and the variables among them that multiply its models. */
    record Encoded(Cnf cnf, DimacsFile.Multiplier multiplier) {}

    /** A limit on auxiliary variables, since a cardinality bound k on n literals needs up to n·k of them. */
    private static final int MAX_AUXILIARIES = 1_000_000;

    private final int declared;
    private final List<int[]> clauses = new ArrayList<>();
    /** The variables that carry the factor. Under a projection they must be projection variables. */
    private final IntList factorVariables = new IntList();

    private final Map<Integer, Complex> weights = new HashMap<>();
    private DimacsFile.Multiplier multiplier = DimacsFile.Multiplier.ONE;
    private int variables;

    /** A variable that is always true, or 0 until one is needed. */
    private int truth;

    private ConstraintEncoder(int declared) {
        this.declared = declared;
        this.variables = declared;
    }

    /** Returns a problem with the clauses for some extras added. */
    static Encoded encode(Cnf cnf, List<FormulaFile.Extra> extras) {
        ConstraintEncoder encoder = new ConstraintEncoder(cnf.variables());
        for (FormulaFile.Extra extra : extras) {
            if (extra instanceof FormulaFile.Parity parity) {
                encoder.parity(parity.literals(), parity.line());
            } else if (extra instanceof FormulaFile.Factor factor) {
                encoder.multiply(factor.value(), factor.line());
            } else if (extra instanceof FormulaFile.Bound bound) {
                int[] literals = bound.literals();
                bound.least().ifPresent(least -> encoder.atLeast(literals, least, bound.line()));
                bound.most()
                        .ifPresent(most -> encoder.atLeast(
                                Arrays.stream(literals).map(literal -> -literal).toArray(),
                                (long) literals.length - most,
                                bound.line()));
            }
        }
        return new Encoded(encoder.addTo(cnf), encoder.multiplier);
    }

    /** Adds the constraint that an odd number of the literals is true, as a chain of two-input XOR gates. */
    private void parity(int[] literals, Line line) {
        int sum = literals.length == 0 ? -truth(line) : literals[0];
        for (int k = 1; k < literals.length; k++) {
            int next = fresh(line);
            int other = literals[k];
            clauses.addAll(List.of(
                    new int[] {-next, sum, other},
                    new int[] {-next, -sum, -other},
                    new int[] {next, -sum, other},
                    new int[] {next, sum, -other}));
            sum = next;
        }
        clauses.add(new int[] {sum});
    }

    /**
     * Adds the constraint that at least {@code bound} literals are true, with a sequential counter (Sinz, "Towards an
     * Optimal CNF Encoding of Boolean Cardinality Constraints", CP 2005). Unlike in Sinz's encoding, the counter's
     * variables are fully defined. It counts the false literals instead if that makes it smaller.
     */
    private void atLeast(int[] literals, long bound, Line line) {
        boolean countsFalse = 2 * bound > literals.length + 1;
        long target = countsFalse ? literals.length - bound + 1 : bound;
        // reached[c] is a literal that is true exactly if at least c of the literals so far were counted.
        int[] reached = new int[(int) Math.max(0, target) + 1];
        Arrays.fill(reached, -truth(line));
        reached[0] = truth;
        for (int literal : literals) {
            for (int count = reached.length - 1; count > 0; count--) {
                reached[count] = orAnd(reached[count], reached[count - 1], countsFalse ? -literal : literal, line);
            }
        }
        clauses.add(new int[] {countsFalse ? -reached[reached.length - 1] : reached[reached.length - 1]});
    }

    /**
     * Multiplies the count by a factor. A positive integer N becomes free bits whose binary value must be below N, so
     * that an unweighted problem stays unweighted. Any other factor becomes the weight of a variable that is always
     * true.
     */
    private void multiply(Complex factor, Line line) {
        if (!factor.isReal() || !factor.real().isInteger() || factor.real().signum() <= 0) {
            factorVariables.add(truth(line));
            weights.put(truth, factor);
            return;
        }
        BigInteger largest = factor.real().numerator().subtract(BigInteger.ONE);
        int above = -truth(line);
        for (int place = 0; place < largest.bitLength(); place++) {
            int bit = fresh(line);
            factorVariables.add(bit);
            // True exactly if the low bits so far have a greater value than the same bits of N - 1.
            above = largest.testBit(place) ? orAnd(-truth, above, bit, line) : orAnd(above, truth, bit, line);
        }
        clauses.add(new int[] {-above});
        multiplier = new DimacsFile.Multiplier(
                factor.real(), Arrays.stream(factorVariables.toArray()).boxed().toList());
    }

    /** Returns the problem with the encodings added. Under a projection, the defined variables are existential. */
    private Cnf addTo(Cnf cnf) {
        if (clauses.isEmpty()) {
            return cnf;
        }
        Cnf.Builder all = Rewrites.annotations(cnf, variables, IntUnaryOperator.identity());
        Rewrites.clauses(cnf).forEach(all::clause);
        clauses.forEach(all::clause);
        weights.forEach(all::complexWeight);
        return (cnf.isProjected() ? all.show(factorVariables.toArray()) : all).build();
    }

    /** Returns a literal that is equivalent to a ∨ (b ∧ c), defining a new variable unless b is the constant false. */
    private int orAnd(int a, int b, int c, Line line) {
        if (b == -truth) {
            return a;
        }
        int result = fresh(line);
        clauses.addAll(List.of(
                new int[] {result, -a}, new int[] {result, -b, -c}, new int[] {-result, a, b}, new int[] {-result, a, c
                }));
        return result;
    }

    private int truth(Line line) {
        if (truth == 0) {
            truth = fresh(line);
            clauses.add(new int[] {truth});
        }
        return truth;
    }

    private int fresh(Line line) {
        if (variables - declared == MAX_AUXILIARIES) {
            throw line.error("as clauses, the constraints so far need more than " + MAX_AUXILIARIES + " new variables");
        }
        return ++variables;
    }
}
