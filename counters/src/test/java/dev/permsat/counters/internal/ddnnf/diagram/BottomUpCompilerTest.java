package dev.permsat.counters.internal.ddnnf.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.NnfBuilder;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.circuit.Verifier;
import dev.permsat.counters.internal.ddnnf.search.Algebra;
import dev.permsat.counters.internal.ddnnf.search.CircuitAlgebra;
import dev.permsat.counters.internal.ddnnf.search.CountingAlgebra;
import dev.permsat.counters.internal.ddnnf.simplify.WeightScaling;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.NamedEffort;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BottomUpCompilerTest {
    @AutoClose
    private static final NamedEffort EFFORT = new NamedEffort();

    /** Annealing uses all its steps however small the formula is, so it gets few. */
    private static final Budget BUDGET = EFFORT.set(Budget.standard().withThreads(1), 1e5, "width annealing");

    /** Runs in small instalments, until there is a value or many have brought none. */
    private static <T> Optional<T> value(
            Formula formula, Function<Formula, Algebra<T>> algebras, boolean counting, Budget budget) {
        return BottomUpCompiler.of(formula, algebras, counting, budget)
                .flatMap(compiler -> IntStream.range(0, 80)
                        .mapToObj(k -> (long) Math.pow(1.4, k))
                        .flatMap(ticks -> Optional.ofNullable(compiler.advance(ticks, ticks)).stream())
                        .findFirst());
    }

    private static Optional<Rational> count(Cnf cnf, Budget budget) {
        WeightScaling<BigInteger> scaling = new WeightScaling<>(cnf, Formula.usedVariables(cnf), Ring.integers());
        return value(scaling.formula(), formula -> new CountingAlgebra<>(formula, scaling.weights()), true, budget)
                .map(sum -> scaling.total(scaling.formula(), sum).real());
    }

    private static Optional<Nnf> circuit(Cnf cnf, boolean smooth, Budget budget) {
        NnfBuilder builder = new NnfBuilder(cnf.variables());
        BitSet all = new BitSet();
        all.set(1, cnf.variables() + 1);
        return value(Formula.of(cnf, all), formula -> new CircuitAlgebra(formula, builder, smooth), false, budget)
                .map(builder::build);
    }

    private static Budget budget(int seed) {
        return seed % 2 == 0 ? BUDGET : RandomEffort.of(seed, BUDGET);
    }

    @Test
    void whatItTakesItCountsAsBruteForceDoes() {
        long counted = IntStream.range(0, 1000)
                .filter(seed -> {
                    Cnf cnf = RandomFormulas.any(seed);
                    Optional<Rational> count = count(cnf, budget(seed));
                    count.ifPresent(own -> assertThat(own).as("seed %d", seed).isEqualTo(BruteForce.count(cnf)));
                    return count.isPresent();
                })
                .count();
        assertThat(counted).isGreaterThan(400);
    }

    @Test
    void itsCircuitsVerify() {
        long compiled = IntStream.range(0, 600)
                .filter(seed -> {
                    Cnf cnf = RandomFormulas.any(seed).plain();
                    Optional<Nnf> circuit = circuit(cnf, seed % 3 == 0, budget(seed));
                    circuit.ifPresent(own -> assertThat(Verifier.fault(own, cnf, BUDGET))
                            .as("seed %d", seed)
                            .isEmpty());
                    return circuit.isPresent();
                })
                .count();
        assertThat(compiled).isGreaterThan(350);
    }

    /** These are large enough for rotations, for batches that overflow, and for full batches. */
    @Test
    void largerFormulasMatchEnumeration() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = Seeds.random(seed);
            int variables = random.nextInt(14, 23);
            int length = random.nextInt(3, 5);
            Cnf.Builder builder = Cnf.builder(variables);
            for (int c = 0; c < (length == 3 ? 3 : 7) * variables; c++) {
                builder.clause(random.ints(length, 1, variables + 1)
                        .map(v -> random.nextBoolean() ? v : -v)
                        .toArray());
            }
            Cnf cnf = builder.build();
            Rational expected = ModelCounter.sat4j().count(cnf, BUDGET);
            assertThat(count(cnf, BUDGET)).contains(expected);
            assertThat(circuit(cnf, false, BUDGET).map(own -> new Evaluation(own, BUDGET).count()))
                    .contains(expected);
        }
    }

    @Test
    void rotationsOftenShrinkADiagramAndNeverEnlargeIt() {
        int shrunk = 0;
        for (int seed = 0; seed < 300; seed++) {
            Cnf cnf = RandomFormulas.any(seed).plain();
            Formula formula = Formula.of(cnf, Formula.usedVariables(cnf));
            if (BruteForce.count(cnf).signum() == 0 || formula.variables() == 0) {
                continue;
            }
            Diagram diagram = new Vtrees(formula, BUDGET).byDualGraph().diagram();
            Compilation compilation = new Compilation(formula, diagram);
            while (!compilation.isFinished()) {
                assertThat(compilation.step(1 << 24)).isTrue();
            }
            long before = diagram.pairs();
            Rotations.minimise(diagram, diagram.root(), before);
            assertThat(diagram.pairs()).as("seed %d", seed).isLessThanOrEqualTo(before);
            shrunk += diagram.pairs() < before ? 1 : 0;
        }
        assertThat(shrunk).isGreaterThan(50);
    }

    /** With hashes of no bits, every two nodes are compared. */
    @Test
    void hashesOnlyProposeTwins() {
        Budget colliding = EFFORT.set(BUDGET, 0, "twin hash mask");
        int counted = 0;
        for (int seed = 0; seed < 300; seed++) {
            Cnf cnf = RandomFormulas.any(seed).plain();
            Optional<Rational> count = count(cnf, colliding);
            assertThat(count).as("seed %d", seed).isEqualTo(count(cnf, BUDGET).map(own -> BruteForce.count(cnf)));
            counted += count.isPresent() ? 1 : 0;
        }
        assertThat(counted).isGreaterThan(250);
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        Cnf.Builder chain = Cnf.builder(20_000);
        IntStream.range(1, 20_000).forEach(v -> chain.clause(-v, v + 1));
        assertThat(count(chain.build(), BUDGET)).contains(Rational.of(20_001));
        assertThat(circuit(chain.build(), false, BUDGET).map(own -> new Evaluation(own, BUDGET).count()))
                .contains(Rational.of(20_001));
    }

    @Test
    void itGivesUpOnADiagramThatOutgrowsTheMemory() {
        Cnf cnf = RandomFormulas.hard(1).plain();
        Formula formula = Formula.of(cnf, Formula.usedVariables(cnf));
        assertThat(BottomUpCompiler.of(
                                formula,
                                own -> new CircuitAlgebra(own, new NnfBuilder(cnf.variables()), false),
                                false,
                                BUDGET.withMemory(4 << 20))
                        .orElseThrow()
                        .advance(Long.MAX_VALUE, Long.MAX_VALUE))
                .isNull();
    }
}
