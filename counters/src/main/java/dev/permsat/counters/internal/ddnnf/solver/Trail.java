package dev.permsat.counters.internal.ddnnf.solver;

import dev.permsat.core.internal.base.IntList;
import java.util.Arrays;

/**
 * A partial assignment, as the stack of its true literals, with the decision level and the reason of each. Variable
 * {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
public abstract class Trail {
    /** The reason of a literal that no clause implied. */
    static final int DECIDED = -1;

    final byte[] value;
    final int[] trail;
    int assigned;

    /** The literals before this position have been propagated. */
    int propagated;

    private final int[] levelOf;
    private final int[] reasonOf;
    private final IntList levelStart = new IntList();
    private int undisturbed;

    Trail(int variables) {
        value = new byte[2 * variables];
        levelOf = new int[variables];
        reasonOf = new int[variables];
        trail = new int[variables];
    }

    public int variables() {
        return levelOf.length;
    }

    /** Returns 1 if a literal is true, -1 if it is false, and 0 if it is unassigned. */
    public int value(int literal) {
        return value[literal];
    }

    /** Returns the decision level at which a literal's variable was assigned. */
    public int levelOf(int literal) {
        return levelOf[literal >> 1];
    }

    /**
     * Returns why a literal's variable was assigned: the id of a clause, {@link #DECIDED}, or {@code -2 - other} for
     * one of the formula's binary clauses, whose false literal is {@code other}.
     */
    public int reasonOf(int literal) {
        return reasonOf[literal >> 1];
    }

    /** Makes another clause the reason of a true literal. That clause must imply the literal as well. */
    public void replaceReason(int literal, int id) {
        reasonOf[literal >> 1] = id;
    }

    /** Returns the length of the trail. */
    public int assigned() {
        return assigned;
    }

    /** Returns the true literal at a position of the trail. */
    public int trail(int at) {
        return trail[at];
    }

    /** Returns a copy of the trail up to the end of a level. */
    public int[] trailUpTo(int level) {
        return Arrays.copyOf(trail, endOfLevel(level));
    }

    /**
     * Returns how long a prefix of the trail has survived all backtracking since {@link #setUndisturbed}. The SAT
     * solver tracks with it which literals are known to agree with its last model.
     */
    int undisturbed() {
        return undisturbed;
    }

    void setUndisturbed(int length) {
        undisturbed = length;
    }

    public boolean isSatisfied(int[] clause) {
        for (int literal : clause) {
            if (value[literal] > 0) {
                return true;
            }
        }
        return false;
    }

    public int level() {
        return levelStart.size();
    }

    void openLevel() {
        levelStart.add(assigned);
    }

    /** Opens a decision level with an unassigned literal, without propagating. */
    public void decide(int literal) {
        openLevel();
        assign(literal, DECIDED);
    }

    /** Makes an unassigned literal true at the current level. The reason is encoded as in {@link #reasonOf}. */
    public void assign(int literal, int reason) {
        value[literal] = 1;
        value[literal ^ 1] = -1;
        levelOf[literal >> 1] = levelStart.size();
        reasonOf[literal >> 1] = reason;
        trail[assigned++] = literal;
    }

    /** Returns the position on the trail at which the levels above this one begin. */
    public int endOfLevel(int level) {
        return level < levelStart.size() ? levelStart.get(level) : assigned;
    }

    /** Undoes all assignments above a decision level. */
    public void backtrack(int level) {
        for (int keep = endOfLevel(level); assigned > keep; ) {
            int literal = trail[--assigned];
            value[literal] = 0;
            value[literal ^ 1] = 0;
        }
        levelStart.truncate(level);
        propagated = Math.min(propagated, assigned);
        undisturbed = Math.min(undisturbed, assigned);
    }
}
