package dev.permsat.counters.internal.ddnnf.solver;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.order.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Lookahead, as in march (Heule and van Maaren, Handbook of Satisfiability, 2009) and in Knuth's Algorithm L (The Art of Computer
 * Programming, 7.2.2.2). It propagates both values of some candidates, finds the failed literals among them, and prefers the
 * variable whose two values both make many new binary clauses. On random 3-SAT that refutes a branch far sooner than clause
 * learning.
 *
 * <p>It sees only binary and ternary clauses, and only gives advice, so no count depends on it.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
public final class Lookahead {
    private static final double FAILED = -1;

    /** A binary clause constrains as much as so many ternary ones. */
    private static final double BINARY = 3.5;

    /** Is added to every score, so that a product of two tells something if one is zero. */
    private static final double FLOOR = 0.1;

    /** The candidates are one variable in so many, but not too few. */
    private static final int CANDIDATE_SHARE = 4;

    private static final int FEWEST_CANDIDATES = 30;
    private static final long PROBING_TICKS = 3_000_000;

    /** A tree with a level of so many nodes is out of reach. */
    private static final double HOPELESS = 0x1p30;

    // By literal: those that it implies, and two by two the rest of each ternary clause that it shortens.
    private final int[][] implied;
    private final int[][] pairs;

    /** By literal, how much it constrains the others, with a mean of 1. Each node refines the estimate of the one before. */
    private final double[] pressure;

    private final double[] refined;
    private final byte[] value;
    private final IntList trail = new IntList();
    private int ticks;

    public Lookahead(Formula formula) {
        int[][] ternary = Arrays.stream(formula.clauses())
                .filter(clause -> clause.length == 3)
                .toArray(int[][]::new);
        int[][] holding = Graph.invert(2 * formula.variables(), ternary);
        implied = formula.implications();
        pairs = new int[holding.length][];
        for (int literal = 0; literal < holding.length; literal++) {
            IntList others = new IntList();
            for (int c : holding[literal ^ 1]) {
                others.addAll(Formula.without(ternary[c], literal ^ 1));
            }
            pairs[literal] = others.toArray();
        }
        value = new byte[holding.length];
        pressure = new double[holding.length];
        refined = new double[holding.length];
        Arrays.fill(pressure, 1);
    }

    /**
     * Estimates the ticks of a search that follows the advice and caches nothing, from random paths through its tree (Knuth, Math.
     * Comp. 1975). The result is infinite if a path is too long.
     */
    public static double estimate(Formula formula, Budget budget) {
        Lookahead lookahead = new Lookahead(formula);
        Propagator propagator = new Propagator(formula);
        SplittableRandom random = new SplittableRandom(0);
        long end = budget.limit("lookahead probing ticks", PROBING_TICKS);
        double total = 0;
        int paths = 0;
        do {
            total += lookahead.walk(propagator, random, 2 * end, budget);
            paths++;
        } while (propagator.ticks() < end && total < Double.POSITIVE_INFINITY);
        return total / paths;
    }

    private double walk(Propagator propagator, SplittableRandom random, long end, Budget budget) {
        double total = 0;
        boolean consistent = !propagator.isRefuted();
        for (double nodes = 1; consistent && propagator.assigned() < propagator.variables(); nodes *= 2) {
            budget.check();
            long before = propagator.ticks();
            if (nodes > HOPELESS || before > end) {
                return Double.POSITIVE_INFINITY;
            }
            int[] advice = advise(
                    propagator,
                    IntStream.range(0, propagator.variables())
                            .filter(v -> propagator.value(2 * v) == 0)
                            .toArray());
            advice[advice.length - 1] ^= random.nextInt(2);
            consistent = propagator.assume(Formula.negated(advice));
            total += nodes * (propagator.ticks() - before);
        }
        propagator.backtrack(0);
        propagator.addTicks(1);
        return total;
    }

