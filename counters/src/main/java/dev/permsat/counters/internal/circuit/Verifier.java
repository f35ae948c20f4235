package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides whether a circuit is a d-DNNF that is equivalent to a CNF formula. It shares no reasoning with the compiler.
 *
 * <p>There are three stages. {@link StructureCheck} tests decomposability and determinism. Then clausal entailment,
 * which takes linear time on a decomposable circuit (Darwiche and Marquis, JAIR 2002), shows that the circuit implies
 * every clause. Last, a SAT solver looks for a model of the formula that falsifies the circuit.
 */
public final class Verifier {
    private Verifier() {}

    /**
     * Returns the first fault found, which names a node or an assignment on which circuit and formula differ. The
     * circuit of a projection need not imply the clauses, so the caller must show in another way that it has no models
     * too many.
     */
    public static Optional<String> fault(Nnf nnf, Cnf cnf, Budget budget) {
        if (nnf.variables != cnf.variables()) {
            return Optional.of("not equivalent: the circuit has " + nnf.variables + " variables and the formula "
                    + cnf.variables());
        }
        return StructureCheck.fault(nnf, budget)
                .or(() -> nnf.projection.isPresent() ? Optional.empty() : violatedClause(nnf, cnf, budget))
                .or(() -> Optional.ofNullable(new TseitinSolver(nnf, false, budget).modelWith(cnf))
                        .map(model -> "not equivalent: the formula holds, but the circuit does not, under "
                                + describe(model)));
    }

    static String describe(int[] literals) {
        return literals.length == 0
                ? "the empty assignment"
                : Arrays.stream(literals).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    /**
     * Looks for a clause that a decomposable circuit does not entail, testing 64 clauses in each bottom-up pass. Bit k
     * of {@code satisfiable[node]} says whether the node has a model that falsifies clause k of the batch. Conjuncts
     * share no variable, so a conjunction has such a model exactly if each child has one.
     */
    private static Optional<String> violatedClause(Nnf nnf, Cnf cnf, Budget budget) {
        long[] satisfiable = new long[nnf.nodes()];
        long[] inClause = new long[2 * nnf.variables + 1];
        for (int base = 0; base < cnf.clauses(); base += Long.SIZE) {
            budget.check();
            long tautologies = 0;
            int batch = Math.min(Long.SIZE, cnf.clauses() - base);
            Arrays.fill(inClause, 0);
            for (int k = 0; k < batch; k++) {
                for (int literal : cnf.clause(base + k)) {
                    inClause[nnf.variables + literal] |= 1L << k;
                    tautologies |= inClause[nnf.variables - literal] & 1L << k;
                }
            }
            for (int node = 0; node < satisfiable.length; node++) {
                boolean and = nnf.kind[node] == Nnf.AND;
                long bits = nnf.kind[node] == Nnf.LITERAL ? ~inClause[nnf.variables + nnf.label[node]] : and ? -1 : 0;
                for (int edge = nnf.firstChild[node]; edge < nnf.firstChild[node + 1]; edge++) {
                    bits = and ? bits & satisfiable[nnf.child[edge]] : bits | satisfiable[nnf.child[edge]];
                }
                satisfiable[node] = bits;
            }
            int first = Long.numberOfTrailingZeros(satisfiable[nnf.root()] & ~tautologies);
            if (first < batch) {
                int[] model = counterexample(nnf, satisfiable, 1L << first, cnf.clause(base + first));
                return Optional.of("not equivalent: the circuit holds, but clause " + (base + first + 1)
                        + " does not, under " + describe(model));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns a model of the circuit that falsifies a clause, by descending through the nodes that have the clause's
     * bit.
     */
    private static int[] counterexample(Nnf nnf, long[] satisfiable, long bit, int[] clause) {
        int[] model = IntStream.rangeClosed(1, nnf.variables).map(v -> -v).toArray();
        Arrays.stream(clause).forEach(literal -> model[Math.abs(literal) - 1] = -literal);
        BitSet chosen = new BitSet();
        chosen.set(nnf.root());
        for (int node = nnf.root(); node >= 0; node = chosen.previousSetBit(node - 1)) {
            if (nnf.kind[node] == Nnf.LITERAL) {
                model[Math.abs(nnf.label[node]) - 1] = nnf.label[node];
            }
            Arrays.stream(nnf.children(node))
                    .filter(child -> (satisfiable[child] & bit) != 0)
                    .limit(nnf.kind[node] == Nnf.OR ? 1 : Long.MAX_VALUE)
                    .forEach(chosen::set);
        }
        return model;
    }
}
