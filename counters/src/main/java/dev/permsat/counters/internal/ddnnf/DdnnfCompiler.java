package dev.permsat.counters.internal.ddnnf;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.NnfBuilder;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.prove.ProofGenerator;
import dev.permsat.counters.internal.ddnnf.schedule.Scheduler;
import dev.permsat.counters.internal.ddnnf.schedule.Solution;
import dev.permsat.counters.internal.ddnnf.schedule.Task;
import dev.permsat.counters.internal.ddnnf.search.CircuitAlgebra;
import dev.permsat.counters.internal.ddnnf.simplify.CountPreservingSimplifier;
import dev.permsat.counters.internal.ddnnf.simplify.DeductionListener;
import dev.permsat.counters.internal.ddnnf.simplify.ModelPreservingSimplifier;
import dev.permsat.counters.internal.ddnnf.simplify.WeightScaling;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Counts or compiles a formula: simplifies it, gives it to the {@link Scheduler}, and puts back what was set aside.
 *
 * @param off the options of the {@link Switch}es that are off
 */
public record DdnnfCompiler(Set<String> off) implements Counter {
    public static final DdnnfCompiler STANDARD = new DdnnfCompiler(Set.of());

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
    public Set<String> options() {
        return Stream.of(Switch.values()).map(Switch::toString).collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public Counter with(Map<String, String> settings) {
        return new DdnnfCompiler(options().stream()
                .filter(option -> Messages.require(
                                "value of " + option, settings.getOrDefault(option, "on"), List.of("on", "off"))
                        .equals("off"))
                .collect(Collectors.toSet()));
    }

    @Override
    public boolean compiles() {
        return true;
    }

    @Override
    public boolean compilesProjections() {
        return true;
    }

    @Override
    public Answer answer(Cnf cnf, Budget budget) {
        return Answer.exact(count(cnf, Ring.of(cnf), budget));
    }

    private <T> Complex count(Cnf cnf, Ring<T> ring, Budget budget) {
        BitSet used = Formula.usedVariables(cnf);
        Budget rest = switched(beside(cnf, used, budget));
        WeightScaling<T> scaling = new WeightScaling<>(cnf, used, ring);
        Formula formula = ModelPreservingSimplifier.simplify(scaling.formula(), DeductionListener.IGNORED, rest);
        Solution<T> result = Scheduler.solve(Task.count(formula, scaling.weights(), rest));
        return scaling.total(result.formula(), result.value());
    }

    /** Returns a smaller problem with the same count. It has a projection or weights only if the given one has. */
    public static Cnf simplify(Cnf cnf, Budget budget) {
        BitSet used = Formula.usedVariables(cnf);
        Budget rest = beside(cnf, used, budget);
        WeightScaling<?> scaling = new WeightScaling<>(cnf, used, Ring.of(cnf));
        return scaling.problem(CountPreservingSimplifier.completely(scaling.formula(), rest));
    }

    /** Returns a decision-DNNF of the formula's projection. Weights play no part. */
    @Override
    public Nnf compile(Cnf cnf, boolean smooth, Budget budget) {
        return compile(cnf, smooth, Long.MAX_VALUE, budget);
    }

    /**
     * Returns the same circuit, unless a search takes more than so many ticks (elementary steps).
     *
     * @throws LimitException of kind {@code REFUSED} if one does
     */
    public Nnf compile(Cnf cnf, boolean smooth, long ticks, Budget budget) {
        LongConsumer limit = spent -> {
            if (spent > ticks) {
                throw new LimitException(LimitException.Kind.REFUSED, "the formula is too hard");
            }
        };
        return compile(cnf, smooth, limit, budget);
    }

    /** Returns the same circuit. The listener is often told the ticks of the current search, and may throw. */
    Nnf compile(Cnf cnf, boolean smooth, LongConsumer spent, Budget budget) {
        BitSet used = Formula.usedVariables(cnf);
        Budget rest = switched(beside(cnf, used, budget));
        NnfBuilder circuit = new NnfBuilder(cnf.variables());
        Formula simplified = ModelPreservingSimplifier.simplify(Formula.of(cnf, used), DeductionListener.IGNORED, rest);
        Solution<Integer> result = Scheduler.solve(
                Task.compile(simplified, formula -> new CircuitAlgebra(formula, circuit, smooth), spent, rest));
        IntList parts = new IntList();
        parts.add(result.value());
        parts.add(circuit.literals(result.formula().fixed()));
        if (smooth) {
            Formula.freeVariables(cnf, used)
                    .forEach(v -> parts.add(circuit.decision(v, circuit.literal(v), circuit.literal(-v))));
        }
        return circuit.build(circuit.and(parts.toArray()));
    }

    /** Compiles a problem, with its projection, into the steps of a proof. */
    public void prove(Cnf cnf, ProofGenerator prover, Budget budget) {
        BitSet used = Formula.usedVariables(cnf);
        prover.prove(cnf, used, beside(cnf, used, budget));
    }

    private Budget switched(Budget budget) {
        return off.isEmpty()
                ? budget
                : budget.withNamedEffort((step, usual) -> off.contains(step) ? 0 : budget.limit(step, usual));
    }

    /** Returns the budget less the memory that the formula itself takes. */
    static Budget beside(Cnf cnf, BitSet used, Budget whole) {
        long bytes = BYTES_PER_LITERAL * ((long) cnf.literals() + cnf.clauses())
                + (long) BYTES_PER_VARIABLE * used.cardinality();
        whole.requireMemory(bytes + 1);
        return whole.withMemory(whole.memory() - bytes);
    }
}
