package dev.permsat.counters.internal.ddnnf.diagram;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts or compiles a formula by way of a diagram, in as many instalments as the caller likes. The time depends
 * heavily on the first vtree, so two {@link Compilation}s race, and the one with the better outlook takes the next
 * step.
 *
 * @param <T> the result: a count or a circuit node
 */
public final class BottomUpCompiler<T> {
    /** A decomposition of this width or more seldom gives a small diagram. */
    public static final int NARROW = 48;

    private static final double MOST_SETUP_STEPS = 2e7;

    /** The second vtree joins the race when the ticks have reached this multiple of what the first took to find, or at once if that is wide. */
    private static final int PATIENCE = 3;

    /** This covers the arrays that a step needs beside the diagram. */
    private static final int BYTES_PER_PAIR = 150;

    /** The hash tables of a level this large still fit in an array. */
    private static final int MOST_PAIRS = 1 << 26;

    private static final long CONVERSION_TICKS = 200_000_000;

    private final Formula formula;
    private final Algebra<T> algebra;
    private final boolean counting;
    private final Budget budget;
    private final Deque<Supplier<Vtrees.Start>> unstarted = new ArrayDeque<>();
    private final List<Compilation> racing = new ArrayList<>();

    private long nextStart;
    private int width = Integer.MAX_VALUE;
    private long ticks;

    private BottomUpCompiler(Formula formula, Algebra<T> algebra, boolean counting, Budget budget) {
        this.formula = formula;
        this.algebra = algebra;
        this.counting = counting;
        this.budget = budget;
        Vtrees vtrees = new Vtrees(formula, budget);
        unstarted.add(vtrees::byDualGraph);
        unstarted.add(vtrees::byIncidenceGraph);
    }

    /**
     * Returns a compiler, unless the formula is trivial, too large, or has existential variables.
     *
     * @param counting whether the algebra is one of numbers
     */
    public static <T> Optional<BottomUpCompiler<T>> of(
            Formula formula, Function<Formula, Algebra<T>> algebras, boolean counting, Budget budget) {
        return formula.hasExistential()
                        || formula.variables() == 0
                        || Stream.of(formula.clauses()).anyMatch(clause -> clause.length == 0)
                        || Vtrees.setupSteps(formula)
                                > budget.limit("vtree setup steps", Math.min(MOST_SETUP_STEPS, budget.memory() / 16.0))
                ? Optional.empty()
                : Optional.of(new BottomUpCompiler<>(formula, algebras.apply(formula), counting, budget));
    }

    public Formula formula() {
        return formula;
    }

    /** Returns the least width of the decompositions that it has found. */
    public int width() {
        return width;
    }

    /**
     * Works until it has spent so many ticks since it was made, or the diagram to work on has more than so many pairs.
     * Returns the formula's value, or null if it has none yet.
     */
    public @Nullable T advance(long until, long mostPairs) {
        while (ticks < until && !(unstarted.isEmpty() && racing.isEmpty())) {
            if (!unstarted.isEmpty() && (ticks >= nextStart || width >= NARROW || racing.isEmpty())) {
                start(unstarted.remove().get());
            }
            Compilation best = Collections.min(racing, Comparator.comparingDouble(Compilation::outlook));
            long before = best.diagram.ticks;
            if (best.isFinished()) {
                T value = value(best);
                if (value != null) {
                    return value;
                }
                racing.remove(best);
            } else if (best.diagram.pairs() > mostPairs) {
                return null;
            } else if (!best.step(
                    budget.limit("pairs", Math.min(budget.memory() / BYTES_PER_PAIR, MOST_PAIRS)) / racing.size())) {
                racing.remove(best);
            }
            ticks += best.diagram.ticks - before + 1;
        }
        return null;
    }

    private void start(Vtrees.Start start) {
        racing.add(new Compilation(formula, start.diagram()));
        width = Math.min(width, start.width());
        ticks += start.diagram().ticks;
        nextStart = budget.limit("second vtree delay", PATIENCE * ticks);
    }

    private @Nullable T value(Compilation finished) {
        if (finished.isRefuted()) {
            return algebra.zero();
        }
        return counting
                ? NodeSums.count(finished.diagram, algebra)
                : Decisions.circuit(finished.diagram, algebra, CONVERSION_TICKS);
    }
}
