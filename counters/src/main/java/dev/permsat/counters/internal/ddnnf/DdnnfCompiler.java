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
import dev.permsat.counters.internal.ddnnf.plan.ConstraintOrder;
import dev.permsat.counters.internal.ddnnf.plan.Decomposition;
import dev.permsat.counters.internal.ddnnf.plan.DecompositionScores;
import dev.permsat.counters.internal.ddnnf.plan.ExactlyOneGroups;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.search.Branching;
import dev.permsat.counters.internal.ddnnf.search.Counting;
import dev.permsat.counters.internal.ddnnf.search.Search;
import dev.permsat.counters.internal.ddnnf.search.Tracing;
import dev.permsat.counters.internal.ddnnf.simplify.Eliminator;
import dev.permsat.counters.internal.ddnnf.simplify.Equivalences;
import dev.permsat.counters.internal.ddnnf.simplify.Simplifier;
import dev.permsat.counters.internal.ddnnf.simplify.Subsumption;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Learner;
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

    /** Constraint-level branching needs nearly every clause to belong to an Exactly-One constraint. */
    private static final double MIN_EXACTLY_ONE_SHARE = 0.9;

    /** Up to this width a tree decomposition is quick whatever the formula, and unlike a sweep it can be shallow. */
    private static final int EASY_WIDTH = 10;

    private record Plan(Formula formula, Branching branching, Budget budget) {}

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
        Plan plan = plan(cnf, used, weights::isNeutral, budget);
        BigInteger count = search(plan, new Counting(plan.formula, weights));
        return weights.unscale(count.multiply(weights.product(plan.formula.settled()))
                .multiply(weights.ofFree(unusedVariables(cnf, used))));
    }

    /** Returns a decision-DNNF of the formula's projection. Weights play no part. */
    @Override
    public Nnf compile(Cnf cnf, boolean smooth, Budget budget) {
        BitSet used = usedVariables(cnf);
        Plan plan = plan(cnf, used, literal -> false, budget);
        NnfBuilder circuit = new NnfBuilder(cnf.variables());
        IntList parts = new IntList();
        parts.add(search(plan, new Tracing(plan.formula, circuit, smooth)));
        parts.add(circuit.literals(plan.formula.settled()));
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

    private Plan plan(Cnf cnf, BitSet used, IntPredicate dispensable, Budget whole) {
        long bytes = BYTES_PER_LITERAL * ((long) cnf.literals() + cnf.clauses())
                + (long) BYTES_PER_VARIABLE * used.cardinality();
        whole.requireMemory(bytes + 1);
        Budget budget = whole.withMemory(whole.memory() - bytes);

        Formula formula = Formula.of(cnf, used);
        if (preprocess) {
            formula = Simplifier.simplify(formula, budget);
        }
        ExactlyOneGroups groups = ExactlyOneGroups.of(formula, budget);
        if (groups.share() >= MIN_EXACTLY_ONE_SHARE && !(preprocess && isEasy(formula, budget))) {
            ConstraintOrder order = ConstraintOrder.of(formula, groups, budget);
            return new Plan(order.formula, order, budget);
        }
        if (preprocess) {
            formula = Subsumption.apply(Equivalences.merge(Eliminator.apply(formula, dispensable, budget)), budget);
        }
        return new Plan(formula, new DecompositionScores(formula, Decomposition.of(formula, budget)), budget);
    }

    private static boolean isEasy(Formula formula, Budget budget) {
        return formula.variables() > 1000 && Decomposition.of(formula, budget).width() <= EASY_WIDTH;
    }

    private <T> T search(Plan plan, Algebra<T> algebra) {
        return new Search<>(plan.formula, algebra, plan.branching, plan.budget, cacheLimit, learntLimit).run();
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
