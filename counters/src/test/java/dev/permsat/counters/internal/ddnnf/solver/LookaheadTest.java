package dev.permsat.counters.internal.ddnnf.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.circuit.Verifier;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.NamedEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LookaheadTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);

    @AutoClose
    private final NamedEffort effort = new NamedEffort();

    private static Cnf threeSat(int variables, double ratio, long seed) {
        Random random = Seeds.random(seed);
        Cnf.Builder builder = Cnf.builder(variables);
        for (int c = 0; c < ratio * variables; c++) {
            builder.clause(random.ints(1, variables + 1)
                    .distinct()
                    .limit(3)
                    .map(v -> random.nextBoolean() ? v : -v)
                    .toArray());
        }
        return builder.build();
    }

    private static Formula formula(Cnf cnf) {
        return Formula.of(cnf, Formula.usedVariables(cnf));
    }

    /** Returns a budget under which lookahead takes over at once, on any unprojected formula and down to its least components. */
    private Budget eager(int threads) {
        Budget soon = effort.set(
                effort.set(BUDGET.withThreads(threads), 1, "first review"), 20_000, "lookahead probing ticks");
        return effort.set(
                soon,
                0,
                "search poll mask",
                "backbone ticks",
                "lookahead cost",
                "ternary share",
                "lookahead turn",
                "lookahead from");
    }

    @Test
    void everyLiteralOfTheAdviceButTheLastFails() {
        int failed = 0;
        for (int seed = 0; seed < 200; seed++) {
            Formula formula = formula(threeSat(40, 4.2, seed));
            Lookahead lookahead = new Lookahead(formula);
            Propagator propagator = new Propagator(formula);
            for (boolean consistent = true; consistent && propagator.assigned() < formula.variables(); ) {
                int[] advice = lookahead.advise(
                        propagator,
                        IntStream.range(0, formula.variables())
                                .filter(v -> propagator.value(2 * v) == 0)
                                .toArray());
                for (int k = 0; k < advice.length; k++) {
                    int level = propagator.level();
                    assertThat(consistent && propagator.value(advice[k]) == 0).isTrue();
                    assertThat(k == advice.length - 1 || !propagator.assume(new int[] {advice[k]}))
                            .isTrue();
                    propagator.backtrack(level);
                    consistent = propagator.assume(new int[] {advice[k] ^ 1});
                }
                failed += advice.length - 1;
            }
        }
        assertThat(failed).isGreaterThan(200);
    }

    @Test
    void theEstimateGrowsWithTheFormulaAndIsInfiniteWhereModelsAbound() {
        double small = Lookahead.estimate(formula(threeSat(100, 4.5, 1)), BUDGET);
        assertThat(Lookahead.estimate(formula(threeSat(200, 4.5, 1)), BUDGET)).isBetween(10 * small, 1000 * small);
        assertThat(Lookahead.estimate(formula(threeSat(200, 2, 1)), BUDGET)).isInfinite();
    }

    @Test
    void itsCountsMatchBruteForceAndItsCircuitsVerify() {
        IntStream.range(0, 600).parallel().forEach(seed -> {
            Cnf cnf = seed % 3 == 0 ? threeSat(16, 1 + seed % 4, seed) : RandomFormulas.any(seed);
            Budget budget =
                    effort.set(eager(seed % 5 == 0 ? 3 : 1), seed % 7 == 0 ? 0 : NamedEffort.USUAL, "lookahead ticks");
            assertThat(DdnnfCompiler.STANDARD.count(cnf, budget))
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.count(cnf));
            assertThat(Verifier.fault(
                            DdnnfCompiler.STANDARD.compile(cnf.plain(), false, effort.set(budget, 0, "circuit delay")),
                            cnf.plain(),
                            BUDGET))
                    .as("seed %d", seed)
                    .isEmpty();
        });
    }

    @Test
    void threadsShareItsSearchOfAFormulaNearTheThreshold() {
        for (int seed = 0; seed < 6; seed++) {
            Cnf cnf = threeSat(90, 4.3, seed);
            Rational expected = ModelCounter.sat4j().count(cnf, BUDGET);
            assertThat(DdnnfCompiler.STANDARD.count(cnf, eager(3))).isEqualTo(expected);
        }
    }
}
