package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Decides whether a circuit is a d-DNNF that is equivalent to a CNF formula. It shares no reasoning with the compiler.
 *
 * <p>There are three stages. {@link StructureCheck} tests decomposability and determinism, {@link ReverseImplication}
 * that the circuit implies the formula, and {@link ForwardImplication} that the formula implies the circuit.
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
                .or(() -> ForwardImplication.counterexample(nnf, cnf, budget)
                        .map(model -> "not equivalent: the formula holds, but the circuit does not, under "
                                + describe(model)));
    }

    static String describe(int[] literals) {
        return literals.length == 0
                ? "the empty assignment"
                : Arrays.stream(literals).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    private static Optional<String> violatedClause(Nnf nnf, Cnf cnf, Budget budget) {
        return ReverseImplication.violation(nnf, cnf, budget)
                .map(found -> "not equivalent: the circuit holds, but clause " + (found.clause() + 1)
                        + " does not, under " + describe(found.model()));
    }
}
