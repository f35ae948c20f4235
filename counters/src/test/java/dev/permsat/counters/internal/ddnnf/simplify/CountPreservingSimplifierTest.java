package dev.permsat.counters.internal.ddnnf.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.DdnnfCompiler;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CountPreservingSimplifierTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);
    private static final long EFFORT = 10_000_000;
    private static final CountPreservingSimplifier SIMPLIFIER = new CountPreservingSimplifier(EFFORT, BUDGET);

    static List<Named<UnaryOperator<Formula>>> passes() {
        return List.of(
                Named.of("vivification", f -> ModelPreservingSimplifier.withSatCalls(f, EFFORT, EFFORT, BUDGET)),
                Named.of("sparsifying", f -> Sparsifier.apply(f, EFFORT, BUDGET)),
                Named.of("autarkies", f -> Autarkies.drop(f, EFFORT, BUDGET)),
                Named.of("elimination", f -> SIMPLIFIER.eliminate(f, 6)),
                Named.of("dependent variables", SIMPLIFIER::eliminateDependent),
                Named.of(
                        "independent support", f -> f.withExistential(IndependentSupport.dependent(f, EFFORT, BUDGET))),
                Named.of("extension", SIMPLIFIER::extendProjection),
                Named.of("all", f -> CountPreservingSimplifier.completely(f, BUDGET)),
                Named.of("all, cut short", f -> new CountPreservingSimplifier(40 * f.size(), BUDGET).thoroughly(f, 0)));
    }

    @ParameterizedTest
    @MethodSource("passes")
    @Tag("full")
    void keepsTheCountAndOftenHasAnEffect(UnaryOperator<Formula> pass) {
        long effects = IntStream.range(0, 2000)
                .parallel()
                .filter(seed -> {
                    Cnf cnf = RandomFormulas.any(seed);
                    WeightScaling<?> scaling = new WeightScaling<>(cnf, Formula.usedVariables(cnf), Ring.integers());
                    Formula formula = scaling.formula();
                    Formula left = pass.apply(formula);
                    Cnf problem = scaling.problem(left);
                    assertThat(BruteForce.count(problem)).as("seed %d", seed).isEqualTo(BruteForce.count(cnf));
                    return left.size() != formula.size() || !Arrays.deepEquals(left.originals(), formula.originals());
                })
                .count();
        assertThat(effects).isGreaterThan(100);
    }

    /** Adds the clauses of two complete bipartite graphs on random literals, with a few left out. */
    private static Cnf withBicliques(Cnf cnf, int seed) {
        Random random = Seeds.random(~seed);
        Cnf.Builder denser = Rewrites.annotations(cnf, cnf.variables(), IntUnaryOperator.identity());
        Rewrites.clauses(cnf).stream().filter(clause -> random.nextInt(3) == 0).forEach(denser::clause);
        int[] signs =
                random.ints(cnf.variables() + 1L, 0, 2).map(bit -> 2 * bit - 1).toArray();
        for (int graph = 0; graph < 2 && cnf.variables() > 8; graph++) {
            int[] literals = random.ints(1, cnf.variables() + 1)
                    .distinct()
                    .limit(9)
                    .map(v -> v * signs[v])
                    .toArray();
            IntStream.range(0, 20)
                    .filter(k -> random.nextInt(30) > 0)
                    .forEach(k -> denser.clause(literals[k % 4], literals[4 + k / 4]));
        }
        return denser.build();
    }

    @Test
    void addedVariablesKeepTheCount() {
        long effects = IntStream.range(0, 200)
                .parallel()
                .filter(seed -> {
                    Cnf cnf = withBicliques(RandomFormulas.any(seed), seed);
                    WeightScaling<?> scaling = new WeightScaling<>(cnf, Formula.usedVariables(cnf), Ring.integers());
                    Formula more = VariableAddition.apply(
                            scaling.formula(), EFFORT, seed % 4 == 0 ? RandomEffort.of(seed, BUDGET) : BUDGET);
                    Rational expected = BruteForce.count(cnf);
                    assertThat(DdnnfCompiler.STANDARD.count(scaling.problem(more), BUDGET))
                            .as("seed %d", seed)
                            .isEqualTo(expected);
                    assertThat(DdnnfCompiler.STANDARD.count(cnf, RandomEffort.of(seed, BUDGET)))
                            .as("seed %d", seed)
                            .isEqualTo(expected);
                    return more.variables() > scaling.formula().variables();
                })
                .count();
        assertThat(effects).isGreaterThan(30);
    }

    @Test
    void aProblemGainsNeitherProjectionNorWeights() {
        for (int seed = 0; seed < 1000; seed++) {
            Cnf cnf = RandomFormulas.any(seed);
            Cnf simpler = DdnnfCompiler.simplify(cnf, BUDGET);
            assertThat(simpler.isProjected() && !cnf.isProjected())
                    .as("seed %d", seed)
                    .isFalse();
            assertThat(simpler.isWeighted() && !cnf.isWeighted())
                    .as("seed %d", seed)
                    .isFalse();
        }
    }

    /**
     * Returns clauses that are satisfied if variable 1 is false. Otherwise they form a hard random 3-SAT formula with a
     * planted model, in which just the even variables from 4 on are true.
     */
    private static Cnf.Builder hardSwitch(int seed) {
        Random random = Seeds.random(seed);
        Cnf.Builder cnf = Cnf.builder(400);
        for (int clauses = 0; clauses < 1750; ) {
            int[] rest = random.ints(4, 401)
                    .distinct()
                    .limit(3)
                    .map(v -> random.nextBoolean() ? v : -v)
                    .toArray();
            long holding = Arrays.stream(rest)
                    .filter(literal -> literal > 0 == (literal % 2 == 0))
                    .count();
            if (holding == 1 || (holding == 2 && random.nextInt(3) == 0) || (holding == 3 && random.nextInt(2) == 0)) {
                cnf.clause(-1, rest[0], rest[1], rest[2]);
                clauses++;
            }
        }
        return cnf;
    }

    private static Formula formula(Cnf cnf) {
        BitSet all = new BitSet();
        all.set(1, cnf.variables() + 1);
        return new WeightScaling<>(cnf, all, Ring.integers()).formula();
    }

    @Test
    @Tag("full")
    void aQuestionThatIsTooHardChangesNothing() {
        Formula switched = formula(hardSwitch(1).clause(1, 2, 3).clause(-2, -3).build());
        assertThat(ModelPreservingSimplifier.withSatCalls(switched, 400_000, 400_000, BUDGET)
                        .variables())
                .isEqualTo(400);

        // Only with variable 1 true can 2 and 3 both be false, or take either value.
        int[] needed = {2, 4};
        Formula beside = formula(hardSwitch(1).clause(1, 2).clause(2, 3).build());
        assertThat(Arrays.asList(Sparsifier.apply(beside, 1 << 30, BUDGET).clauses()))
                .contains(needed);

        Cnf.Builder tied = hardSwitch(1).clause(1, 2).clause(-1, -2, 3);
        Formula named = Formula.of(tied.build(), Formula.usedVariables(tied.build()));
        BitSet second = BitSet.valueOf(new long[] {2});
        assertThat(IndependentSupport.dependent(named.withUnweighted(second), EFFORT, BUDGET)
                        .isEmpty())
                .isTrue();
        assertThat(IndependentSupport.extend(named.withExistential(second), EFFORT, BUDGET)
                        .isProjected(1))
                .isFalse();
    }

    @Test
    void aBackboneGetsOnlyTheThreadsThatMemoryHasRoomFor() {
        Formula formula = formula(hardSwitch(1).build());
        Budget many = BUDGET.withThreads(64);
        for (int threads = 1; threads <= 4; threads++) {
            long bytes = CountPreservingSimplifier.bytes(formula, threads);
            assertThat(threadsFor(formula, many.withMemory(bytes))).isEqualTo(threads);
        }
        assertThat(threadsFor(formula, many)).isEqualTo(4);
    }

    private static int threadsFor(Formula formula, Budget budget) {
        return new CountPreservingSimplifier(EFFORT, budget).threadsFor(formula);
    }

    @Test
    void aGateIsFoundOnlyIfItDefines() {
        GateExtractor gates = new GateExtractor(12, BUDGET);
        int found = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Random random = Seeds.random(seed);
            List<int[]> clauses = Stream.generate(() -> IntStream.concat(
                                    IntStream.of(random.nextInt(2)),
                                    random.ints(1, 12)
                                            .distinct()
                                            .limit(random.nextInt(2, 5))
                                            .sorted()
                                            .map(v -> 2 * v + random.nextInt(2)))
                            .toArray())
                    .limit(random.nextInt(5, 90))
                    .toList();
            List<int[]> gate = gates.find(0, clauses);
            Cnf.Builder rests = Cnf.builder(11);
            gate.forEach(clause -> rests.clause(Arrays.stream(clause)
                    .skip(1)
                    .map(l -> (l >> 1) * (1 - 2 * (l & 1)))
                    .toArray()));
            assertThat(gate.isEmpty() || BruteForce.models(rests.build()).isEmpty())
                    .as("seed %d", seed)
                    .isTrue();
            found += gate.isEmpty() ? 0 : 1;
        }
        assertThat(found).isBetween(200, 1800);
    }
}
