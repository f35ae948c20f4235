package dev.permsat.counters.internal.circuit;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** An immutable circuit of literals, conjunctions and disjunctions. Children precede parents, and the root is last. */
public final class Nnf {
    static final int LITERAL = 0;
    static final int AND = 1;
    static final int OR = 2;

    final int variables;
    final int[] kind;

    /** A literal node's literal; a disjunction's decision variable, or 0. */
    final int[] label;

    final int[] firstChild;
    final int[] child;

    /** The number by which the node's file knows it. */
    final int[] name;

    Nnf(int variables, int[] kind, int[] label, int[] firstChild, int[] child, int[] name) {
        this.variables = variables;
        this.kind = kind;
        this.label = label;
        this.firstChild = firstChild;
        this.child = child;
        this.name = name;
    }

    public int variables() {
        return variables;
    }

    public int nodes() {
        return kind.length;
    }

    public int edges() {
        return child.length;
    }

    int root() {
        return kind.length - 1;
    }

    int[] children(int node) {
        return Arrays.copyOfRange(child, firstChild[node], firstChild[node + 1]);
    }

    /** Returns the conjunction of this circuit and some literals, which keeps it decomposable and deterministic. */
    public Nnf assume(int... literals) {
        Set<Integer> assumed = new LinkedHashSet<>();
        Arrays.stream(literals).forEach(assumed::add);
        NnfBuilder builder = new NnfBuilder(variables);
        if (assumed.stream().anyMatch(literal -> assumed.contains(-literal))) {
            return builder.build(NnfBuilder.FALSE);
        }
        int[] copy = new int[nodes()];
        for (int node = 0; node < copy.length; node++) {
            int own = label[node];
            if (kind[node] == LITERAL) {
                copy[node] = assumed.contains(own)
                        ? NnfBuilder.TRUE
                        : assumed.contains(-own) ? NnfBuilder.FALSE : builder.literal(own);
            } else {
                copy[node] = builder.add(
                        kind[node],
                        0,
                        name[node],
                        Arrays.stream(children(node)).map(c -> copy[c]).toArray());
            }
        }
        return builder.build(builder.and(
                copy[root()],
                builder.literals(assumed.stream().mapToInt(Integer::intValue).toArray())));
    }
}
