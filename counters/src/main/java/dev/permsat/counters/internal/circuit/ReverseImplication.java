package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.order.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether a decomposable circuit implies a formula, by clausal entailment (Darwiche and Marquis, JAIR 2002). It
 * tests 64 clauses at once, and visits only the nodes that entail one of them, and their parents.
 */
final class ReverseImplication {
    /** A model of the circuit that falsifies the clause with this index. */
    record Violation(int clause, int[] model) {}

    private final Nnf nnf;
    private final int[][] parents;

    /** The nodes of each literal, which is offset by the number of variables. */
    private final int[][] leaves;

    /**
     * For each node, bit k says whether it entails clause k of the batch, which must be no tautology. Conjuncts share
     * no variable, so a conjunction does exactly if some child does. Between batches, a node without a model has all
     * bits and any other has none.
     */
    private final long[] entailed;

    private final BitSet unsatisfiable = new BitSet();

    private ReverseImplication(Nnf nnf) {
        this.nnf = nnf;
        parents = nnf.parents();
        leaves = Graph.invert(
                2 * nnf.variables + 1,
                IntStream.range(0, nnf.nodes())
                        .mapToObj(node -> nnf.kind[node] == Nnf.LITERAL
                                ? new int[] {nnf.variables + nnf.label[node]}
                                : new int[0])
                        .toArray(int[][]::new));
        entailed = new long[nnf.nodes()];
        nnf.gates().forEach(gate -> {
            entailed[gate] = nnf.kind[gate] == Nnf.OR
                    ? ofDisjunction(gate)
                    : Arrays.stream(nnf.children(gate)).anyMatch(unsatisfiable::get) ? -1 : 0;
            unsatisfiable.set(gate, entailed[gate] != 0);
        });
    }

    /** Returns the first clause that the circuit does not entail, if there is one. */
    static Optional<Violation> violation(Nnf nnf, Cnf cnf, Budget budget) {
        ReverseImplication check = new ReverseImplication(nnf);
        for (int base = 0; base < cnf.clauses(); base += Long.SIZE) {
            budget.check();
            Optional<Violation> found = check.batch(cnf, base, Math.min(Long.SIZE, cnf.clauses() - base));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Violation> batch(Cnf cnf, int base, int size) {
        BitSet touched = new BitSet();
        long tautologies = 0;
        for (int k = 0; k < size; k++) {
            int[] clause = cnf.clause(base + k);
            tautologies |= Rewrites.isTautology(clause) ? 1L << k : 0;
            for (int literal : clause) {
                for (int leaf : leaves[nnf.variables + literal]) {
                    entailed[leaf] |= 1L << k;
                    touched.set(leaf);
                }
            }
        }
        // Parents come after their children, so a conjunction has all its bits when its turn comes.
        IntList changed = new IntList();
        for (int node = touched.nextSetBit(0); node >= 0; node = touched.nextSetBit(node + 1)) {
            entailed[node] = nnf.kind[node] == Nnf.OR ? ofDisjunction(node) : entailed[node];
            if (entailed[node] != 0 && !unsatisfiable.get(node)) {
                changed.add(node);
                for (int parent : parents[node]) {
                    entailed[parent] |= entailed[node];
                    touched.set(parent);
                }
            }
        }
        int first = Long.numberOfTrailingZeros(~(entailed[nnf.root()] | tautologies));
        if (first < size) {
            return Optional.of(new Violation(base + first, model(1L << first, cnf.clause(base + first))));
        }
        while (!changed.isEmpty()) {
            entailed[changed.pop()] = 0;
        }
        return Optional.empty();
    }

    private long ofDisjunction(int gate) {
        long all = -1;
        for (int edge = nnf.firstChild[gate]; edge < nnf.firstChild[gate + 1]; edge++) {
            all &= entailed[nnf.child[edge]];
        }
        return all;
    }

    /** Returns a model of the circuit that falsifies a clause, by descending through the nodes that lack its bit. */
    private int[] model(long bit, int[] clause) {
        int[] model = IntStream.rangeClosed(1, nnf.variables).map(v -> -v).toArray();
        Arrays.stream(clause).forEach(literal -> model[Math.abs(literal) - 1] = -literal);
        BitSet chosen = new BitSet();
        chosen.set(nnf.root());
        for (int node = nnf.root(); node >= 0; node = chosen.previousSetBit(node - 1)) {
            if (nnf.kind[node] == Nnf.LITERAL) {
                model[Math.abs(nnf.label[node]) - 1] = nnf.label[node];
            }
            Arrays.stream(nnf.children(node))
                    .filter(child -> (entailed[child] & bit) == 0)
                    .limit(nnf.kind[node] == Nnf.OR ? 1 : Long.MAX_VALUE)
                    .forEach(chosen::set);
        }
        return model;
    }
}
