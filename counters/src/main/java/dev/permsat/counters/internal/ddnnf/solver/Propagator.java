package dev.permsat.counters.internal.ddnnf.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Unit propagation over a {@link Trail}. Variable {@code v} has the
 * literals {@code 2v} (true) and {@code 2v + 1} (false).
 *
 * <p>Propagation uses two watched literals (Moskewicz, Madigan, Zhao, Zhang and Malik, DAC 2001) with blocking
 * literals. The formula's binary clauses are kept apart, as implication lists, and have no ids. Its longer clauses get
 * the ids from 0 in their order, and learnt clauses get the ids after those.
 *
 * <p>Unlike in a SAT solver, a learnt clause propagates only when a policy admits it, because it is not always sound to
 * use one while counting a component.
 */
public final class Propagator extends Trail {
    /** In a clause up to this length, the search for a new watch starts over, which is quicker than resuming it. */
    private static final int SHORT = 16;

    private static final int[] NO_WATCHES = new int[0];

    private int[][] clauses;
    private final int firstLearnt;
    private final IntPredicate admits;
    private int[] conflict = NO_WATCHES;
    private int conflictId;
    private long learntUses;
    private long ticks;

    private final int[][] implied;
    private final int[][] watches;
    private final int[] watchCount;
    private final int[] binary = new int[2];
    private final int[] falseBinary = new int[2];

    /** By clause id, the index at which the last search for a new watch ended. */
    private int[] resume;

    private boolean refuted;

    /** Makes a propagator in which learnt clauses always propagate. */
    public Propagator(Formula formula) {
        this(formula, id -> true);
    }

    /**
     * Makes a propagator, and propagates the formula's unit clauses.
     *
     * @param admits is given the id of a learnt clause that is false, or unit with its unassigned literal first. It
     *     says whether the clause may cause a conflict or propagate now.
     */
    public Propagator(Formula formula, IntPredicate admits) {
        super(formula.variables());
        this.admits = admits;
        int variables = formula.variables();
        implied = formula.implications();
        watches = new int[2 * variables][];
        watchCount = new int[2 * variables];
        Arrays.fill(watches, NO_WATCHES);
        clauses = new int[formula.clauses().length + 16][];
        resume = new int[clauses.length];
        int count = 0;
        for (int[] clause : formula.clauses()) {
            if (clause.length > 2) {
                attach(count++, clause.clone());
            }
        }
        firstLearnt = count;
        for (int[] clause : formula.clauses()) {
            if (clause.length == 1) {
                addUnit(clause[0]);
            }
            refuted |= clause.length == 0;
        }
    }

    /** Returns the clause with an id, which the caller must not change. A reason has its implied literal first. */
    public int[] clause(int id) {
        return clauses[id];
    }

    /** Returns the least id of a learnt clause. */
    public int firstLearnt() {
        return firstLearnt;
    }

    /** Returns the literals that a literal implies through the formula's binary clauses. */
    int[] implied(int literal) {
        return implied[literal];
    }

    /** Returns the clause that was last found to be false, which the caller must not change. */
    public int[] conflict() {
        return conflict;
    }

    /** Returns the id of the {@link #conflict()}, or -1 if that is one of the formula's binary clauses. */
    public int conflictId() {
        return conflictId;
    }

    void setConflict(int id) {
        conflict = clauses[id];
        conflictId = id;
    }

    /** Returns how often a learnt clause has implied a literal or caused a conflict. */
    public long learntUses() {
        return learntUses;
    }

    /** Returns the elementary steps taken so far. Limits in ticks, unlike in seconds, act alike on every machine. */
    public long ticks() {
        return ticks;
    }

    void addTicks(int steps) {
        ticks += steps;
    }

    /** Returns whether the formula is known to have no model. */
    public boolean isRefuted() {
        return refuted;
    }

    /** Records that the formula has no model. */
    public void refute() {
        refuted = true;
    }

    /** Assigns and propagates a literal that holds in every model. The level must be 0. */
    public void addUnit(int literal) {
        if (value[literal] == 0 && !refuted) {
            assign(literal, DECIDED);
            refuted = !propagate();
        }
        refuted |= value[literal] < 0;
    }

    /** Returns whether a literal's variable shares one of the formula's binary clauses with an unassigned variable. */
    public boolean hasOpenBinaryClause(int literal) {
        return IntStream.concat(Arrays.stream(implied[literal]), Arrays.stream(implied[literal ^ 1]))
                .anyMatch(other -> value[other] == 0);
    }

    /**
     * Opens a single decision level for several assumptions, and propagates. Returns false at a conflict. The caller
     * must not learn from that conflict, because conflict analysis expects one decision per level.
     */
    public boolean assume(int[] literals) {
        openLevel();
        ticks += literals.length;
        for (int literal : literals) {
            if (value[literal] < 0) {
                return false;
            }
            if (value[literal] == 0) {
                assign(literal, DECIDED);
            }
        }
        return propagate();
    }

