package dev.permsat.counters.internal.ddnnf.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import dev.permsat.counters.internal.ddnnf.plan.ConstraintSweep;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverSweepTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);

    /**
     * Draws Exactly-One constraints over random literals. Some have auxiliary variables, which may be undetermined.
     * Some are spoilt: by a lost clause, a literal of the wrong sign, a stray clause, or a projection.
     */
    private static Cnf draw(int seed) {
        Random random = Seeds.random(seed);
        int inputs = random.nextInt(5, 12);
        int variables = inputs + random.nextInt(4);
        int[] signs = random.ints(inputs + 1L, 0, 2).map(bit -> 2 * bit - 1).toArray();
        List<int[]> clauses = new ArrayList<>();
        int auxiliary = inputs;
        for (int group = random.nextInt(1, 6); group > 0; group--) {
            int[] literals = random.ints(1, inputs + 1)
                    .distinct()
                    .limit(random.nextInt(3, 6))
                    .map(v -> v * signs[v] * (random.nextInt(40) == 0 ? -1 : 1))
                    .toArray();
            clauses.add(literals);
            for (int a = 0; a < literals.length; a++) {
                for (int b = 0; b < a; b++) {
                    clauses.add(new int[] {-literals[a], -literals[b]});
                }
            }
            if (auxiliary < variables && random.nextBoolean()) {
                clauses.add(new int[] {-literals[0], ++auxiliary});
                clauses.add(new int[] {-literals[1], -auxiliary});
                clauses.add(new int[] {literals[2], literals[0], -auxiliary});
            }
        }
        switch (random.nextInt(10)) {
            case 0 -> clauses.remove(random.nextInt(clauses.size()));
            case 1, 2 ->
                clauses.add(random.ints(2, 1, variables + 1)
                        .map(v -> random.nextBoolean() ? v : -v)
                        .toArray());
            default -> {}
        }
        Cnf.Builder cnf = Cnf.builder(variables);
        clauses.forEach(cnf::clause);
        if (random.nextInt(20) == 0) {
            cnf.show(IntStream.rangeClosed(1, inputs).toArray());
        }
        long[] weights = List.of(
                        new long[] {1},
                        new long[] {0, 1, 2, -1},
                        new long[] {1, 3, 1L << 31, Long.MAX_VALUE},
                        new long[] {1, 1, 1, 1, 1L << 62})
                .get(seed % 4);
        for (int v = 1; v <= variables && weights.length > 1; v++) {
            cnf.weight(v, Rational.of(weights[random.nextInt(weights.length)]))
                    .weight(-v, Rational.of(weights[random.nextInt(weights.length)]));
        }
        return seed % 7 == 0 ? RandomFormulas.withComplexWeights(cnf.build(), seed) : cnf.build();
    }

    /** Counts without preprocessing, and with the unused variables left in. */
    private static <T> Optional<Complex> count(Cnf cnf, Ring<T> ring, Budget budget) {
        BitSet all = new BitSet();
        all.set(1, cnf.variables() + 1);
        IntegerWeights<T> weights = new IntegerWeights<>(cnf, ring);
        return ConstraintSweep.of(Formula.of(cnf, all), ConstraintSweep.Goal.COUNT, budget)
                .flatMap(sweep -> CoverSweep.count(sweep, weights, budget))
                .map(weights::unscale);
    }

    @Test
    void whatItTakesItCountsAsBruteForceDoes() {
        int taken = 0;
        for (int seed = 0; seed < 4000; seed++) {
            Cnf cnf = draw(seed);
            Budget budget = seed % 3 == 0 ? RandomEffort.of(seed, BUDGET) : BUDGET;
            Complex expected = BruteForce.complexCount(cnf);
            Optional<Complex> count = count(cnf, Ring.of(cnf), budget);
            assertThat(count.orElse(expected)).as("seed %d", seed).isEqualTo(expected);
            assertThat(DdnnfCompiler.STANDARD.answer(cnf, budget).trusted())
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            taken += count.isPresent() ? 1 : 0;
        }
        assertThat(taken).isBetween(1200, 3500);
    }

    private static Cnf permutations(int order) {
        Cnf.Builder cnf = Cnf.builder(order * order);
        for (int line = 0; line < 2 * order; line++) {
            int own = line;
            int[] cells = IntStream.range(0, order)
                    .map(k -> 1 + (own < order ? own * order + k : k * order + own - order))
                    .toArray();
            cnf.clause(cells);
            for (int a = 0; a < order; a++) {
                for (int b = 0; b < a; b++) {
                    cnf.clause(-cells[a], -cells[b]);
                }
            }
        }
        return cnf.build();
    }

    @Test
    void levelsOfManyPiecesCountThePermutationsAndMemoryEndsTheSweep() {
        Cnf cnf = permutations(16);
        assertThat(count(cnf, Ring.integers(), BUDGET)).contains(Complex.of(Rational.of(Products.factorial(16))));
        assertThat(count(cnf, Ring.integers(), BUDGET.withMemory(200_000))).isEmpty();
    }
}
