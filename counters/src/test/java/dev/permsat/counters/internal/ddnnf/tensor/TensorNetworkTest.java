package dev.permsat.counters.internal.ddnnf.tensor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import dev.permsat.counters.internal.ddnnf.simplify.WeightScaling;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.NamedEffort;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TensorNetworkTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);

    @AutoClose
    private final NamedEffort effort = new NamedEffort();

    private static Optional<Complex> count(Cnf cnf, Budget budget) {
        return count(cnf, Ring.of(cnf), budget);
    }

    private static <T> Optional<Complex> count(Cnf cnf, Ring<T> ring, Budget budget) {
        WeightScaling<T> scaling = new WeightScaling<>(cnf, Formula.usedVariables(cnf), ring);
        return TensorNetwork.of(scaling.formula(), scaling.weights(), budget)
                .flatMap(network -> network.plan(20_000))
                .map(planned -> scaling.total(planned.formula(), planned.count()));
    }

    /** Says that no two neighbours in a square grid are both true. */
    private static Cnf hardSquares(int side) {
        Cnf.Builder grid = Cnf.builder(side * side);
        for (int v = 1; v <= side * side; v++) {
            if (v % side != 0) {
                grid.clause(-v, -v - 1);
            }
            if (v + side <= side * side) {
                grid.clause(-v, -v - side);
            }
        }
        return grid.build();
    }

    @Test
    void whatItTakesItCountsAsBruteForceDoes() {
        long counted = IntStream.range(0, 2000)
                .parallel()
                .filter(seed -> {
                    Cnf cnf = seed % 10 == 2
                            ? RandomFormulas.withComplexWeights(RandomFormulas.any(seed), seed)
                            : RandomFormulas.any(seed);
                    Budget budget = BUDGET.withThreads(1 + seed % 3).withMemory(1 << 22);
                    Optional<Complex> count = count(cnf, seed % 8 < 4 ? budget : RandomEffort.of(seed, budget));
                    count.ifPresent(own -> assertThat(own).as("seed %d", seed).isEqualTo(BruteForce.complexCount(cnf)));
                    return count.filter(own -> !own.equals(Complex.ZERO)).isPresent();
                })
                .count();
        assertThat(counted).isGreaterThan(300);
    }

    /** OEIS A006506. The blocks are shorter than most sums, and then as long as usual. */
    @Test
    void itCountsTheIndependentSetsOfAGrid() {
        for (double bits : new double[] {1, NamedEffort.USUAL}) {
            assertThat(count(hardSquares(11), effort.set(BUDGET.withThreads(2), bits, "block bits"))
                            .orElseThrow())
                    .hasToString("12083401651433651945979");
        }
    }

    /** The clause has next to all the weight, so the count's magnitude is as near its bound as can be, with either sign. */
    @Test
    void theModuliSufficeForWeightsOfAnyLength() {
        for (int bits = 1; bits < 260; bits++) {
            for (int sign : new int[] {1, -1}) {
                Rational weight = Rational.of(
                        BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.TWO).multiply(BigInteger.valueOf(sign)));
                Cnf cnf = Cnf.builder(1)
                        .clause(1)
                        .weight(1, weight)
                        .weight(-1, Rational.ONE)
                        .build();
                assertThat(count(cnf, BUDGET)).contains(Complex.of(weight));
            }
        }
    }

    @Test
    void aSumOfProductsStaysAResidue() {
        Random random = Seeds.random(1);
        for (Modulus modulus : Modulus.enoughFor(BigInteger.ONE.shiftLeft(500), BUDGET)) {
            long most = modulus.value();
            for (int round = 0; round < 2000; round++) {
                long[] given = random.longs(3, -most, most + 1)
                        .map(any -> random.nextBoolean() ? any : Long.signum(any) * (most - random.nextInt(2)))
                        .toArray();
                long sum = modulus.addProduct(given[0], given[1], given[2]);
                assertThat(sum).isBetween(-most, most);
                assertThat(BigInteger.valueOf(sum)
                                .subtract(BigInteger.valueOf(given[0]))
                                .shiftLeft(64)
                                .subtract(BigInteger.valueOf(given[1]).multiply(BigInteger.valueOf(given[2])))
                                .mod(BigInteger.valueOf(most)))
                        .isZero();
            }
        }
    }

    @Test
    void itDeclinesTensorsThatFitNoArrayOrNotTheMemory() {
        assertThat(count(hardSquares(14), BUDGET.withMemory(100_000))).isEmpty();
        assertThat(count(hardSquares(34), BUDGET.withMemory(Long.MAX_VALUE))).isEmpty();
        assertThat(count(
                        Cnf.builder(31)
                                .clause(IntStream.rangeClosed(1, 31).toArray())
                                .build(),
                        BUDGET))
                .isEmpty();
    }

    /** A contraction makes no decisions, and the search does. */
    @Test
    void itTakesOverFromASearchOfANarrowFormula() {
        for (String value : new String[] {"on", "off"}) {
            Map<String, Long> measures = new HashMap<>();
            Budget budget = BUDGET.withNamedEffort((step, usual) -> step.equals("contraction delay") ? 1000 : usual);
            assertThat(DdnnfCompiler.STANDARD
                            .with(Map.of("contraction", value))
                            .count(hardSquares(11), budget.withMeasures(measures::put)))
                    .hasToString("12083401651433651945979");
            assertThat(measures.containsKey(Measures.NODES)).isEqualTo(value.equals("off"));
        }
    }
}
