package dev.permsat.reconciler.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.MixedFormula;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.ModelCounter;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomFormulas;
import dev.permsat.reconciler.Finding;
import dev.permsat.reconciler.Trial;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class FuzzerTest {
    private static final Budget BUDGET = Budget.standard().withThreads(2);

    private record Faulty(@Override String name, BiFunction<Cnf, Rational, Rational> distortion)
            implements ModelCounter {
        @Override
        public Rational count(Cnf cnf, Budget budget) {
            return distortion.apply(cnf, ModelCounter.ddnnf().count(cnf, budget));
        }
    }

    private static Map<String, Finding> hunt(ModelCounter counter, int runs) {
        Map<String, Finding> findings = new HashMap<>();
        Trial.Summary summary = new Trial(counter, Duration.ofMinutes(1), BUDGET)
                .hunt(
                        1,
                        runs,
                        (sort, fault) -> assertThat(findings.put(sort, fault)).isNull(),
                        BUDGET);
        assertThat(summary.answered()).isEqualTo(runs);
        return findings;
    }

    @Test
    void theReferenceCounterMatchesBruteForce() {
        for (int seed = 0; seed < 300; seed++) {
            Cnf cnf = RandomFormulas.any(seed);
            assertThat(ReferenceCounter.count(cnf, BUDGET)).isEqualTo(Complex.of(BruteForce.count(cnf)));
            Cnf complex = RandomFormulas.withComplexWeights(
                    MixedFormula.draw(Seeds.random(seed), 6, seed % 2 == 0, false, false), seed);
            assertThat(ReferenceCounter.count(complex, BUDGET)).isEqualTo(BruteForce.complexCount(complex));
        }
    }

    @Test
    void ourOwnCounterShowsNoFault() {
        assertThat(hunt(ModelCounter.ddnnf(), 200)).isEmpty();
    }

    @Test
    void twoFaultsOfOneCounterAreFoundApartAndShrunk() {
        Map<String, Finding> findings = hunt(
                new Faulty("careless", (cnf, count) -> {
                    if (Rewrites.clauses(cnf).stream().anyMatch(clause -> clause.length == 0)) {
                        return Rational.ONE;
                    }
                    return count.isInteger() ? Rational.of(count.numerator().mod(BigInteger.ONE.shiftLeft(64))) : count;
                }),
                150);
        assertThat(findings).containsOnlyKeys("wrong-count-on-empty-clause", "wrong-count-when-large");
        assertThat(findings.get("wrong-count-on-empty-clause").cnf().clauses()).isEqualTo(1);
        assertThat(findings.get("wrong-count-when-large").cnf()).hasToString("formula with 64 variables and 0 clauses");
    }

    @Test
    void deltaDebuggingShrinksACrashToItsCause() {
        Map<String, Finding> findings = hunt(
                new Faulty(
                        "brittle",
                        (cnf, count) -> Rewrites.clauses(cnf).stream()
                                        .anyMatch(clause -> Arrays.stream(clause)
                                                        .map(Math::abs)
                                                        .distinct()
                                                        .count()
                                                == 3)
                                ? Rational.ONE.divide(Rational.ZERO)
                                : count),
                40);
        assertThat(findings.get("crash").cnf()).hasToString("formula with 3 variables and 1 clauses");
    }
}
