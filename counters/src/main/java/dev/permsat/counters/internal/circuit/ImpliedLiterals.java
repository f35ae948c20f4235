package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The literals that hold in every model of a node of a decomposable circuit. A conjunction implies what any child does,
 * and no more, since its children share no variable. A disjunction implies what all its satisfiable children do.
 */
public final class ImpliedLiterals {
    private static final ImpliedLiterals TRUE = new ImpliedLiterals(VariableSet.EMPTY, VariableSet.EMPTY, true);
    private static final ImpliedLiterals FALSE = new ImpliedLiterals(VariableSet.EMPTY, VariableSet.EMPTY, false);

    private final VariableSet positive;
    private final VariableSet negative;
    private final boolean satisfiable;

    private ImpliedLiterals(VariableSet positive, VariableSet negative, boolean satisfiable) {
        this.positive = positive;
        this.negative = negative;
        this.satisfiable = satisfiable;
    }

    /** Returns the backbone of a decomposable circuit in the order of the variables, or nothing if it has no model. */
    public static Optional<int[]> backbone(Nnf nnf, Budget budget) {
        NodeValues<ImpliedLiterals> implied = table(nnf);
        nnf.gates().forEach(gate -> {
            budget.check();
            implied.put(gate, ofGate(nnf, gate, implied));
            budget.requireMemory(implied.bytes());
        });
        return Optional.of(implied.get(nnf.root()))
                .filter(root -> root.satisfiable)
                .map(ImpliedLiterals::toArray);
    }

    /** Returns an empty table for a bottom-up pass. */
    static NodeValues<ImpliedLiterals> table(Nnf nnf) {
        return new NodeValues<>(nnf, ImpliedLiterals::ofLiteral, own -> own.positive.bytes() + own.negative.bytes());
    }

    /** Returns what a gate implies, given a table that has its children. */
    static ImpliedLiterals ofGate(Nnf nnf, int gate, NodeValues<ImpliedLiterals> implied) {
        boolean and = nnf.kind[gate] == Nnf.AND;
        ImpliedLiterals all = and ? TRUE : FALSE;
        for (int child : nnf.children(gate)) {
            all = and ? all.and(implied.get(child)) : all.or(implied.get(child));
        }
        return all;
    }

    boolean isSatisfiable() {
        return satisfiable;
    }

    /** Returns one of these literals whose negation is among the others, or 0. */
    int against(ImpliedLiterals others) {
        int variable = positive.intersection(others.negative).first();
        return variable != 0
                ? variable
                : -negative.intersection(others.positive).first();
    }

    private static ImpliedLiterals ofLiteral(int literal) {
        return literal > 0
                ? new ImpliedLiterals(VariableSet.of(literal), VariableSet.EMPTY, true)
                : new ImpliedLiterals(VariableSet.EMPTY, VariableSet.of(-literal), true);
    }

    private ImpliedLiterals and(ImpliedLiterals other) {
        return satisfiable && other.satisfiable
                ? new ImpliedLiterals(positive.union(other.positive), negative.union(other.negative), true)
                : FALSE;
    }

    private ImpliedLiterals or(ImpliedLiterals other) {
        if (!satisfiable || !other.satisfiable) {
            return satisfiable ? this : other;
        }
        return new ImpliedLiterals(positive.intersection(other.positive), negative.intersection(other.negative), true);
    }

    private int[] toArray() {
        int[] negated = negative.toArray();
        return IntStream.of(positive.union(negative).toArray())
                .map(v -> Arrays.binarySearch(negated, v) >= 0 ? -v : v)
                .toArray();
    }
}
