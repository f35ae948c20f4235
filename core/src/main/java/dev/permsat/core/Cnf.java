package dev.permsat.core;

import dev.permsat.core.internal.base.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable model counting problem: a formula in conjunctive normal form (CNF), with an optional projection and
 * optional literal weights. The variables are 1 to {@code variables()}, and literals are signed as in DIMACS.
 *
 * <p>The count is a sum over the assignments to the projection variables that extend to a model. Each assignment adds
 * the product of its literals' weights. The other variables are existential. Without a projection, every variable is a
 * projection variable. A literal without a weight weighs 1.
 */
public final class Cnf {
    private final int variables;
    private final int[] literals;
    private final int[] clauseStart;
    private final @Nullable BitSet projection;
    private final Map<Integer, Complex> weights;
    private final boolean complex;

    private Cnf(
            int variables,
            int[] literals,
            int[] clauseStart,
            @Nullable BitSet projection,
            Map<Integer, Complex> weights) {
        this.variables = variables;
        this.literals = literals;
        this.clauseStart = clauseStart;
        this.projection = projection;
        this.weights = weights;
        this.complex = !weights.isEmpty() && !weights.values().stream().allMatch(Complex::isReal);
    }

    /** Returns a builder for a formula over the variables 1 to {@code variables}, with no clauses yet. */
    public static Builder builder(int variables) {
        return new Builder(variables);
    }

    /** Returns the number of variables, including those that occur in no clause. */
    public int variables() {
        return variables;
    }

    /** Returns the number of clauses. */
    public int clauses() {
        return clauseStart.length - 1;
    }

    /** Returns the total length of the clauses. */
    public int literals() {
        return literals.length;
    }

    /** Returns a copy of a clause; the first has index 0. */
    public int[] clause(int index) {
        return Arrays.copyOfRange(literals, clauseStart[index], clauseStart[index + 1]);
    }

    /** Returns whether the problem has a projection, even one that holds no variable or all of them. */
    public boolean isProjected() {
        return projection != null;
    }

    /** Returns whether a variable is a projection variable. Without a projection, every variable is one. */
    public boolean isShown(int variable) {
        return projection == null || projection.get(variable);
    }

    /** Returns whether any literal was given a weight, even a weight of 1. */
    public boolean isWeighted() {
        return !weights.isEmpty();
    }

    /** Returns whether any literal has a weight that is not real. */
    public boolean isComplex() {
        return complex;
    }

    /**
     * Returns the weight of a literal, which is 1 if it was given none.
     *
     * @throws IllegalArgumentException if the weight is not real; {@link #complexWeight} returns any weight
     */
    public Rational weight(int literal) {
        Complex weight = complexWeight(literal);
        if (!weight.isReal()) {
            throw new IllegalArgumentException(
                    "literal " + literal + " has the complex weight " + weight + ", where a real one is needed");
        }
        return weight.real();
    }

    /** Returns the weight of a literal, real or not, which is 1 if it was given none. */
    public Complex complexWeight(int literal) {
        return weights.isEmpty() ? Complex.ONE : weights.getOrDefault(literal, Complex.ONE);
    }

    /** Returns the same clauses without projection or weights. */
    public Cnf plain() {
        return new Cnf(variables, literals, clauseStart, null, Map.of());
    }

    /** Returns this problem with a unit clause added for each literal. */
    public Cnf assume(int... assumptions) {
        Builder builder = builder(variables);
        for (int index = 0; index < clauses(); index++) {
            builder.clause(clause(index));
        }
        for (int literal : assumptions) {
            builder.clause(literal);
        }
        return new Cnf(variables, builder.literals.toArray(), builder.clauseStart.toArray(), projection, weights);
    }

    @Override
    public String toString() {
        return "formula with " + variables + " variables and " + clauses() + " clauses";
    }

    /**
     * Collects clauses, projection variables and weights. Each method throws an {@link IllegalArgumentException} for a
     * literal or variable that is out of range.
     */
    public static final class Builder {
        private final int variables;
        private final IntList literals = new IntList();
        private final IntList clauseStart = new IntList();
        private final Map<Integer, Complex> weights = new HashMap<>();
        private @Nullable BitSet projection;

        private Builder(int variables) {
            if (variables < 0) {
                throw new IllegalArgumentException("negative number of variables: " + variables);
            }
            this.variables = variables;
            clauseStart.add(0);
        }

        /** Adds a clause as it is given, without a closing 0. It may be empty, repeat a literal or be a tautology. */
        public Builder clause(int... clause) {
            for (int literal : clause) {
                requireLiteral(literal);
            }
            literals.addAll(clause);
            clauseStart.add(literals.size());
            return this;
        }

        /** Makes the problem a projected one, and adds these variables to the projection variables. */
        public Builder show(int... more) {
            if (projection == null) {
                projection = new BitSet();
            }
            for (int variable : more) {
                requireLiteral(Math.max(variable, 0));
                projection.set(variable);
            }
            return this;
        }

        /** Sets the weight of one literal, and leaves that of its negation alone. */
        public Builder weight(int literal, Rational weight) {
            return complexWeight(literal, Complex.of(weight));
        }

        /** Sets the weight of one literal to a complex number, and leaves that of its negation alone. */
        public Builder complexWeight(int literal, Complex weight) {
            requireLiteral(literal);
            weights.put(literal, weight);
            return this;
        }

        /** Returns the problem collected so far. Later changes to this builder do not affect it. */
        public Cnf build() {
            BitSet copy = projection == null ? null : (BitSet) projection.clone();
            return new Cnf(variables, literals.toArray(), clauseStart.toArray(), copy, new HashMap<>(weights));
        }

        private void requireLiteral(int literal) {
            if (literal == 0 || literal > variables || literal < -variables) {
                throw new IllegalArgumentException("literal " + literal + " is not over the variables 1.." + variables);
            }
        }
    }
}
