package dev.permsat.counters.internal.enumerate;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.sat.SatSolver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Counts by model enumeration with blocking clauses (AllSAT; see McMillan, CAV 2002). Sat4j finds a model, a new clause
 * excludes it, and this repeats until no model is left.
 *
 * <p>Models are not generalised to cubes, so the time grows with the count. The only shortcut is that a projection
 * variable in no clause is multiplied in at the end. To be an independent witness, this class shares no code with the
 * d-DNNF compiler, not even the arithmetic of weights.
 *
 * @param maxModels how many models to enumerate before giving up
 */
public record ModelEnumeration(long maxModels) implements Counter {
    @Override
    public Optional<String> basis() {
        return Optional.of("Sat4j");
    }

    @Override
    public Cost cost() {
        return Cost.COUNT;
    }

    @Override
    public Counter as(Role role) {
        return role == Role.NAMED ? this : new ModelEnumeration(ROUTINE_MODELS);
    }

    @Override
    public String name() {
        return "sat4j";
    }

    @Override
    public Answer answer(Cnf cnf, Budget budget) {
        long bytes = 60L * cnf.clauses() + 8L * cnf.literals() + 150L * cnf.variables();
        budget.requireMemory(bytes);
        BitSet constrained = new BitSet();
        IntStream.range(0, cnf.clauses())
                .mapToObj(cnf::clause)
                .flatMapToInt(Arrays::stream)
                .map(Math::abs)
                .filter(cnf::isShown)
                .forEach(constrained::set);
        int[] listed = constrained.stream().toArray();

        SatSolver solver = new SatSolver(cnf, budget);
        Complex total = Complex.ZERO;
        long models = 0;
        for (int[] model; (model = solver.solve(cnf.variables())) != null; ) {
            if (++models > maxModels) {
                throw new LimitException(LimitException.Kind.REFUSED, "more than " + maxModels + " models to list");
            }
            budget.requireMemory(bytes + models * (80 + 4L * listed.length));
            int[] projectedModel = new int[listed.length];
            for (int k = 0; k < listed.length; k++) {
                projectedModel[k] = model[listed[k] - 1];
            }
            total = total.add(
                    cnf.isWeighted()
                            ? Arrays.stream(projectedModel)
                                    .mapToObj(cnf::complexWeight)
                                    .reduce(Complex.ONE, Complex::multiply)
                            : Complex.ONE);
            // With a projection, all models that agree on the projection variables must be blocked together.
            if (cnf.isProjected()) {
                solver.add(
                        Arrays.stream(projectedModel).map(literal -> -literal).toArray());
            } else {
                solver.blockModel();
            }
        }
        for (int v = 1; v <= cnf.variables(); v++) {
            if (cnf.isShown(v) && !constrained.get(v)) {
                budget.check();
                total = total.multiply(cnf.complexWeight(v).add(cnf.complexWeight(-v)));
            }
        }
        return Answer.exact(total);
    }
}
