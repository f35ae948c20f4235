package dev.permsat.counters.internal.ddnnf.solver;

import dev.permsat.core.Budget;
import java.util.function.IntConsumer;

/**
 * A small CDCL solver for preprocessing. It is our own so that {@code ddnnf} and {@code sat4j} stay independent
 * witnesses. Decisions follow a move-to-front queue of the variables in recent conflicts.
 */
public final class SatSearch {
    public enum Answer {
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    public static final int NO_ASSUMPTION = -1;
    private static final int RESTART_INTERVAL = 100;

    /** For each variable the literal to try first. After {@code SATISFIABLE} these are the model. */
    public final int[] phase;

    private final Propagator propagator;
    private final Learner learner;
    private final Budget budget;
    private final int[] older;
    private final int[] newer;
    private int newest;
    private int cursor;

    public SatSearch(Propagator propagator, IntConsumer onLearnt, Budget budget) {
        int variables = propagator.levelOf.length;
        this.propagator = propagator;
        this.budget = budget;
        this.learner = new Learner(propagator, Learner.USUAL_LIMIT, this::moveToFront, onLearnt);
        phase = new int[variables];
        older = new int[variables];
        newer = new int[variables];
        for (int v = 0; v < variables; v++) {
            phase[v] = 2 * v + 1;
            older[v] = v - 1;
            newer[v] = v + 1;
        }
        newest = variables - 1;
    }

    /** Looks for a model with the assumed literal until the propagator's clock reaches a limit. Ends at level 0. */
    public Answer solve(int assumption, long tickLimit) {
        cursor = newest;
        int conflicts = 0;
        while (!propagator.isRefuted()) {
            if (!propagator.propagate()) {
                budget.check();
                if (propagator.level() == 0) {
                    propagator.refute();
                } else {
                    backtrack(learner.learn());
                    learner.assertLatest();
                    conflicts++;
                }
            } else if (propagator.ticks > tickLimit) {
                backtrack(0);
                return Answer.UNKNOWN;
            } else if (conflicts >= RESTART_INTERVAL) {
                conflicts = 0;
                backtrack(0);
            } else if (assumption != NO_ASSUMPTION && propagator.value[assumption] <= 0) {
                if (propagator.value[assumption] < 0) {
                    return Answer.UNSATISFIABLE;
                }
                propagator.decide(assumption);
            } else if (!decide()) {
                for (int v = 0; v < phase.length; v++) {
                    phase[v] = propagator.value[2 * v] > 0 ? 2 * v : 2 * v + 1;
                }
                propagator.backtrack(0);
                return Answer.SATISFIABLE;
            }
        }
        return Answer.UNSATISFIABLE;
    }

    private boolean decide() {
        while (cursor >= 0 && propagator.value[2 * cursor] != 0) {
            cursor = older[cursor];
            propagator.ticks++;
        }
        if (cursor >= 0) {
            propagator.decide(phase[cursor]);
        }
        return cursor >= 0;
    }

    private void backtrack(int level) {
        for (int at = propagator.endOfLevel(level); at < propagator.assigned; at++) {
            phase[propagator.trail[at] >> 1] = propagator.trail[at];
        }
        propagator.backtrack(level);
        cursor = newest;
    }

    private void moveToFront(int v) {
        if (v != newest) {
            older[newer[v]] = older[v];
            if (older[v] >= 0) {
                newer[older[v]] = newer[v];
            }
            older[v] = newest;
            newer[newest] = v;
            newest = v;
        }
    }
}
