package dev.permsat.counters.internal.ddnnf.search;

import static dev.permsat.counters.internal.ddnnf.search.Frame.ROOT;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.counters.internal.ddnnf.solver.CdclSolver;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.util.function.Function;

/**
 * Decides the literal of a branch and finds what follows from it: by unit propagation, by learnt clauses, and by the
 * {@link SatOracle}.
 *
 * <p>The value of a component must depend on its own clauses alone. Learnt clauses endanger that, because they follow from the
 * whole formula and not from the component. Three rules keep it.
 *
 * <ol>
 *   <li>Learnt clauses propagate only where the formula outside the component is known to be satisfiable, for example
 *       from the oracle. Otherwise they could prune true models of the component.
 *   <li>A literal that they imply outside the component is never collected into the component's value.
 *   <li>They never leave false a pure literal that the {@link Splitter} has eliminated. That would revive the literal's
 *       clauses, which are in no component's key, but which the propagator still has. If a branch has a model, it has
 *       one in which all those pure literals are true, so nothing implies their negations. If the branch is not known
 *       to have a model, and learnt clauses assign an existential variable outside its component, the branch is
 *       propagated again without them.
 * </ol>
 *
 * <p>An algebra that writes a proof replaces the first rule by a test of its own, in {@link Algebra#admits}.
 *
 * @param <T> the value of a component
 */
final class Decider<T> {
    final Propagator propagator;
    final Algebra<T> algebra;
    final CdclSolver sat;

    private final Formula formula;
    private final Branching branching;
    private final SatOracle oracle;

    /** Whether the rules allow learnt clauses to propagate at the moment. */
    private boolean learntClausesSound;

    Decider(Formula formula, Function<Propagator, Algebra<T>> algebraOf, Branching branching, Budget budget) {
        this.formula = formula;
        this.branching = branching;
        propagator = new Propagator(formula, this::admits);
        algebra = algebraOf.apply(propagator);
        sat = new CdclSolver(propagator, branching::bump, algebra::learnt, budget);
        oracle = new SatOracle(sat, propagator);
    }

    private boolean admits(int id) {
        return algebra.admits(id, learntClausesSound);
    }

    /** Takes on, as one decision level, the assignment from which another thread's branch starts. It must include the current one. */
    void adopt(StealableBranch<T> stolen) {
        learntClausesSound = false;
        boolean consistent = propagator.assume(stolen.trail);
        assert consistent && propagator.assigned() == stolen.trail.length
                : "without learnt clauses nothing follows that the owner had not assigned";
        if (stolen.model != null) {
            sat.adopt(stolen.model);
        }
    }

    /** Decides a frame's literal, records there whether the branch has a model, and adds its true literals to a list. */
    void open(Frame<T> frame, Components components, IntList literals) {
        long learntUses = propagator.learntUses();
        int from = frame.decision == ROOT ? 0 : propagator.assigned();
        learntClausesSound = frame.outsideSatisfiable;
        frame.zero = frame.decision != ROOT && !decide(frame.decision);
        CdclSolver.Answer answer = !frame.zero && frame.outsideSatisfiable && branching.learns() && !algebra.proves()
                ? oracle.solve()
                : CdclSolver.Answer.UNKNOWN;
        frame.satisfiable = answer == CdclSolver.Answer.SATISFIABLE;
        frame.zero |= answer == CdclSolver.Answer.UNSATISFIABLE;
        if (frame.zero) {
            return;
        }
        // The third rule: a pure literal may have been made false.
        if (!frame.satisfiable
                && propagator.learntUses() != learntUses
                && assignedExistentialOutside(components, frame.component, from)) {
            decideWithoutLearntClauses(frame);
        }
        // The second rule. Only a learnt clause can have implied a literal outside the component.
        for (int at = from; at < propagator.assigned(); at++) {
            if (propagator.learntUses() == learntUses
                    || components.contains(frame.component, propagator.trail(at) >> 1)) {
                literals.add(propagator.trail(at));
            }
        }
    }

    private boolean assignedExistentialOutside(Components components, int component, int from) {
        for (int at = from; at < propagator.assigned(); at++) {
            int variable = propagator.trail(at) >> 1;
            if (!formula.isProjected(variable) && !components.contains(component, variable)) {
                return true;
            }
        }
        return false;
    }

    private void decideWithoutLearntClauses(Frame<T> frame) {
        propagator.backtrack(frame.level);
        learntClausesSound = false;
        boolean consistent = decide(frame.decision);
        assert consistent : "fewer clauses imply no more";
    }

    /**
     * Decides a literal and propagates. Returns false at a conflict, after learning from it if the heuristic wants
     * that.
     */
    private boolean decide(int literal) {
        propagator.decide(literal);
        if (!sat.learner().assertLearnt()) {
            return false;
        }
        boolean consistent = propagator.propagate();
        if (!consistent && branching.learns()) {
            sat.learner().learn();
        }
        return consistent;
    }
}
