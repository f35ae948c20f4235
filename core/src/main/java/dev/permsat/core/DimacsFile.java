package dev.permsat.core;

import java.util.List;
import java.util.Optional;

/**
 * The content of a DIMACS file: a counting problem, and what the file says about it.
 *
 * @param cnf the problem
 * @param declared the number of variables that the file declares; any later ones are auxiliary variables that encode
 *     its XOR constraints, its cardinality constraints or its factor on the count
 * @param claim the count that a {@code c permsat count} comment claims
 * @param type the Model Counting Competition's name for the kind of problem, such as {@code mc} or {@code pwmc}; the
 *     file's {@code c t} line gives it if that line fits the content, and otherwise the content does
 * @param names the names that its comments give to variables
 * @param multiplier how often the problem holds each model of the file, because of a whole factor on the count
 */
public record DimacsFile(
        Cnf cnf, int declared, Optional<Complex> claim, String type, VariableNames names, Multiplier multiplier) {
    /**
     * A whole factor on the count, encoded as auxiliary variables that spell any number below it in binary. They are
     * independent of the declared variables, so setting them all to false leaves each model of the file once.
     *
     * @param value the factor
     * @param bits the auxiliary variables
     */
    public record Multiplier(Rational value, List<Integer> bits) {
        /** The factor 1, which needs no variables. */
        public static final Multiplier ONE = new Multiplier(Rational.ONE, List.of());
    }

    /** Makes a file without a multiplier. */
    public DimacsFile(Cnf cnf, int declared, Optional<Complex> claim, String type, VariableNames names) {
        this(cnf, declared, claim, type, names, Multiplier.ONE);
    }

    /** Returns a problem as a file that says nothing more about it. */
    public static DimacsFile of(Cnf cnf) {
        String type =
                cnf.isComplex() ? "amc-complex" : (cnf.isProjected() ? "p" : "") + (cnf.isWeighted() ? "w" : "") + "mc";
        return new DimacsFile(cnf, cnf.variables(), Optional.empty(), type, VariableNames.NONE);
    }

    /** Returns this file with a unit clause added for each literal, and without its claim if there are any. */
    public DimacsFile assume(int... literals) {
        return literals.length == 0
                ? this
                : new DimacsFile(cnf.assume(literals), declared, Optional.empty(), type, names, multiplier);
    }
}
