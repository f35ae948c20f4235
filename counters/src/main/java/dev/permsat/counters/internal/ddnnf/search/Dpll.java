package dev.permsat.counters.internal.ddnnf.search;

import static dev.permsat.counters.internal.ddnnf.search.Frame.ROOT;
import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.solver.CdclSolver;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One worker of a {@link Search}. It decides a variable, propagates, splits the residual formula into components, and solves each
 * component that is not in the cache. Its stack of {@link Frame}s is explicit, so a deep search costs only heap, and it can stop
 * after any step and go on later, on any thread.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 *
 * @param <T> the value of a component: a count, a circuit node or a proved node
 */
final class Dpll<T> {
    private static final int POLL_STEPS = 64;

    /** A component with more variables than this is solved in one step if it is a single clause. */
    private static final int LONG_CLAUSE = 8;

    private final Formula formula;
    private final Search<T> search;
    final Algebra<T> algebra;
    private final Branching branching;
    private final Budget budget;
    private final long pollMask;
    private final long longClause;
    private final Propagator propagator;
    private final Decider<T> decider;
    private final Components components;
    private final Splitter splitter;
    private final ResidualFormulas residuals;
    private final ComponentCache cache;
    private final Invariants invariants;
    private final CacheKey key = new CacheKey();

    private final List<Frame<T>> frames = new ArrayList<>();

    // Three stacks, on which each frame owns the top part: its branch's unsolved components, its true literals and free
    // variables, and the values of its solved components.
    private final IntList pending = new IntList();
    private final IntList literals = new IntList();
    private final List<T> values = new ArrayList<>();
    private int depth = -1;

    /** The depth of the frame with which the work in hand began: that of the root, or of the latest stolen branch. */
    private int floor;

    /** The branch that other workers may steal. */
    volatile @Nullable StealableBranch<T> offer;

    /** Whether this worker has yet to push the whole formula. */
    private boolean owesRoot;

    private long steps = -1;
    private long nextPoll;
    private long reported;

    private long stackBytes;
    private long declaredBytes;
    long decisions;

    /** Sets up a worker. The first of a search starts at the root, and the others by stealing. */
    Dpll(
            Search<T> search,
            Function<Propagator, Algebra<T>> algebraOf,
            Branching branching,
            boolean first,
            Budget budget) {
        IncidenceGraph graph = search.graph;
        this.search = search;
        formula = graph.formula;
        owesRoot = first;
        decider = new Decider<>(formula, algebraOf, branching, budget);
        propagator = decider.propagator;
        algebra = decider.algebra;
        this.branching = branching;
        this.budget = budget;
        pollMask = budget.limit("search poll mask", POLL_STEPS - 1);
        longClause = budget.limit("long clause", LONG_CLAUSE);
        cache = new ComponentCache(search.store, budget);
        components = new Components(graph, propagator, bytes -> {
            stackBytes = bytes;
            declareMemory();
        });
        splitter = new Splitter(graph, propagator, components);
        residuals = new ResidualFormulas(graph, propagator, components);
        invariants = new Invariants(graph, propagator, components);
    }

