package dev.permsat.counters.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.internal.certify.Certified;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.Verifier;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import dev.permsat.counters.internal.enumerate.ModelEnumeration;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.GuardedCore;
import dev.permsat.fixtures.RandomCsps;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Tests that effort limits change only the running time. Whichever steps of the compiler give up, its counts,
 * marginals, circuits and proofs must match brute force.
 */
class EffortTest {
    private static final DdnnfCompiler COMPILER = DdnnfCompiler.STANDARD;

    @Test
    @Tag("full")
    void mixedFormulasMatchBruteForce() {
        IntStream.range(0, 8000).parallel().forEach(EffortTest::check);
    }

    @Test
    void constraintProblemsMatchBruteForce() {
        IntStream.range(0, 1500).parallel().forEach(EffortTest::checkConstraintProblem);
    }

    @Test
    @Tag("slow")
    void aMillionMoreMatchBruteForce() {
        IntStream.range(8000, 1_008_000).parallel().forEach(EffortTest::check);
        IntStream.range(1500, 101_500).parallel().forEach(EffortTest::checkConstraintProblem);
    }

    @Test
    @Tag("full")
    void complexWeightsMatchBruteForce() {
        IntStream.range(0, 600).parallel().forEach(seed -> {
            Cnf cnf = RandomFormulas.withComplexWeights(RandomFormulas.any(seed), seed);
            if (BruteForce.models(cnf).size() < 1000) {
                Complex expected = BruteForce.complexCount(cnf);
                Budget budget = RandomEffort.of(seed, Budget.standard().withThreads(1 + seed % 3));
                assertThat(List.of(
                                COMPILER.answer(cnf, budget).trusted(),
                                new ModelEnumeration(Long.MAX_VALUE)
                                        .answer(cnf, budget)
                                        .trusted(),
                                BruteForce.complexCount(DdnnfCompiler.simplify(cnf, budget))))
                        .as("seed %d", seed)
                        .containsOnly(expected);
            }
        });
    }

    @Test
    void theInvariantsAreChecked() {
        assertThat(DdnnfCompiler.class.desiredAssertionStatus()).isTrue();
    }

    private static void check(int seed) {
        Random random = Seeds.random(~seed);
        check(random.nextInt(3) == 0 ? GuardedCore.draw(seed) : RandomFormulas.any(seed), seed, random);
    }

    private static void checkConstraintProblem(int seed) {
        check(RandomCsps.any(seed), seed, Seeds.random(~seed));
    }

    /** Counts a formula, and then tests one of evaluation, compilation, certification and simplification on it. */
    private static void check(Cnf cnf, int seed, Random random) {
        BruteForce.Tally expected = BruteForce.tally(cnf);
        boolean cramped = random.nextInt(10) == 0;
        Budget whole = Budget.standard()
                .withThreads(random.nextInt(8) == 0 ? 3 : 1)
                .withMemory(cramped ? random.nextInt(1000, 40_000) : 1 << 30);
        Budget budget = RandomEffort.of(random.nextLong(), whole);
        try {
            assertThat(COMPILER.count(cnf, RandomEffort.of(random.nextLong(), whole)))
                    .isEqualTo(expected.count());
            switch (random.nextInt(6)) {
                case 0, 1 -> {
                    Evaluation evaluation =
                            new Evaluation(COMPILER.compile(cnf, cnf.isWeighted(), budget), cnf, budget);
                    assertThat(new BruteForce.Tally(evaluation.count(), evaluation.marginals()))
                            .isEqualTo(expected);
                }
                case 2 ->
                    assertThat(Verifier.fault(
                                    COMPILER.compile(cnf.plain(), random.nextBoolean(), budget), cnf.plain(), whole))
                            .isEmpty();
                case 3 ->
                    assertThat(new Certified(Optional.empty()).count(cnf, budget))
                            .isEqualTo(expected.count());
                case 4 ->
                    assertThat(new Certified(Optional.of(step -> {})).count(cnf, budget))
                            .isEqualTo(expected.count());
                default ->
                    assertThat(BruteForce.count(DdnnfCompiler.simplify(cnf, budget)))
                            .isEqualTo(expected.count());
            }
        } catch (RuntimeException | AssertionError failure) {
            if (!(cramped && failure instanceof LimitException limit && limit.kind() == LimitException.Kind.MEMORY)) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }
}
