package dev.permsat.counters.internal.ddnnf.search;

import static dev.permsat.counters.internal.ddnnf.search.Frame.ROOT;
import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.solver.CdclSolver;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Exhaustive DPLL search with component caching and clause learning, as in Cachet (Sang, Bacchus, Beame, Kautz and
 * Pitassi, SAT 2004), sharpSAT (Thurley, SAT 2006) and D4 (Lagniez and Marquis, IJCAI 2017). It decides a variable,
 * propagates, splits the residual formula into components, and solves each distinct component once. Projection
 * variables are decided before existential ones. An {@link Algebra} combines the results. The stack of {@link Frame}s
 * is explicit, so a deep search costs only heap.
 *
 * <p><b>Invariant:</b> the value of a component depends on its own clauses alone. Every cache entry is therefore right
 * from the start, and threads can share the cache, whereas Cachet and sharpSAT remove entries when a sibling component
 * proves unsatisfiable. The {@link Decider} keeps learnt clauses from breaking this.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 *
 * @param <T> the value of a component: a count, a circuit node or a proved node
 */
public final class Search<T> {
    /**
     * The ticks (elementary steps) after which a search counts as long. More preprocessing is tried at this point, and
     * after twice as many ticks other threads join in.
     */
    public static final long LONG_TICKS = 8_000_000;

    private static final int POLL_STEPS = 64;

    /** A component with more variables than this is solved in one step if it is a single clause. */
    private static final int LONG_CLAUSE = 8;

    /** The memory that a helper thread needs for itself, per literal of the formula. */
    private static final int HELPER_BYTES = 64;

    private final Formula formula;
    private final IncidenceGraph graph;
    private final Algebra<T> algebra;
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

    /** The depth of the frame at which {@link #work} returns: that of the root, or of the current stolen branch. */
    private int floor;

    /** This search's link to other threads, or null while it runs alone. */
    private WorkStealing<T>.@Nullable Worker worker;

    private LongPredicate goesOn = ticks -> true;
    private long nextPoll;

    private long stackBytes;
    private long declaredBytes;
    private long decisions;

    /**
     * Sets up a search of a formula.
     *
     * @param algebraOf makes the algebra, given the search's propagator, from which a proof reads its reasons
     */
    public Search(Formula formula, Function<Propagator, Algebra<T>> algebraOf, Branching branching, Budget budget) {
        this(new IncidenceGraph(formula), new CacheStore(budget), algebraOf, branching, budget);
    }

    private Search(
            IncidenceGraph graph,
            CacheStore store,
            Function<Propagator, Algebra<T>> algebraOf,
            Branching branching,
            Budget budget) {
        formula = graph.formula;
        this.graph = graph;
        decider = new Decider<>(formula, algebraOf, branching, budget);
        propagator = decider.propagator;
        algebra = decider.algebra;
        this.branching = branching;
        this.budget = budget;
        pollMask = budget.limit("search poll mask", POLL_STEPS - 1);
        longClause = budget.limit("long clause", LONG_CLAUSE);
        cache = new ComponentCache(store, budget);
        components = new Components(graph, propagator, bytes -> {
            stackBytes = bytes;
            declareMemory();
        });
        splitter = new Splitter(graph, propagator, components);
        residuals = new ResidualFormulas(graph, propagator, components);
        invariants = new Invariants(graph, propagator, components);
    }

    /** Gives the cache at most so many bytes, rather than all that the budget leaves. */
    public Search<T> caching(long bytes) {
        cache.store.restrictTo(bytes);
        return this;
    }

    public T run() {
        return run(ticks -> {});
    }

    /** Returns the formula's value. The listener is often told the ticks so far, and may throw. */
    public T run(LongConsumer spent) {
        return requireNonNull(runWhile(ticks -> {
            spent.accept(ticks);
            return true;
        }));
    }

    /** Returns the formula's value, or null as soon as the predicate rejects the ticks that all threads have spent. */
    public @Nullable T runWhile(LongPredicate goesOn) {
        if (propagator.isRefuted()) {
            return algebra.zero();
        }
        this.goesOn = goesOn;
        push(components.pushWhole(), ResidualFormulas.NONE, ROOT, false, true);
        long helperBytes = HELPER_BYTES * formula.size() + (1 << 20);
        int helpers = (int) Math.min(budget.threads() - 1, budget.limit("helpers", budget.memory() / 8) / helperBytes);
        try {
            boolean alone = helpers == 0 || algebra.fork() == null;
            T value = work(alone ? Long.MAX_VALUE : budget.limit("helper delay", 2 * LONG_TICKS));
            if (value == null) {
                cache.store.reserve(helpers * helperBytes);
                value = new WorkStealing<T>(budget.withThreads(1 + helpers)).run(this, this::helper);
            }
            budget.measure(Measures.NODES, decisions);
            return value;
        } catch (CancellationException objected) {
            return null;
        }
    }

