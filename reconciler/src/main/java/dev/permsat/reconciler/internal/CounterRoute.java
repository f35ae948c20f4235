package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.LimitException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.external.ExternalCounter;
import dev.permsat.encoders.MatchingFormula;
import dev.permsat.reconciler.internal.encoding.EncodingPair;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model count: of a formula as it is, or of a matrix under an encoding.
 *
 * @param name as the user wrote it
 * @param counter counts
 * @param encodings those that the formula depends on
 * @param formula makes what it counts of the input
 */
record CounterRoute(
        @Override RouteName name,
        ModelCounter counter,
        Set<String> encodings,
        BiFunction<Instance, Budget, Cnf> formula)
        implements Route {
    static CounterRoute of(RouteName name, ModelCounter counter) {
        Optional<EncodingPair> encoding = name.encoding().map(EncodingPair::parse);
        Set<String> used = encoding.stream()
                .flatMap(pair -> Stream.of(pair.rows().name(), pair.columns().name()))
                .collect(Collectors.toSet());
        return new CounterRoute(name, counter, used, (instance, budget) -> {
            if (instance instanceof Instance.OfMatrix input) {
                return MatchingFormula.of(
                                input.matrix(),
                                encoding.orElseThrow().rows(),
                                encoding.orElseThrow().columns(),
                                budget)
                        .toCnf(budget);
            }
            if (encoding.isPresent()) {
                throw new LimitException(LimitException.Kind.REFUSED, "an encoding needs a matrix, not a formula");
            }
            return ((Instance.OfCnf) instance).cnf();
        });
    }

    @Override
    public Optional<Witness> witness() {
        return Optional.of(Witness.of(counter.name(), counter, encodings));
    }

    @Override
    public Rational count(Instance instance, Budget budget) {
        Cnf cnf = formula.apply(instance, budget);
        budget.measure(Measures.VARIABLES, cnf.variables());
        budget.measure(Measures.CLAUSES, cnf.clauses());
        return (counter instanceof ExternalCounter external ? external.labelled(name.toString()) : counter)
                .count(cnf, budget);
    }
}
