package dev.permsat.counters.internal.ddnnf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.LimitException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.CompiledFormula;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.circuit.C2dFormat;
import dev.permsat.counters.internal.circuit.CircuitFiles;
import dev.permsat.counters.internal.circuit.D4Writer;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.Verifier;
import dev.permsat.counters.internal.ddnnf.solver.Switch;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.NamedEffort;
import dev.permsat.fixtures.RandomCsps;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DdnnfCompilerTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);

    private static final DdnnfCompiler COMPILER = DdnnfCompiler.STANDARD;

    @AutoClose
    private final NamedEffort effort = new NamedEffort();

    /**
     * Returns budgets with the usual limits, with limits of zero so that every step gives up, and with random limits.
     */
    private static List<Budget> budgets(long seed) {
        return List.of(BUDGET, BUDGET.withEffort(usual -> 0), RandomEffort.of(seed, BUDGET));
    }

    private static Cnf parse(String text) {
        return DimacsReader.read(Lines.of("f", text.replace('|', '\n')), ReadOptions.STRICT)
                .cnf();
    }

    private static void checkCircuit(Cnf cnf, Budget budget, boolean smooth, Rational expected) throws IOException {
        Nnf compiled = COMPILER.compile(cnf, smooth, budget);
        StringWriter c2d = new StringWriter();
        StringWriter d4 = new StringWriter();
        C2dFormat.write(compiled, c2d);
        D4Writer.write(compiled, d4);
        for (StringWriter text : List.of(c2d, d4)) {
            Nnf read = CircuitFiles.read(Lines.of("circuit", text.toString()), OptionalInt.of(cnf.variables()));
            assertThat(Verifier.fault(read, cnf, BUDGET)).isEmpty();
            assertThat(new Evaluation(read, BUDGET).count()).isEqualTo(expected);
        }
    }

    @Test
    void allFourProblemsMatchBruteForce() {
        IntStream.range(0, 3000).parallel().forEach(seed -> {
            Cnf cnf = RandomFormulas.any(seed);
            BruteForce.Tally expected = BruteForce.tally(cnf);
            Evaluation evaluation = new Evaluation(COMPILER.compile(cnf, cnf.isWeighted(), BUDGET), cnf, BUDGET);
            assertThat(COMPILER.count(cnf, BUDGET)).as("seed %d", seed).isEqualTo(expected.count());
            assertThat(new BruteForce.Tally(evaluation.count(), evaluation.marginals()))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        });
    }

    /** The reviews come at once, so that every step is reached. Each switch is asked for, or the effort would object. */
    @ParameterizedTest
    @EnumSource
    void withAStepSwitchedOffTheCountStays(Switch step) {
        Counter without = COMPILER.with(Map.of(step.toString(), "off"));
        Budget soon = effort.set(BUDGET, 1, "first review");
        for (int seed = 0; seed < 12 || (seed < 500 && !effort.reached().contains(step.toString())); seed++) {
            Cnf cnf = seed % 3 == 0 ? RandomCsps.any(seed) : RandomFormulas.any(seed);
            assertThat(List.of(
                            without.count(cnf, soon),
                            COMPILER.count(cnf, effort.set(soon, NamedEffort.USUAL, step.toString()))))
                    .as("seed %d", seed)
                    .containsOnly(BruteForce.count(cnf));
        }
    }

    /** The sweep of an exact cover makes no decisions, and the search does. */
    @Test
    void aSwitchThatIsOffKeepsItsMethodOut() {
        Cnf cnf = parse("p cnf 5 8|1 2 3 0|-1 -2 0|-1 -3 0|-2 -3 0|3 4 5 0|-3 -4 0|-3 -5 0|-4 -5 0");
        for (String value : List.of("on", "off")) {
            Map<String, Long> measures = new HashMap<>();
            assertThat(COMPILER.with(Map.of("cover", value)).count(cnf, BUDGET.withMeasures(measures::put)))
                    .hasToString("5");
            assertThat(measures.containsKey(Measures.NODES)).isEqualTo(value.equals("off"));
        }
        assertThatThrownBy(() -> COMPILER.with(Map.of("cover", "of"))).hasMessageContaining("Choose from: on, off");
    }

    /** Once variable 3 is true, 12 is free, and is left unsplit beside the long clause. */
    @ParameterizedTest
    @CsvSource({"c,1022,510", "c p weight 12 2 0|c p weight -12 3 0,2299,1275"})
    void aFreeVariableBesideALongClauseCounts(String weights, String count, String withThird) {
        Cnf cnf = parse("p cnf 12 6|" + weights + "|1 2 3 0|-1 -2 0|-1 -3 0|-2 -3 0|1 2 4 5 6 7 8 9 10 11 0|3 12 0");
        assertThat(COMPILER.count(cnf, BUDGET)).hasToString(count);
        assertThat(CompiledFormula.compile(cnf, BUDGET).marginals(BUDGET).get(3))
                .hasToString(withThird);
    }

    @Test
    void everyCircuitVerifiesAfterWritingAndReadingInBothFormats() throws IOException {
        for (int seed = 0; seed < 600; seed++) {
            Cnf cnf = RandomFormulas.any(seed).plain();
            checkCircuit(cnf, budgets(seed).get(seed % 3), seed % 2 == 0, BruteForce.count(cnf));
        }
    }

    @Test
    @Tag("full")
    void formulasThatNeedThousandsOfConflictsMatchEnumeration() {
        for (int seed = 0; seed < 4; seed++) {
            Cnf cnf = RandomFormulas.hard(seed);
            Rational expected = ModelCounter.sat4j().count(cnf, BUDGET);
            budgets(seed)
                    .forEach(budget -> assertThat(COMPILER.count(cnf, budget)).isEqualTo(expected));
        }
    }

    @Test
    @Tag("full")
    void threadsChangeNeitherCountNorCircuitNorSimplifiedFormula() throws IOException {
        Budget one = effort.set(BUDGET, 1, "first review", "helper delay");
        Budget three = one.withThreads(3);
        for (int seed = 0; seed < 600; seed++) {
            boolean hard = seed % 40 == 0;
            Cnf cnf = hard ? RandomFormulas.hard(seed) : RandomFormulas.any(seed);
            assertThat(COMPILER.count(cnf, three))
                    .as("seed %d", seed)
                    .isEqualTo(hard ? ModelCounter.sat4j().count(cnf, BUDGET) : BruteForce.count(cnf));
            assertThat(text(COMPILER.compile(cnf, false, three))).isEqualTo(text(COMPILER.compile(cnf, false, one)));
            assertThat(Rewrites.clauses(DdnnfCompiler.simplify(cnf, three)))
                    .containsExactlyElementsOf(Rewrites.clauses(DdnnfCompiler.simplify(cnf, one)));
        }
    }

    private static String text(Nnf circuit) throws IOException {
        StringWriter text = new StringWriter();
        C2dFormat.write(circuit, text);
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "p cnf 0 0,1",
        "p cnf 70 0,1180591620717411303424",
        "p cnf 2 2|1 0|0,0",
        "p cnf 0 1|0,0",
        "p cnf 1 2|1 0|-1 0,0",
        "p cnf 5 1|1 2 0,24",
        "p cnf 2 1|1 -1 2 0,4",
        "p cnf 2 1|2 2 2 0,2"
    })
    void edgeCases(String text, String count) throws IOException {
        Cnf cnf = parse(text);
        for (Budget budget : budgets(text.length())) {
            assertThat(COMPILER.count(cnf, budget)).hasToString(count);
            checkCircuit(cnf, budget, false, Rational.parse(count));
            checkCircuit(cnf, budget, true, Rational.parse(count));
        }
        assertThat(ModelCounter.sat4j().count(cnf, BUDGET)).hasToString(count);
    }

    @Test
    @Tag("full")
    void aClauseOfFiftyThousandLiterals() {
        Cnf cnf = Cnf.builder(50_000)
                .clause(IntStream.rangeClosed(1, 50_000).toArray())
                .build();
        Rational expected = Rational.of(BigInteger.ONE.shiftLeft(50_000).subtract(BigInteger.ONE));
        assertThat(COMPILER.count(cnf, BUDGET)).isEqualTo(expected);
        Nnf circuit = COMPILER.compile(cnf, false, BUDGET);
        assertThat(new Evaluation(circuit, BUDGET).count()).isEqualTo(expected);
        assertThat(Verifier.fault(circuit, cnf, BUDGET)).isEmpty();
    }

    @Test
    @Tag("full")
    void aChainOfAHundredThousandImplications() {
        Cnf.Builder chain = Cnf.builder(100_000);
        IntStream.range(1, 100_000).forEach(v -> chain.clause(-v, v + 1));
        assertThat(COMPILER.count(chain.build(), BUDGET)).isEqualTo(Rational.of(100_001));
        assertThat(CompiledFormula.compile(chain.build(), BUDGET).count(BUDGET).real())
                .isEqualTo(Rational.of(100_001));
    }

    @Test
    void enumerationMatchesBruteForce() {
        for (int seed = 0; seed < 600; seed++) {
            Cnf cnf = RandomFormulas.any(seed);
            if (BruteForce.models(cnf).size() < 500) {
                assertThat(ModelCounter.sat4j().count(cnf, BUDGET))
                        .as("seed %d", seed)
                        .isEqualTo(BruteForce.count(cnf));
            }
        }
    }

    /** Each constraint of three shares a variable with the next. Their models are counted by Fibonacci numbers. */
    @Test
    void aLongChainOfExactlyOnesIsHalvedRatherThanSwept() {
        Cnf.Builder chain = Cnf.builder(1201);
        BigInteger[] fibonacci = {BigInteger.ONE, BigInteger.TWO};
        for (int v = 1; v < 1201; v += 2) {
            chain.clause(v, v + 1, v + 2).clause(-v, -v - 1).clause(-v, -v - 2).clause(-v - 1, -v - 2);
            fibonacci = new BigInteger[] {fibonacci[1], fibonacci[0].add(fibonacci[1])};
        }
        assertThat(COMPILER.count(chain.build(), BUDGET)).isEqualTo(Rational.of(fibonacci[1]));
    }

    @Test
    @Tag("full")
    void aCompilationStopsAtItsLimitOfTicksAndOtherwiseGivesTheSameCircuit() throws IOException {
        Random random = Seeds.random(1);
        Cnf.Builder builder = Cnf.builder(44);
        IntStream.range(0, 80)
                .forEach(c -> builder.clause(random.ints(3, 1, 45)
                        .map(v -> random.nextBoolean() ? v : -v)
                        .toArray()));
        Cnf cnf = builder.build();
        assertThatThrownBy(() -> DdnnfCompiler.STANDARD.compile(cnf, false, 10, BUDGET))
                .isInstanceOfSatisfying(
                        LimitException.class, limit -> assertThat(limit.kind()).isEqualTo(LimitException.Kind.REFUSED));
        assertThat(text(COMPILER.compile(cnf, false, 1L << 40, BUDGET)))
                .isEqualTo(text(COMPILER.compile(cnf, false, BUDGET)));
    }
}
