package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.counters.internal.sat.SatSolver;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers satisfiability questions about a circuit by giving Sat4j its Tseitin encoding (Tseitin, 1968).
 *
 * <p>Only one direction of each gate's definition is encoded (Plaisted and Greenbaum, Journal of Symbolic Computation,
 * 1986). The constructor fixes a truth value, and each gate gets a variable that, when true, forces the gate to that
 * value. So one instance looks for assignments that satisfy nodes, and another for assignments that falsify them.
 */
final class TseitinSolver {
    private final Nnf nnf;
    private final boolean value;
    private final SatSolver solver;

    TseitinSolver(Nnf nnf, boolean value, Budget budget) {
        this.nnf = nnf;
        this.value = value;
        budget.requireMemory(bytes(nnf));
        solver = new SatSolver(nnf.variables + nnf.nodes(), budget);
        for (int node = 0; node < nnf.nodes(); node++) {
            if (nnf.kind[node] == Nnf.LITERAL) {
                continue;
            }
            int gate = forcing(node);
            IntStream children = Arrays.stream(nnf.children(node)).map(this::forcing);
            // A true conjunction or a false disjunction forces all its children. Any other gate forces at least one.
            if ((nnf.kind[node] == Nnf.AND) == value) {
                children.forEach(child -> solver.add(-gate, child));
            } else {
                solver.add(IntStream.concat(IntStream.of(-gate), children).toArray());
            }
        }
    }

    /** Estimates the memory that a circuit's encoding takes. */
    static long bytes(Nnf nnf) {
        return 120L * (nnf.nodes() + nnf.edges());
    }

    /** Returns an assignment under which two nodes both have the forced value, or null. */
    int @Nullable [] modelOfBoth(int first, int second) {
        return solver.solve(nnf.variables, forcing(first), forcing(second));
    }

    /**
     * Returns the solver, whose models are now those of a formula under which the root has the forced value. So this
     * must be the last question.
     */
    SatSolver with(Cnf cnf) {
        solver.add(cnf);
        solver.add(forcing(nnf.root()));
        return solver;
    }

    /** Returns the solver's literal that forces a node to the chosen value. */
    private int forcing(int node) {
        if (nnf.kind[node] == Nnf.LITERAL) {
            return value ? nnf.label[node] : -nnf.label[node];
        }
        return nnf.variables + 1 + node;
    }
}
