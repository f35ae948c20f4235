package dev.permsat.counters.internal.ddnnf.schedule;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.simplify.CountPreservingSimplifier;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.Optional;

/**
 * Ever more expensive preprocessing between the turns of the search (inprocessing), and the plans that the search follows.
 *
 * <p>The search starts after only a quick simplification. At geometrically growing intervals it gets a <i>review</i>. That
 * simplifies the formula further and looks for a better tree decomposition, with an effort that is in proportion to what the search
 * has spent, so an easy formula never pays for much preprocessing. If the new plan looks much better, the search restarts with that
 * plan and an empty cache. Otherwise it resumes.
 *
 * @param <T> the result of the search: a count or a circuit node
 */
final class Inprocessing<T> implements Strategy<T> {
    private static final long QUICK_EFFORT = 8_000_000;
    private static final long THOROUGH_EFFORT = 24_000_000;

    /** The first review anneals the decomposition for this many steps per tick of search. Such steps are cheap. */
    private static final int FIRST_ANNEALING = 9;

    /** The factor by which the search's ticks grow from one review to the next. */
    private static final int SEARCH_GROWTH = 16;

    /** The factor by which the annealing steps grow from one review to the next. */
    private static final int ANNEALING_GROWTH = 4;

    /** A preprocessing pass may take one tick for every so many of the search. */
    private static final int PASS_SHARE = 40;

    /** A decomposition that predicts this many components is of no use to the search, so it is not worth improving. */
    private static final double HOPELESS = 0x1p64;

    /** Added variables must reduce the clauses by this factor, and the predicted components by the next. */
    private static final double FEWER_CLAUSES = 1.25;

    private static final double FAR_BETTER = 1e6;

    private final Task<T> task;
    private final TryoutStrategy<T> tryout;
    private Formula formula;
    private int reviews;

    /** The time at which the current search began, and the ticks that it may take before its next review. */
    private long start;

    private long nextReview;
    private long annealing;
    private long simplifiedWith;
    private long due;

    Inprocessing(Task<T> task, TryoutStrategy<T> tryout) {
        this.task = task;
        this.tryout = tryout;
        formula = task.formula;
        nextReview = task.firstReview;
        annealing = FIRST_ANNEALING * nextReview;
    }

    @Override
    public long due() {
        return due;
    }

    @Override
    public Optional<Solution<T>> work(long ticks) {
        Plan followed = task.followed;
        if (followed == null) {
            task.latest = task.sweep.isPresent() ? task.sweep.get().plan(task.searching) : firstPlan();
            task.followed = task.latest;
        } else {
            review(followed);
        }
        due = task.sweep.isEmpty() && Switch.INPROCESSING.isOn(task.searching) ? start + nextReview : NEVER;
        return Optional.empty();
    }

    private Plan firstPlan() {
        CountPreservingSimplifier simplifier = new CountPreservingSimplifier(QUICK_EFFORT, task.preparing);
        formula = simplifier.quickly(formula);
        return plan(simplifier, 0);
    }

    /** Preprocesses and plans again, and restarts the search if that looks worth it. */
    private void review(Plan followed) {
        Budget budget = task.preparing;
        long effort = Math.max(THOROUGH_EFFORT, nextReview / PASS_SHARE);
        CountPreservingSimplifier simplifier =
                new CountPreservingSimplifier(effort, budget.withThreads(task.threads()));
        boolean simplifying = effort >= 4 * simplifiedWith && simplifier.affords(formula);
        Plan latest = requireNonNull(task.latest);
        if (simplifying) {
            simplifiedWith = effort;
            // The search would have to refute the opposite of each backbone literal too, so finding the backbone may
            // take as long as the search is predicted to.
            formula = simplifier.thoroughly(formula, (long) Math.min(1e18, Math.min(followed.cost(), task.patience())));
        }
        if (simplifying || followed.cost() < budget.limit("replanning cost", HOPELESS)) {
            latest = plan(simplifier, annealing);
        }
        if (simplifying && task.counts()) {
            latest = withAddedVariables(simplifier, latest);
        }
        task.latest = latest;
        if (simplifying) {
            tryout.propose(latest, Math.min(2 * effort, 6 * nextReview));
        }
        boolean first = reviews++ == 0;
        if (latest.cost() < followed.cost() / (first ? 1 : 3)
                || latest.formula().size() < followed.formula().size() * (first ? 1 : 0.9)) {
            start = task.searched();
            task.followed = latest;
        }
        nextReview *= SEARCH_GROWTH;
        annealing *= ANNEALING_GROWTH;
    }

    /** New variables often make a search slower, so they stay only if the decomposition becomes far better. */
    private Plan withAddedVariables(CountPreservingSimplifier simplifier, Plan without) {
        Budget budget = task.preparing;
        Formula factored = simplifier.addVariables(formula);
        if (factored.clauses().length * budget.limit("bva clause gain", FEWER_CLAUSES) < formula.clauses().length) {
            Plan other = Plan.byDecomposition(simplifier.extendProjection(factored), annealing, budget);
            if (other.cost() * budget.limit("bva cost gain", FAR_BETTER) < without.cost()) {
                formula = factored;
                return other;
            }
        }
        return without;
    }

    private Plan plan(CountPreservingSimplifier simplifier, long steps) {
        return Plan.byDecomposition(
                task.counts() ? simplifier.extendProjection(formula) : formula, steps, task.preparing);
    }
}