    /**
     * Assigns a learnt clause's first literal if all its others are false and the policy admits it. Returns false if
     * the clause is admitted and false.
     */
    boolean assertIfUnit(int id) {
        int[] clause = clauses[id];
        if (value[clause[0]] > 0) {
            return true;
        }
        for (int k = 1; k < clause.length; k++) {
            if (value[clause[k]] >= 0) {
                return true;
            }
        }
        if (!admits.test(id)) {
            return true;
        }
        learntUses++;
        if (value[clause[0]] < 0) {
            setConflict(id);
            return false;
        }
        assign(clause[0], id);
        return true;
    }

    /** Returns the clause that implied a true literal. The array is valid until the next call. */
    public int[] reason(int literal) {
        int reason = reasonOf(literal);
        if (reason >= 0) {
            return clauses[reason];
        }
        binary[0] = literal;
        binary[1] = -2 - reason;
        return binary;
    }

    /** Propagates to a fixed point; returns false at a conflict. */
    public boolean propagate() {
        while (propagated < assigned) {
            int literal = trail[propagated++];
            ticks += 1 + implied[literal].length + watchCount[literal ^ 1];
            for (int consequence : implied[literal]) {
                if (value[consequence] == 0) {
                    assign(consequence, -2 - (literal ^ 1));
                } else if (value[consequence] < 0) {
                    falseBinary[0] = consequence;
                    falseBinary[1] = literal ^ 1;
                    conflict = falseBinary;
                    conflictId = -1;
                    return false;
                }
            }
            if (watchCount[literal ^ 1] > 0 && !visitWatches(literal ^ 1)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Visits the clauses that watch a literal which has become false, and returns false at a conflict. A watch is a
     * pair of a clause's id and a blocking literal of that clause. If the blocker is true, the clause need not be read.
     */
    private boolean visitWatches(int falsified) {
        int[] list = watches[falsified];
        int end = watchCount[falsified];
        int kept = 0;
        int at = 0;
        boolean consistent = true;
        while (at < end && consistent) {
            int id = list[at++];
            int blocker = list[at++];
            if (value[blocker] <= 0) {
                int[] clause = clauses[id];
                blocker = clause[0] ^ clause[1] ^ falsified;
                if (value[blocker] <= 0) {
                    clause[0] = blocker;
                    clause[1] = falsified;
                    if (moveWatch(id, clause)) {
                        continue;
                    }
                    if (id < firstLearnt || admits.test(id)) {
                        learntUses += id >= firstLearnt ? 1 : 0;
                        if (value[blocker] == 0) {
                            assign(blocker, id);
                        } else {
                            conflict = clause;
                            conflictId = id;
                            consistent = false;
                        }
                    }
                }
            }
            list[kept++] = id;
            list[kept++] = blocker;
        }
        System.arraycopy(list, at, list, kept, end - at);
        watchCount[falsified] = kept + end - at;
        return consistent;
    }

    /**
     * Replaces the false second literal of a clause as a watch, and returns whether that was possible. In a long clause
     * the search is circular, and resumes where the last one ended (Gent, JAIR 2013), to avoid quadratic time.
     */
    private boolean moveWatch(int id, int[] clause) {
        int k = clause.length > SHORT ? resume[id] : 2;
        for (int left = clause.length - 2; left > 0; left--) {
            int literal = clause[k];
            if (value[literal] >= 0) {
                ticks += clause.length - left;
                if (clause.length > SHORT) {
                    resume[id] = k;
                }
                clause[k] = clause[1];
                clause[1] = literal;
                watch(literal, id, clause[0]);
                return true;
            }
            k = k + 1 < clause.length ? k + 1 : 2;
        }
        ticks += clause.length;
        return false;
    }

    /** Stores a clause under an unused id, and watches its first two literals. */
    public void attach(int id, int[] clause) {
        if (id >= clauses.length) {
            clauses = Arrays.copyOf(clauses, 2 * id);
            resume = Arrays.copyOf(resume, 2 * id);
        }
        resume[id] = 2;
        clauses[id] = clause;
        if (clause.length > 1) {
            watch(clause[0], id, clause[1]);
            watch(clause[1], id, clause[0]);
        }
    }

    /** Deletes clauses, none of which may be the reason of an assigned literal. */
    void detach(BitSet ids) {
        for (int literal = 0; literal < watches.length; literal++) {
            int[] list = watches[literal];
            int kept = 0;
            for (int at = 0; at < watchCount[literal]; at += 2) {
                if (!ids.get(list[at])) {
                    list[kept++] = list[at];
                    list[kept++] = list[at + 1];
                }
            }
            watchCount[literal] = kept;
        }
        ids.stream().forEach(id -> clauses[id] = NO_WATCHES);
    }

    private void watch(int literal, int id, int blocker) {
        int count = watchCount[literal];
        if (count == watches[literal].length) {
            watches[literal] = Arrays.copyOf(watches[literal], 2 * count + 4);
        }
        watches[literal][count] = id;
        watches[literal][count + 1] = blocker;
        watchCount[literal] = count + 2;
    }
}