    /**
     * Returns literals of some unassigned variables, to be decided in that order. Each but the last fails once those before it are
     * false. The last is the one to branch on, unless there is no need. The effort is added to the propagator's ticks.
     */
    public int[] advise(Propagator propagator, int[] variables) {
        System.arraycopy(propagator.value, 0, value, 0, value.length);
        trail.clear();
        ticks = 0;
        int[] candidates = candidates(variables);
        IntList advice = new IntList();
        int best = -1;
        double bestScore = 0;
        // The candidates are tried in a circle, until a whole round has had no failed literal.
        for (int k = 0, quiet = 0; quiet < candidates.length; k = (k + 1) % candidates.length, quiet++) {
            int literal = 2 * candidates[k];
            if (value[literal] != 0) {
                continue;
            }
            double high = probe(literal);
            double low = high == FAILED ? 0 : probe(literal + 1);
            if (high == FAILED || low == FAILED) {
                int failed = high == FAILED ? literal : literal + 1;
                advice.add(failed);
                best = -1;
                quiet = propagate(failed ^ 1) == FAILED ? candidates.length : 0;
            } else if (best < 0 || high * low > bestScore) {
                bestScore = high * low;
                best = literal;
            }
        }
        if (best >= 0) {
            advice.add(best);
        }
        propagator.addTicks(ticks);
        return advice.toArray();
    }

    /** Refines the pressures, and returns the variables that have the greatest product of their two. */
    private int[] candidates(int[] variables) {
        double total = 0;
        for (int v : variables) {
            total += refine(2 * v) + refine(2 * v + 1);
        }
        long[] ranked = new long[variables.length];
        for (int k = 0; k < ranked.length; k++) {
            int v = variables[k];
            pressure[2 * v] = refined[2 * v] * 2 * variables.length / total;
            pressure[2 * v + 1] = refined[2 * v + 1] * 2 * variables.length / total;
            ranked[k] = (long) -Float.floatToRawIntBits((float) (pressure[2 * v] * pressure[2 * v + 1])) << Integer.SIZE
                    | v;
        }
        Arrays.sort(ranked);
        int[] best = new int[Math.min(ranked.length, Math.max(FEWEST_CANDIDATES, ranked.length / CANDIDATE_SHARE))];
        Arrays.setAll(best, k -> (int) ranked[k]);
        return best;
    }

    private double refine(int literal) {
        double sum = FLOOR;
        for (int other : implied[literal]) {
            sum += value[other] == 0 ? BINARY * pressure[other] : 0;
        }
        int[] own = pairs[literal];
        for (int k = 0; k < own.length; k += 2) {
            sum += factor(own[k]) * factor(own[k + 1]);
        }
        ticks += 4 + own.length / 2 + implied[literal].length;
        refined[literal] = sum;
        return sum;
    }

    private double factor(int literal) {
        return value[literal] == 0 ? pressure[literal] : value[literal] < 0 ? BINARY : 0;
    }

    /** Propagates a literal, and takes it back. */
    private double probe(int literal) {
        int before = trail.size();
        double score = propagate(literal);
        while (trail.size() > before) {
            int own = trail.pop();
            value[own] = 0;
            value[own ^ 1] = 0;
        }
        return score;
    }

    /** Makes a literal true, and returns the weight of the new binary clauses, or {@link #FAILED} at a conflict. */
    private double propagate(int first) {
        double score = FLOOR;
        int at = trail.size();
        assign(first);
        while (at < trail.size()) {
            int literal = trail.get(at++);
            int[] own = pairs[literal];
            ticks += 2 + own.length / 2 + implied[literal].length;
            for (int other : implied[literal]) {
                if (value[other] < 0) {
                    return FAILED;
                }
                if (value[other] == 0) {
                    assign(other);
                }
            }
            for (int k = 0; k < own.length; k += 2) {
                int a = value[own[k]];
                int b = value[own[k + 1]];
                if (a + b == -2) {
                    return FAILED;
                }
                if (a + b == -1) {
                    assign(own[a == 0 ? k : k + 1]);
                }
                score += (~(a | b) & 1) * pressure[own[k]] * pressure[own[k + 1]];
            }
        }
        return score;
    }

    private void assign(int literal) {
        value[literal] = 1;
        value[literal ^ 1] = -1;
        trail.add(literal);
    }
}
