package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.LimitException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Durations;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.Method;
import dev.permsat.core.internal.Parts;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.encoders.MatchingFormula;
import dev.permsat.reconciler.internal.encoding.EncodingPair;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.Calculation;
import dev.permsat.rysersadd.internal.complex.Lifting;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way from an input to its count.
 *
 * @param name as the user wrote it
 * @param method the engine or counter
 * @param encodings those that the count depends on
 * @param lifting how it gets a complex permanent, if it can
 * @param work finds it
 */
public record Route(
        RouteName name,
        Method method,
        Set<String> encodings,
        Optional<Lifting> lifting,
        BiFunction<Instance, Budget, Answer> work) {
    /** Estimates are good to about this factor. */
    private static final int OUT_OF_REACH = 10;

    /** With this for i, lines that differ are all but sure to stay different. */
    private static final Rational GENERIC = Rational.of(1_000_000_007);

    /** A permanent straight from the matrix. A routine one does not begin what it expects to be far past its limit. */
    static Route of(RouteName name, Algorithm engine, int orderLimit, boolean routine) {
        return new Route(name, engine, Set.of(), Optional.of(engine.lifting()), (instance, budget) -> {
            if (instance instanceof Instance.OfCnf) {
                throw refusal("needs a matrix, not a formula");
            }
            ComplexMatrix matrix = instance instanceof Instance.OfMatrix input
                    ? ComplexMatrix.of(input.matrix())
                    : ((Instance.OfComplex) instance).matrix();
            if (engine.cost() == Method.Cost.ORDER
                    && engine.order(matrix.isReal() ? matrix.real() : Parts.combined(matrix, GENERIC)) > orderLimit) {
                throw refusal("order above " + orderLimit + "; --gray-limit raises that");
            }
            if (!routine || !engine.trustsEstimates()) {
                return Answer.exact(
                        matrix.isReal()
                                ? Complex.of(engine.permanent(matrix.real(), budget))
                                : Calculation.compute(engine, matrix, false, budget));
            }
            Calculation calculation = Calculation.of(engine, matrix, budget);
            calculation.requireHope();
            if (budget.remaining()
                    .filter(left -> calculation.seconds() > OUT_OF_REACH * (left.toSeconds() + 1))
                    .isPresent()) {
                throw refusal("it would take about " + Durations.describe(calculation.seconds()));
            }
            return Answer.exact(calculation.run(false, budget));
        });
    }

    /** A model count: of a formula as it is, or of a matrix under an encoding. */
    static Route of(RouteName name, Counter counter) {
        Optional<EncodingPair> encoding = name.encoding().map(EncodingPair::parse);
        Set<String> used = encoding.stream()
                .flatMap(pair -> Stream.of(pair.rows().name(), pair.columns().name()))
                .collect(Collectors.toSet());
        return new Route(name, counter, used, Optional.empty(), (instance, budget) -> {
            Cnf cnf = formula(instance, encoding, budget);
            budget.measure(Measures.VARIABLES, cnf.variables());
            budget.measure(Measures.CLAUSES, cnf.clauses());
            return counter.answer(cnf, budget);
        });
    }

    /** Returns what vouches for the count, if anything does. */
    Optional<Witness> witness(Instance instance) {
        Optional<String> used =
                lifting.filter(way -> instance instanceof Instance.OfComplex).map(Lifting::toString);
        return method.basis().map(basis -> new Witness(method.name(), basis, encodings, method.certifies(), used));
    }

    private static Cnf formula(Instance instance, Optional<EncodingPair> encoding, Budget budget) {
        if (instance instanceof Instance.OfMatrix input) {
            return MatchingFormula.of(
                            input.matrix(),
                            encoding.orElseThrow().rows(),
                            encoding.orElseThrow().columns(),
                            budget)
                    .toCnf(budget);
        }
        if (instance instanceof Instance.OfComplex) {
            throw refusal("a formula cannot have complex weights");
        }
        if (encoding.isPresent()) {
            throw refusal("an encoding needs a matrix, not a formula");
        }
        return ((Instance.OfCnf) instance).cnf();
    }

    private static LimitException refusal(String reason) {
        return new LimitException(LimitException.Kind.REFUSED, reason);
    }
}