    /** Returns a search for another thread, which shares this one's cache. */
    private Search<T> helper() {
        Algebra<T> forked = requireNonNull(algebra.fork());
        return new Search<>(graph, cache.store, own -> forked, branching.fresh(), budget);
    }

    void join(WorkStealing<T>.Worker worker) {
        this.worker = worker;
    }

    /** Solves another thread's branch on top of the stack. The branch's trail must include the current assignment. */
    T solveStolen(StealableBranch<T> stolen) {
        int outerFloor = floor;
        int level = propagator.level();
        int top = components.top();
        decider.adopt(stolen);
        floor = depth + 1;
        int component = components.paste(stolen.component);
        push(component, ResidualFormulas.NONE, stolen.literal, false, stolen.outsideSatisfiable);
        T value = requireNonNull(work(Long.MAX_VALUE));
        floor = outerFloor;
        components.popTo(top);
        propagator.backtrack(level);
        return value;
    }

    /** Runs until the branch at the floor is solved, and returns its value, or null if the ticks pass a limit first. */
    @Nullable
    T work(long limit) {
        for (long step = 0; ; step++) {
            // A single step can be long if it calls the SAT oracle, so the ticks trigger a poll too.
            if ((step & pollMask) == 0 || propagator.ticks() > nextPoll) {
                poll();
                if (ticks() > limit) {
                    return null;
                }
            }
            Frame<T> frame = frames.get(depth);
            if (frame.followUp != Branching.NONE) {
                goOn(frame);
            } else if (!frame.zero && pending.size() > frame.pendingBase) {
                solveNextPart(frame);
            } else if (depth > floor) {
                finishBranch(frame);
            } else {
                depth--;
                return closeBranch(frame);
            }
        }
    }

    /** Returns this thread's effort so far, in which a decision counts as 40 elementary steps. */
    private long ticks() {
        return propagator.ticks() + splitter.ticks + 40 * decisions;
    }

    /** Checks the budget and the caller's predicate, and keeps a branch on offer to other threads. */
    private void poll() {
        budget.check();
        declareMemory();
        nextPoll = propagator.ticks() + CdclSolver.QUICK_TICKS;
        if (!goesOn.test(worker == null ? ticks() : worker.reportTicks(ticks()))) {
            throw new CancellationException();
        }
        if (worker != null) {
            worker.renewOffer();
        }
    }

    /** Returns the outermost second branch above the floor that no thread has started, or null if there is none. */
    @Nullable
    StealableBranch<T> outermostBranch(@Nullable StealableBranch<T> parent) {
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
        int chosen = branching.choose(components, part);
        // The branch that agrees with the oracle's model comes first, because that model already satisfies it.
        int literal = frame.satisfiable ? decider.sat.modelLiteral(chosen >> 1) : chosen;
        // If this part is the last, all its siblings have been solved, and none of them was zero.
        boolean siblingsSatisfiable = frame.satisfiable || pending.size() == frame.pendingBase;
        push(part, ResidualFormulas.NONE, literal, true, frame.outsideSatisfiable && siblingsSatisfiable);
    }

    /**
     * Ends a branch. Then starts the frame's second branch, or caches the frame's value and passes it to its parent.
     */
    private void finishBranch(Frame<T> frame) {
        T value = closeBranch(frame);
        int variable = frame.decision >> 1;
        T first = frame.firstBranch;
        // An existential variable is decided only in a component without projection variables. One model is enough
        // there, so the second branch is needed only if the first has none.
        if (first == null && (formula.isProjected(variable) || algebra.isZero(value))) {
            first = value;
            frame.firstBranch = value;
            if (frame.secondBranch == null || frame.secondBranch.claim()) {
                frame.decision ^= 1;
                openBranch(frame);
                return;
            }
            value = requireNonNull(worker).await(frame.secondBranch);
        }
        T result = first == null ? value : algebra.decide(variable, first, value);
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
     * Tells the cache how much memory the rest of this search needs. Small changes are skipped, as each takes a lock.
     */
    private void declareMemory() {
        long needed = stackBytes + residuals.bytes() + decider.sat.learner().bytes() + algebra.bytes();
        if (needed > declaredBytes || needed < declaredBytes / 2) {
            cache.store.reserve(needed + needed / 16 - declaredBytes);
            declaredBytes = needed + needed / 16;
        }
    }
}
