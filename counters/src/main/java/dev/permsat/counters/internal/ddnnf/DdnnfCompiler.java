package dev.permsat.counters.internal.ddnnf;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.IntList;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.NnfBuilder;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.prove.Prover;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.search.Counting;
import dev.permsat.counters.internal.ddnnf.search.Search;
import dev.permsat.counters.internal.ddnnf.search.Tracing;
import dev.permsat.counters.internal.ddnnf.simplify.Deductions;
import dev.permsat.counters.internal.ddnnf.simplify.Eliminator;
import dev.permsat.counters.internal.ddnnf.simplify.Equivalences;
import dev.permsat.counters.internal.ddnnf.simplify.Simplifier;
import dev.permsat.counters.internal.ddnnf.simplify.Subsumption;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Learner;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Counts or compiles a formula: simplifies it, chooses how to branch, searches, and puts back what was set aside.
 *
 * @param preprocess false only in tests, so that small formulas reach the search whole
 * @param cacheLimit the most bytes for the cache, which otherwise takes what the budget leaves
 * @param learntLimit how many conflicts pass before the search first forgets learnt clauses
 */
public record DdnnfCompiler(boolean preprocess, long cacheLimit, int learntLimit) implements Counter {
    public static final DdnnfCompiler STANDARD = new DdnnfCompiler(true, Long.MAX_VALUE, Learner.USUAL_LIMIT);

    /** The formula is held several times over while it is simplified. */
    private static final int BYTES_PER_LITERAL = 48;

    private static final int BYTES_PER_VARIABLE = 400;

    @Override
    public String name() {
        return "ddnnf";
    }

    @Override
    public Optional<String> basis() {
        return Optional.of("the ddnnf compiler");
    }

    @Override
    public boolean compiles() {
        return true;
    }

    @Override
    public Rational count(Cnf cnf, Budget budget) {
        IntegerWeights weights = new IntegerWeights(cnf);
        BitSet used = usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        Plan plan = plan(cnf, used, weights::isNeutral, rest);
        BigInteger count = search(plan, new Propagator(plan.formula()), new Counting(plan.formula(), weights), rest);
        return weights.unscale(count.multiply(weights.product(plan.formula().settled()))
                .multiply(weights.ofFree(unusedVariables(cnf, used))));
    }

    /** Returns a decision-DNNF of the formula's projection. Weights play no part. */
    @Override
    public Nnf compile(Cnf cnf, boolean smooth, Budget budget) {
        BitSet used = usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        Plan plan = plan(cnf, used, literal -> false, rest);
        NnfBuilder circuit = new NnfBuilder(cnf.variables());
        IntList parts = new IntList();
        parts.add(search(plan, new Propagator(plan.formula()), new Tracing(plan.formula(), circuit, smooth), rest));
        parts.add(circuit.literals(plan.formula().settled()));
        if (smooth) {
            unusedVariables(cnf, used)
                    .forEach(v -> parts.add(circuit.decision(v, circuit.literal(v), circuit.literal(-v))));
        }
        return circuit.build(circuit.and(parts.toArray()));
    }

    /** Compiles a problem to ask for its marginals or samples, under its projection and weights. */
    public Evaluation evaluate(Cnf cnf, Budget budget) {
        return new Evaluation(compile(cnf, cnf.isWeighted(), budget), cnf, budget);
    }

    /** Compiles a problem, with its projection, into the steps of a proof. */
    public void prove(Cnf cnf, Prover prover, Budget budget) {
        BitSet used = usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        prover.prove(
                cnf,
                used,
                (formula, deductions) -> preprocess
                        ? Simplifier.simplify(formula, deductions, rest)
                        : Equivalences.merge(formula, deductions),
                (plan, propagator, algebra) -> search(plan, propagator, algebra, rest),
                rest);
    }

    /** Returns what the formula itself leaves of a budget. */
    private static Budget beside(Cnf cnf, BitSet used, Budget whole) {
        long bytes = BYTES_PER_LITERAL * ((long) cnf.literals() + cnf.clauses())
                + (long) BYTES_PER_VARIABLE * used.cardinality();
        whole.requireMemory(bytes + 1);
        return whole.withMemory(whole.memory() - bytes);
    }

    private Plan plan(Cnf cnf, BitSet used, IntPredicate dispensable, Budget budget) {
        Formula formula = preprocess
                ? Simplifier.simplify(Formula.of(cnf, used), Deductions.IGNORED, budget)
                : Formula.of(cnf, used);
        return Plan.byConstraints(formula, budget)
                .orElseGet(() -> Plan.byDecomposition(
                        preprocess
                                ? Subsumption.apply(
                                        Equivalences.merge(
                                                Eliminator.apply(formula, dispensable, budget), Deductions.IGNORED),
                                        budget)
                                : formula,
                        budget));
    }

    private <T> T search(Plan plan, Propagator propagator, Algebra<T> algebra, Budget budget) {
        return new Search<>(plan.formula(), propagator, algebra, plan.branching(), budget, cacheLimit, learntLimit)
                .run();
    }

    private static BitSet usedVariables(Cnf cnf) {
        BitSet used = new BitSet();
        for (int index = 0; index < cnf.clauses(); index++) {
            for (int literal : cnf.clause(index)) {
                used.set(Math.abs(literal));
            }
        }
        return used;
    }

    private static IntStream unusedVariables(Cnf cnf, BitSet used) {
        return IntStream.rangeClosed(1, cnf.variables()).filter(v -> cnf.isShown(v) && !used.get(v));
    }
}
