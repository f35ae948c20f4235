package dev.permsat.counters.internal.ddnnf.prove;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.counters.internal.ddnnf.plan.ConstraintSweep;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.plan.ShallowPlans;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.search.Search;
import dev.permsat.counters.internal.ddnnf.simplify.EquivalentLiterals;
import dev.permsat.counters.internal.ddnnf.simplify.ModelPreservingSimplifier;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.counters.internal.proof.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Generates a proof of a problem's count, by running the compiler's stages with proof logging. It uses only the
 * preprocessing that keeps every model, so it eliminates no variable by resolution.
 *
 * <p>The format is SCPOG (Bryant, Tan and Heule, SAT 2025), which extends CPOG (Bryant, Nawrocki, Avigad and Heule, SAT
 * 2023) with Skolem nodes for projection. Their tools derive a proof from a finished circuit. Here the proof is written
 * during the search that builds the circuit.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 *
 * @param listener receives the steps of the proof, in order
 * @param bytes says how much memory the listener holds
 * @param smooth whether free variables are to occur in the circuit
 * @param shallow whether to prefer a circuit with few paths to one with few nodes; see {@link ShallowPlans}
 * @param kept whether the proof or its circuit is kept, and not only checked
 */
public record ProofGenerator(
        Consumer<Step> listener, LongSupplier bytes, boolean smooth, boolean shallow, boolean kept) {
    private static final long ANNEALING = 100_000_000;

    /** Proves the count of a problem. The set {@code used} holds the DIMACS variables that occur in its clauses. */
    public void prove(Cnf cnf, BitSet used, Budget budget) {
        StepEmitter proof = new StepEmitter(cnf, listener);
        PreprocessingLemmas lemmas = new PreprocessingLemmas(cnf, proof, budget);
        Formula whole = ModelPreservingSimplifier.simplify(Formula.of(cnf.plain(), used), lemmas, budget);
        // Merging equivalent literals can leave new unit clauses, but the search must start with nothing assigned.
        while (!lemmas.isRefuted() && Arrays.stream(whole.clauses()).anyMatch(clause -> clause.length == 1)) {
            whole = EquivalentLiterals.merge(whole, lemmas);
        }
        if (lemmas.isRefuted()) {
            proof.root(0);
            return;
        }
        // The projection was ignored so far, because the proof needs the originals of existential variables too.
        IntPredicate isProjected = literal -> cnf.isShown(Math.abs(literal));
        int[][] counted = Arrays.stream(whole.originals())
                .map(literals -> Arrays.stream(literals).filter(isProjected).toArray())
                .toArray(int[][]::new);
        Formula projected = new Formula(whole.clauses(), counted, new int[0]);
        Plan usual = ConstraintSweep.of(
                        projected, kept ? ConstraintSweep.Goal.CIRCUIT : ConstraintSweep.Goal.SEARCH, budget)
                .map(sweep -> sweep.plan(budget))
                .orElseGet(() -> Plan.byDecomposition(projected, ANNEALING, budget));
        Plan plan = shallow ? ShallowPlans.insteadOf(usual, projected, budget) : usual;
        int[][] originals = new int[whole.originals().length][];
        for (int literal = 0; literal < originals.length; literal++) {
            originals[literal] = whole.originals()[2 * plan.original().applyAsInt(literal >> 1) + (literal & 1)];
        }
        BitSet mentioned = mentioned(cnf);
        PogOperands operands = new PogOperands(cnf, originals, mentioned, proof, lemmas);
        Formula planned = plan.formula();
        Function<Propagator, Algebra<Long>> algebra = own -> new ProofAlgebra(planned, own, proof, operands, bytes);
        long searched = new Search<>(planned, algebra, plan.branching().fresh(), budget).run();
        if (ProofAlgebra.nodeOf(searched) == 0) {
            proof.root(0);
            return;
        }
        List<PogOperands.Operand> parts = new ArrayList<>(List.of(
                new PogOperands.Operand(ProofAlgebra.nodeOf(searched), ProofAlgebra.lemmaOf(searched), 0),
                operands.conjoin(whole.fixed(), 0)));
        mentioned.stream().filter(v -> !used.get(v)).forEach(v -> parts.add(operands.either(v)));
        StepEmitter.Node root = proof.product(
                parts.stream().mapToInt(PogOperands.Operand::literal).toArray());
        proof.root(root.variable());
        proof.lemma(
                new int[] {root.variable()},
                IntStream.concat(parts.stream().mapToInt(PogOperands.Operand::hint), IntStream.of(root.id()))
                        .toArray());
    }

    /**
     * Returns the variables that must occur in the circuit even where they are free. They include those of tautologies,
     * since the verified checker accepts such a clause only if every model of the circuit names one of its literals.
     */
    private BitSet mentioned(Cnf cnf) {
        BitSet mentioned = new BitSet();
        mentioned.set(1, smooth ? cnf.variables() + 1 : 1);
        for (int index = 0; index < cnf.clauses(); index++) {
            if (Rewrites.isTautology(cnf.clause(index))) {
                Arrays.stream(cnf.clause(index)).forEach(literal -> mentioned.set(Math.abs(literal)));
            }
        }
        return mentioned;
    }
}
