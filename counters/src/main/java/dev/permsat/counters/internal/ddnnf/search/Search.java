package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.IntList;
import dev.permsat.core.internal.Measures;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Learner;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides a variable, propagates, splits what is left into components, and solves each once. The stack is explicit,
 * so depth costs only heap.
 *
 * <p>Learnt clauses follow from the whole formula, not from one component, which brings two dangers. They may imply
 * literals of other components: those are never collected, because a branch reads only its own variables. And while
 * some other component is unsatisfiable they may prune true models of this one: that other component makes an
 * enclosing branch zero, and a branch that is zero after a learnt clause has acted takes back all that it cached.
 *
 * @param <T> a count or a circuit node
 */
public final class Search<T> {
    private static final int ROOT = -1;

    /** A component, and the branch of it that is under way. */
    private final class Frame {
        int component;

        /** What was last known to be left of the component, if the search has gone on without splitting it. */
        int remainder;

        int decision;
        boolean cached;

        /** A literal to decide next, with the remainder that it is then cached under, if any. */
        int followUp;

        int nextRemainder;
        int remaindersTop;

        @Nullable
        T firstBranch;

        boolean zero;
        long learntUses;
        int componentsTop;
        int pendingBase;
        int literalsBase;
        int valuesBase;
    }

    private final Formula formula;
    private final Algebra<T> algebra;
    private final Branching branching;
    private final Budget budget;
    private final Propagator propagator;
    private final Learner learner;
    private final Components components;
    private final Remainders remainders;
    private final ComponentCache cache;
    private final Key key = new Key();
    private final long cacheLimit;

    private final List<Frame> frames = new ArrayList<>();
    private final IntList pending = new IntList();
    private final IntList literals = new IntList();
    private final List<T> values = new ArrayList<>();
    private int depth = -1;
    private long stackBytes;
    private long decisions;

    public Search(
            Formula formula,
            Propagator propagator,
            Algebra<T> algebra,
            Branching branching,
            Budget budget,
            long cacheLimit,
            int learntLimit) {
        this.formula = formula;
        this.algebra = algebra;
        this.branching = branching;
        this.budget = budget;
        this.cacheLimit = cacheLimit;

        this.propagator = propagator;
        learner = new Learner(propagator, learntLimit, branching::bump, algebra::learnt);
        cache = new ComponentCache(Math.min(cacheLimit, budget.memory()));
        components = new Components(formula, propagator.value, bytes -> {
            stackBytes = bytes;
            shareMemory();
        });
        remainders = new Remainders(formula, propagator, components);
    }

    public T run() {
        if (propagator.isRefuted()) {
            return algebra.zero();
        }
        push(components.root(), Remainders.NONE, ROOT, false);
        for (long step = 0; ; step++) {
            if (step % 64 == 0) {
                budget.check();
                shareMemory();
            }
            Frame frame = frames.get(depth);
            if (frame.followUp != Branching.NONE) {
                goOn(frame);
            } else if (!frame.zero && pending.size() > frame.pendingBase) {
                solveNextPart(frame);
            } else if (frame.decision == ROOT) {
                budget.measure(Measures.NODES, decisions);
                return closeBranch(frame);
            } else {
                finishBranch(frame);
            }
        }
    }

    private void goOn(Frame frame) {
        int literal = frame.followUp;
        frame.followUp = Branching.NONE;
        if (frame.nextRemainder == Remainders.NONE) {
            push(frame.component, frame.remainder, literal, false);
            return;
        }
        remainders.describe(frame.nextRemainder, key);
        BigInteger cached = cache.get(key);
        if (cached != null) {
            accept(frame, algebra.unpack(cached));
        } else {
            push(frame.component, frame.nextRemainder, literal, true);
        }
    }

    private void solveNextPart(Frame frame) {
        int part = pending.pop();
        components.describe(part, key);
        BigInteger cached = cache.get(key);
        if (cached != null) {
            accept(frame, algebra.unpack(cached));
            return;
        }
        // Deciding a long clause literal by literal would take quadratic time and memory.
        int[] clause = components.variableCount(part) > 8 ? components.asSingleClause(part) : null;
        T value = clause != null && Arrays.stream(clause).allMatch(literal -> formula.isShown(literal >> 1))
                ? algebra.clause(components, part, clause)
                : null;
        if (value != null) {
            cache.put(key, algebra.pack(value));
            accept(frame, value);
        } else {
            push(part, Remainders.NONE, branching.choose(components, part, propagator.value), true);
        }
    }

