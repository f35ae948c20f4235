package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.LimitException;
import dev.permsat.core.Rational;
import dev.permsat.counters.ModelCounter;
import dev.permsat.encoders.Encoding;
import dev.permsat.encoders.MatchingFormula;
import java.util.Map;
import java.util.Optional;

/**
 * A model count: of a formula as it is, or of a matrix under an encoding.
 *
 * @param name as the user wrote it
 * @param counter counts
 * @param encoding absent if the input is a formula
 */
record CounterRoute(String name, ModelCounter counter, Optional<Encoding> encoding) implements Route {
    @Override
    public String witness() {
        return counter.name();
    }

    @Override
    public Rational count(Instance instance, Budget budget, Map<Measure, Long> measures) {
        if (instance instanceof Instance.OfMatrix input) {
            MatchingFormula formula = MatchingFormula.of(input.matrix(), encoding.orElseThrow(), budget);
            measures.put(Measure.VARIABLES, (long) formula.variables());
            measures.put(Measure.CLAUSES, formula.clauses());
            return counter.count(formula.toCnf(budget), budget);
        }
        if (encoding.isPresent()) {
            throw new LimitException(LimitException.Kind.REFUSED, "an encoding needs a matrix, not a formula");
        }
        Cnf cnf = ((Instance.OfCnf) instance).cnf();
        measures.put(Measure.VARIABLES, (long) cnf.variables());
        measures.put(Measure.CLAUSES, (long) cnf.clauses());
        return counter.count(cnf, budget);
    }
}