    /** Works for about so many ticks. Returns false if it stops before that, because there is nothing for it to do. */
    boolean work(long ticks) {
        for (long start = reported; step(); ) {
            // A single step can be long if it calls the SAT oracle, so the ticks trigger a poll too.
            if ((++steps & pollMask) == 0 || propagator.ticks() > nextPoll) {
                poll();
                if (reported - start >= ticks) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean step() {
        if (depth < 0) {
            return owesRoot ? pushRoot() : steal(null);
        }
        Frame<T> frame = frames.get(depth);
        if (frame.waiting) {
            return await(frame, requireNonNull(frame.secondBranch));
        }
        if (frame.followUp != Branching.NONE) {
            goOn(frame);
        } else if (!frame.zero && pending.size() > frame.pendingBase) {
            solveNextPart(frame);
        } else if (depth > floor) {
            finishBranch(frame);
        } else if (frame.stolen != null) {
            finishStolen(frame, frame.stolen);
        } else {
            depth--;
            search.finish(closeBranch(frame));
            return false;
        }
        return true;
    }

    private boolean pushRoot() {
        owesRoot = false;
        if (propagator.isRefuted()) {
            search.finish(algebra.zero());
            return false;
        }
        push(components.pushWhole(), ResidualFormulas.NONE, ROOT, false, true);
        return true;
    }

    /** Ends a frame whose second branch was stolen, if the thief has finished, and otherwise tries to help the thief. */
    private boolean await(Frame<T> frame, StealableBranch<T> second) {
        T value = second.value;
        if (value == null) {
            return steal(second);
        }
        frame.waiting = false;
        finishFrame(frame, value);
        return true;
    }

    /** Starts on another worker's branch that lies within a branch, or anywhere for null. Returns false if none is on offer. */
    private boolean steal(@Nullable StealableBranch<T> within) {
        StealableBranch<T> stolen = search.claim(within);
        if (stolen != null) {
            decider.adopt(stolen);
            floor = depth + 1;
            push(
                    components.paste(stolen.component),
                    ResidualFormulas.NONE,
                    stolen.literal,
                    false,
                    stolen.outsideSatisfiable);
            frames.get(floor).stolen = stolen;
        }
        return stolen != null;
    }

    /** Hands over the value of a stolen branch, and takes back its component and the level of its assignment. */
    private void finishStolen(Frame<T> frame, StealableBranch<T> stolen) {
        stolen.value = closeBranch(frame);
        components.popTo(frame.component);
        propagator.backtrack(frame.level - 1);
        frame.stolen = null;
        floor = --depth;
        while (floor > 0 && frames.get(floor).stolen == null) {
            floor--;
        }
    }

    /** Returns this worker's effort so far, in which a decision counts as 40 elementary steps. */
    private long ticks() {
        return propagator.ticks() + splitter.ticks + 40 * decisions;
    }

    /** Checks the budget, reports the ticks, and keeps a branch of the work in hand on offer to other workers. */
    private void poll() {
        budget.check();
        declareMemory();
        nextPoll = propagator.ticks() + CdclSolver.QUICK_TICKS;
        search.spend(ticks() - reported);
        reported = ticks();
        if (search.isShared() && depth >= 0) {
            StealableBranch<T> offered = offer;
            StealableBranch<T> current = frames.get(floor).stolen;
            if (offered == null || offered.isClaimed() || offered.parent != current) {
                offer = outermostBranch(current);
            }
        }
    }

    /** Returns the outermost second branch above the floor that no worker has started, or null if there is none. */
    private @Nullable StealableBranch<T> outermostBranch(@Nullable StealableBranch<T> parent) {
        for (Frame<T> frame : frames.subList(floor + 1, depth + 1)) {
            if (frame.secondBranch == null && frame.firstBranch == null && formula.isProjected(frame.decision >> 1)) {
                frame.secondBranch = new StealableBranch<>(
                        parent,
                        propagator.trailUpTo(frame.level),
                        components.copy(frame.component),
                        frame.decision ^ 1,
                        frame.outsideSatisfiable,
                        decider.sat.hasModel() ? decider.sat.copyOfModel() : null);
            }
            if (frame.secondBranch != null && !frame.secondBranch.isClaimed()) {
                return frame.secondBranch;
            }
        }
        return null;
    }

    /** Decides a branch's follow-up literal without splitting, unless the residual formula is in the cache. */
    private void goOn(Frame<T> frame) {
        int literal = frame.followUp;
        frame.followUp = Branching.NONE;
        if (frame.nextResidual == ResidualFormulas.NONE) {
            push(frame.component, frame.residual, literal, false, frame.outsideSatisfiable);
            return;
        }
        residuals.describe(frame.nextResidual, key);
        T cached = cached(frame.component);
        if (cached != null) {
            accept(frame, cached);
        } else {
            push(frame.component, frame.nextResidual, literal, true, frame.outsideSatisfiable);
        }
    }

    /** Takes the branch's next component, and either finds its value at once or pushes a frame for it. */
    private void solveNextPart(Frame<T> frame) {
        int part = pending.pop();
        // A satisfiable component without projection variables counts 1, so it can be skipped.
        if (frame.satisfiable && !components.hasProjected(part)) {
            return;
        }
        components.describe(part, key);
        T cached = cached(part);
        if (cached != null) {
            accept(frame, cached);
            return;
        }
        // Deciding a long clause literal by literal would take quadratic time and memory.
        int[] clause = components.variableCount(part) > longClause ? components.asSingleClause(part) : null;
        T value = clause != null && Arrays.stream(clause).allMatch(literal -> formula.isProjected(literal >> 1))
                ? algebra.clause(components, part, clause)
                : null;
        if (value != null) {
            cache(part, value);
            accept(frame, value);
            return;
        }
        int chosen = branching.choose(components, part, propagator);
        // The branch that agrees with the oracle's model comes first, because that model already satisfies it.
        int literal = frame.satisfiable ? decider.sat.modelLiteral(chosen >> 1) : chosen;
        // If this part is the last, all its siblings have been solved, and none of them was zero.
        boolean siblingsSatisfiable = frame.satisfiable || pending.size() == frame.pendingBase;
        push(part, ResidualFormulas.NONE, literal, true, frame.outsideSatisfiable && siblingsSatisfiable);
    }

    /** Ends a branch. Then starts the frame's second branch, waits for that if it was stolen, or ends the frame. */
    private void finishBranch(Frame<T> frame) {
        T value = closeBranch(frame);
        // An existential variable is decided only in a component without projection variables. One model is enough
        // there, so the second branch is needed only if the first has none.
        if (frame.firstBranch != null || !(formula.isProjected(frame.decision >> 1) || algebra.isZero(value))) {
            finishFrame(frame, value);
            return;
        }
        frame.firstBranch = value;
        frame.waiting = frame.secondBranch != null && !frame.secondBranch.claim();
        if (!frame.waiting) {
            frame.decision ^= 1;
            openBranch(frame);
        }
    }

    /** Caches a frame's value, given that of its last branch, and passes it to its parent. */
    private void finishFrame(Frame<T> frame, T last) {
        T result = frame.firstBranch == null ? last : algebra.decide(frame.decision >> 1, frame.firstBranch, last);
        if (frame.cached) {
            if (frame.residual == ResidualFormulas.NONE) {
                components.describe(frame.component, key);
            } else {
                residuals.describe(frame.residual, key);
            }
            cache(frame.component, result);
        }
        accept(frames.get(--depth), result);
    }

    /** Returns the cached value for {@link #key}, or null. The component is needed only for the assertion. */
    private @Nullable T cached(int component) {
        BigInteger number = cache.get(key);
        T value = number == null ? null : algebra.unpack(number);
        assert value == null || invariants.recountsTo(component, value, algebra) : "a cached value is wrong";
        return value;
    }

    private void cache(int component, T value) {
        assert invariants.isClosed(component) : "a clause constrains a component whose key omits it";
        cache.put(key, algebra.pack(value));
    }

    private void accept(Frame<T> frame, T value) {
        frame.zero = algebra.isZero(value);
        values.add(value);
    }

    /** Pushes a frame, and opens its first branch. The arguments are described at the fields of {@link Frame}. */
    private void push(int component, int residual, int decision, boolean cached, boolean outsideSatisfiable) {
        if (++depth == frames.size()) {
            frames.add(new Frame<>());
        }
        Frame<T> frame = frames.get(depth);
        frame.component = component;
        frame.residual = residual;
        frame.decision = decision;
        frame.cached = cached;
        frame.outsideSatisfiable = outsideSatisfiable;
        decisions += decision == ROOT ? 0 : 1;
        frame.firstBranch = null;
        frame.secondBranch = null;
        frame.level = propagator.level();
        frame.residualsTop = residuals.top();
        frame.componentsTop = components.top();
        frame.pendingBase = pending.size();
        frame.literalsBase = literals.size();
        frame.valuesBase = values.size();
        algebra.enter(components, component, residual == ResidualFormulas.NONE, cached);
        openBranch(frame);
    }

    /** Decides the frame's literal, and arranges how the branch goes on. */
    private void openBranch(Frame<T> frame) {
        frame.followUp = Branching.NONE;
        decider.open(frame, components, literals);
        if (frame.zero) {
            return;
        }
        int next = frame.decision == ROOT ? Branching.NONE : branching.followUp(frame.decision >> 1, propagator);
        if (next != Branching.NONE && components.contains(frame.component, next >> 1)) {
            frame.followUp = next;
            frame.nextResidual = ResidualFormulas.NONE;
        } else if (frame.decision == ROOT || branching.splitsAfter(frame.decision >> 1) || !staysWhole(frame)) {
            splitter.split(frame.component, !algebra.proves(), pending, literals);
            if (!frame.satisfiable) {
                // Small parts go first: if one has no model, the large ones are spared. The largest goes last, when its
                // siblings are known to be satisfiable, so it can use learnt clauses.
                components.sortBySize(pending, frame.pendingBase);
            }
        }
    }

    /**
     * Arranges to go on, without splitting, with the lowest unassigned variable. Returns false if that variable is
     * existential, and so may not be decided yet.
     */
    private boolean staysWhole(Frame<T> frame) {
        frame.nextResidual = residuals.push(frame.component, frame.residual);
        int first = residuals.firstVariable(frame.nextResidual);
        if (first != ResidualFormulas.NONE && formula.isProjected(first)) {
            frame.followUp = 2 * first;
        }
        return first == ResidualFormulas.NONE || formula.isProjected(first);
    }

    /** Returns the value of a branch, and undoes its assignments and all that it has put on the stacks. */
    private T closeBranch(Frame<T> frame) {
        List<T> parts = values.subList(frame.valuesBase, values.size());
        T value = frame.zero ? algebra.fail(parts) : algebra.conjoin(literals, frame.literalsBase, parts);
        parts.clear();
        literals.truncate(frame.literalsBase);
        pending.truncate(frame.pendingBase);
        components.popTo(frame.componentsTop);
        residuals.popTo(frame.residualsTop);
        propagator.backtrack(frame.level);
        return value;
    }

    /**
     * Tells the cache how much memory the rest of this worker needs. Small changes are skipped, as each takes a lock.
     */
    private void declareMemory() {
        long needed = stackBytes + residuals.bytes() + decider.sat.learner().bytes() + algebra.bytes();
        if (needed > declaredBytes || needed < declaredBytes / 2) {
            cache.store.reserve(needed + needed / 16 - declaredBytes);
            declaredBytes = needed + needed / 16;
        }
    }
}