    private void finishBranch(Frame frame) {
        T value = closeBranch(frame);
        int variable = frame.decision >> 1;
        // A hidden variable is decided only where none is shown, and there one model settles the matter.
        boolean shown = formula.isShown(variable);
        T first = frame.firstBranch;
        if (first == null && (shown || algebra.isZero(value))) {
            frame.firstBranch = value;
            frame.decision ^= 1;
            openBranch(frame);
            return;
        }
        T result = first == null ? value : algebra.decide(variable, first, value);
        if (frame.cached) {
            if (frame.remainder == Remainders.NONE) {
                components.describe(frame.component, key);
            } else {
                remainders.describe(frame.remainder, key);
            }
            cache.put(key, algebra.pack(result));
        }
        accept(frames.get(--depth), result);
    }

    private void accept(Frame frame, T value) {
        frame.zero = algebra.isZero(value);
        values.add(value);
    }

    private void push(int component, int remainder, int decision, boolean cached) {
        if (++depth == frames.size()) {
            frames.add(new Frame());
        }
        Frame frame = frames.get(depth);
        frame.component = component;
        frame.remainder = remainder;
        frame.remaindersTop = remainders.top();
        frame.decision = decision;
        frame.cached = cached;
        decisions += decision == ROOT ? 0 : 1;
        frame.firstBranch = null;
        frame.componentsTop = components.top();
        frame.pendingBase = pending.size();
        frame.literalsBase = literals.size();
        frame.valuesBase = values.size();
        algebra.enter(components, component, remainder == Remainders.NONE, cached);
        openBranch(frame);
    }

    private void openBranch(Frame frame) {
        frame.learntUses = propagator.learntUses;
        cache.mark();
        frame.zero = frame.decision != ROOT && !decide(frame.decision);
        frame.followUp = Branching.NONE;
        if (frame.zero) {
            return;
        }
        collectImplied(frame);
        int next = frame.decision == ROOT ? Branching.NONE : branching.followUp(frame.decision >> 1, propagator.value);
        if (next != Branching.NONE && components.contains(frame.component, next >> 1)) {
            frame.followUp = next;
            frame.nextRemainder = Remainders.NONE;
        } else if (frame.decision == ROOT || branching.splitsAfter(frame.decision >> 1) || !staysWhole(frame)) {
            components.split(frame.component, pending, literals);
            putSmallestOnTop(frame.pendingBase);
        }
    }

    /** Arranges to go on with the least open variable. Returns false if that is hidden, and so may not be decided yet. */
    private boolean staysWhole(Frame frame) {
        frame.nextRemainder = remainders.push(frame.component, frame.remainder);
        int first = remainders.firstVariable(frame.nextRemainder);
        if (first != Remainders.NONE && formula.isShown(first)) {
            frame.followUp = 2 * first;
        }
        return first == Remainders.NONE || formula.isShown(first);
    }

    /** Takes the literals of this level that belong to the component. */
    private void collectImplied(Frame frame) {
        boolean mayHaveLeaked = propagator.learntUses != frame.learntUses;
        for (int at = depth == 0 ? 0 : propagator.endOfLevel(depth - 1); at < propagator.assigned; at++) {
            int literal = propagator.trail[at];
            if (!mayHaveLeaked || components.contains(frame.component, literal >> 1)) {
                literals.add(literal);
            }
        }
    }

    private boolean decide(int literal) {
        propagator.decide(literal);
        if (!learner.assertLearnt()) {
            return false;
        }
        boolean consistent = propagator.propagate();
        if (!consistent && branching.learns()) {
            learner.learn();
        }
        return consistent;
    }

    private T closeBranch(Frame frame) {

        List<T> parts = values.subList(frame.valuesBase, values.size());
        T value = frame.zero ? algebra.fail(parts) : algebra.conjoin(literals, frame.literalsBase, parts);
        if (frame.zero && propagator.learntUses != frame.learntUses) {
            cache.rollBack();
        } else {
            cache.commit();
        }
        parts.clear();
        literals.truncate(frame.literalsBase);
        pending.truncate(frame.pendingBase);
        components.popTo(frame.componentsTop);
        remainders.popTo(frame.remaindersTop);
        propagator.backtrack(Math.max(0, depth - 1));
        return value;
    }

    /** A small part that is unsatisfiable spares the work on the large ones. */
    private void putSmallestOnTop(int from) {
        if (pending.size() - from < 2) {
            return;
        }
        long[] bySize = new long[pending.size() - from];
        for (int k = 0; k < bySize.length; k++) {
            int part = pending.pop();
            bySize[k] = (long) components.variableCount(part) << 32 | part;
        }
        Arrays.sort(bySize);
        for (int k = bySize.length - 1; k >= 0; k--) {
            pending.add((int) bySize[k]);
        }
    }

    /** The cache gets whatever memory the rest leaves. */
    private void shareMemory() {
        long needed = stackBytes + remainders.bytes() + learner.bytes() + algebra.bytes();
        budget.requireMemory(needed);
        cache.resize(Math.min(cacheLimit, budget.memory() - needed));
    }
}
