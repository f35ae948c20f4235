package dev.permsat.counters.internal.ddnnf;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.IntList;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.NnfBuilder;
import dev.permsat.counters.internal.ddnnf.plan.Plan;
import dev.permsat.counters.internal.ddnnf.prove.Prover;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.search.Counting;
import dev.permsat.counters.internal.ddnnf.search.Search;
import dev.permsat.counters.internal.ddnnf.search.Tracing;
import dev.permsat.counters.internal.ddnnf.simplify.Deductions;
import dev.permsat.counters.internal.ddnnf.simplify.Equivalences;
import dev.permsat.counters.internal.ddnnf.simplify.Reducer;
import dev.permsat.counters.internal.ddnnf.simplify.Simplifier;
import dev.permsat.counters.internal.ddnnf.simplify.Weighing;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Learner;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;

/**
 * Counts or compiles a formula: simplifies it, chooses how to branch, searches, and puts back what was set aside. Only
 * tests use other settings than the standard ones, so that small formulas reach every part.
 *
 * @param preprocess whether to simplify at all
 * @param patience the ticks after which a search counts as long
 * @param cacheLimit the most bytes for the cache, which otherwise takes what the budget leaves
 * @param learntLimit how many conflicts pass before the search first forgets learnt clauses
 */
public record DdnnfCompiler(boolean preprocess, long patience, long cacheLimit, int learntLimit) implements Counter {
    public static final DdnnfCompiler STANDARD =
            new DdnnfCompiler(true, 8_000_000, Long.MAX_VALUE, Learner.USUAL_LIMIT);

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
        BitSet used = Formula.usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        Weighing weighing = new Weighing(cnf, used);
        Stages.Result<BigInteger> result =
                solve(weighing.formula(), formula -> new Counting(formula, weighing.weights), true, rest);
        return weighing.total(result.formula(), result.value());
    }

    /** Returns a smaller problem with the same count. It has a projection or weights only if the given one has. */
    public static Cnf simplify(Cnf cnf, Budget budget) {
        BitSet used = Formula.usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        Weighing weighing = new Weighing(cnf, used);
        return weighing.problem(Reducer.completely(weighing.formula(), rest));
    }

    /** Returns a decision-DNNF of the formula's projection. Weights play no part. */
    @Override
    public Nnf compile(Cnf cnf, boolean smooth, Budget budget) {
        BitSet used = Formula.usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        NnfBuilder circuit = new NnfBuilder(cnf.variables());
        Stages.Result<Integer> result =
                solve(Formula.of(cnf, used), formula -> new Tracing(formula, circuit, smooth), false, rest);
        IntList parts = new IntList();
        parts.add(result.value());
        parts.add(circuit.literals(result.formula().settled()));
        if (smooth) {
            Formula.freeVariables(cnf, used)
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
        BitSet used = Formula.usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        prover.prove(
                cnf,
                used,
                (formula, deductions) -> preprocess
                        ? Simplifier.simplify(formula, deductions, rest)
                        : Equivalences.merge(formula, deductions),
                limits(rest));
    }

    /** Returns what the formula itself leaves of a budget. */
    private static Budget beside(Cnf cnf, BitSet used, Budget whole) {
        long bytes = BYTES_PER_LITERAL * ((long) cnf.literals() + cnf.clauses())
                + (long) BYTES_PER_VARIABLE * used.cardinality();
        whole.requireMemory(bytes + 1);
        return whole.withMemory(whole.memory() - bytes);
    }

    private <T> Stages.Result<T> solve(
            Formula given, Function<Formula, Algebra<T>> algebras, boolean counting, Budget budget) {
        Formula formula = preprocess ? Simplifier.simplify(given, Deductions.IGNORED, budget) : given;
        Optional<Plan> sweep = Plan.byConstraints(formula, budget);
        if (preprocess && sweep.isEmpty()) {
            return new Stages<>(formula, algebras, counting, limits(budget)).run();
        }
        Plan plan = sweep.orElseGet(() -> Plan.byDecomposition(formula, 0, budget));
        return new Stages.Result<>(
                plan.formula(),
                plan.search(plan.branching(), algebras, limits(budget)).run());
    }

    private Search.Limits limits(Budget budget) {
        return new Search.Limits(budget, patience, cacheLimit, learntLimit);
    }
}
