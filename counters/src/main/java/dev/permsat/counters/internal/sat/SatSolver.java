package dev.permsat.counters.internal.sat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.LimitException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * An incremental SAT solver with assumptions, which takes DIMACS literals and stops when its {@link Budget} runs out.
 * It wraps Sat4j (Le Berre and Parrain, JSAT 2010).
 */
public final class SatSolver {
    private final ISolver solver = SolverFactory.newDefault();
    private final Budget budget;
    /** Whether Sat4j has found the clauses unsatisfiable while adding one, which it reports only by an exception. */
    private boolean contradictory;

    private long propagations;
    private long pauseAt = Long.MAX_VALUE;

    public SatSolver(int variables, Budget budget) {
        this.budget = budget;
        solver.newVar(Math.max(1, variables));
        // A limit in conflicts keeps Sat4j from starting a timer thread; the listener watches the clock instead.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new SearchListenerAdapter<ISolverService>() {
            @Override
            public void propagating(int literal) {
                propagations++;
            }

            @Override
            public void conflictFound(IConstr conflict, int level, int trailLevel) {
                budget.check();
            }

            @Override
            public void assuming(int decision) {
                if (propagations > pauseAt) {
                    solver.expireTimeout();
                }
            }
        });
    }

    public SatSolver(Cnf cnf, Budget budget) {
        this(cnf.variables(), budget);
        add(cnf);
    }

    public void add(Cnf cnf) {
        for (int index = 0; index < cnf.clauses(); index++) {
            budget.check();
            add(cnf.clause(index));
        }
    }

    public void add(int... clause) {
        try {
            solver.addClause(new VecInt(clause));
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    /**
     * Adds a blocking clause that excludes the last model and no other. The clause negates only the model's decisions.
     */
    public void blockModel() {
        try {
            solver.discardCurrentModel();
        } catch (ContradictionException e) {
            contradictory = true;
        }
    }

    /**
     * Solves under assumptions. Returns a model as the literals of the variables 1 to {@code variables}, or null if
     * there is none. A variable that occurs in no clause is false.
     */
    public int @Nullable [] solve(int variables, int... assumptions) {
        boolean satisfiable = isSatisfiableWithin(Long.MAX_VALUE, assumptions)
                .orElseThrow(
                        () -> new LimitException(LimitException.Kind.TIME, "Sat4j reached its limit of conflicts"));
        return satisfiable ? model(variables) : null;
    }

    /**
     * Solves under assumptions, but gives up at the first decision after {@link #propagations} has passed a limit. The
     * clauses that it has learnt stay for the next call.
     */
    public Optional<Boolean> isSatisfiableWithin(long limit, int... assumptions) {
        budget.check();
        pauseAt = limit;
        try {
            return Optional.of(!contradictory && solver.isSatisfiable(new VecInt(assumptions)));
        } catch (TimeoutException e) {
            return Optional.empty();
        }
    }

    /** Returns how many literals all calls have propagated, as a measure of their work. */
    public long propagations() {
        return propagations;
    }

    /** Returns the model that the last call found, as {@link #solve} does. */
    public int[] model(int variables) {
        int[] model = new int[variables];
        Arrays.setAll(model, k -> solver.model(k + 1) ? k + 1 : -k - 1);
        return model;
    }
}
