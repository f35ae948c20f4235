package dev.permsat.reconciler.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.MixedFormula;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.Counter.Call;
import dev.permsat.counters.internal.external.Probe;
import dev.permsat.counters.internal.output.OutputParser;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomFormulas;
import dev.permsat.reconciler.Trial;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzerTest {
    private static final Budget BUDGET = Budget.standard().withThreads(2);

    /** A counter that gets the text and the flags of a test case, as an external program does. */
    private record Scripted(
            BiFunction<String, Call, Answer> script,
            @Override List<List<String>> choices,
            Call call) implements Counter {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public Optional<String> basis() {
            return Optional.empty();
        }

        @Override
        public Counter calling(Call other) {
            return new Scripted(script, choices, other);
        }

        @Override
        public Answer answer(Cnf cnf, Budget budget) {
            return script.apply(call.text().orElseGet(() -> Listing.of(cnf).text()), call);
        }
    }

    private static Cnf read(String text) {
        return DimacsReader.read(Lines.of("f", text), ReadOptions.ofFlags(List.of("--lenient")))
                .cnf();
    }

    /** Counts rightly, but declines what would slow the tests down. */
    private static Complex count(String text) {
        Cnf cnf = read(text);
        if (cnf.variables() > 400) {
            throw new LimitException(LimitException.Kind.REFUSED, "too large");
        }
        return ModelCounter.ddnnf().countComplex(cnf, BUDGET.withThreads(1));
    }

    private static TestOracle oracle(BiFunction<String, Counter.Call, Answer> script, List<List<String>> choices) {
        return new TestOracle(
                new Scripted(script, choices, Counter.Call.PLAIN), Duration.ofMinutes(1), BUDGET.withThreads(1));
    }

    /** Fuzzes with the kinds of input that come before the very large ones, for up to three rounds. */
    private static Map<String, Fault> hunt(
            BiFunction<String, Counter.Call, Answer> script, List<List<String>> choices) {
        Map<String, Fault> faults = new HashMap<>();
        for (int seed = 1; seed <= 3 && faults.isEmpty(); seed++) {
            TestOracle oracle = oracle(script, choices);
            Findings findings = new Findings(
                    oracle, fault -> assertThat(faults.put(fault.sort(), fault)).isNull(), unfinished -> {}, BUDGET);
            new Fuzzer(oracle, findings, spent -> {}, BUDGET)
                    .run(seed, 46, new Sources(List.of(), List.of(), List.of("input")), List.of());
        }
        return faults;
    }

    private static Map<String, Fault> hunt(Function<String, Complex> counter) {
        return hunt((text, call) -> Answer.exact(counter.apply(text)), List.of());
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
    void ourOwnCounterAnswersTheFirstKindsRightly() {
        assertThatOurOwnCounterAnswers(25, List.of("input"));
    }

    @Test
    @Tag("slow")
    void ourOwnCounterAnswersEveryKindRightly() {
        assertThatOurOwnCounterAnswers(220, List.of());
    }

    private static void assertThatOurOwnCounterAnswers(int cases, List<String> kinds) {
        assertThat(new Trial(ModelCounter.ddnnf(), Duration.ofMinutes(1), BUDGET)
                        .onlyKinds(kinds)
                        .hunt(1, cases, List.of(), (sort, fault) -> {}, BUDGET))
                .isEqualTo(new Trial.Summary(cases, 0, Map.of(), List.of()));
    }

    @Test
    void eachKindHasItsFeaturesAndItsFileReadsBackTheSame() {
        InputKinds generator = new InputKinds(new Dresser(List.of(Probe.values())));
        for (InputKinds.Recipe kind : InputKinds.recipes(List.of()).stream()
                .filter(kind -> kind.shape().isEmpty() || (kind.size() > 0 && kind.size() < 300))
                .toList()) {
            int showing = 0;
            for (int seed = 0; seed < 8; seed++) {
                Kind.Drawn drawn =
                        generator.draw(kind, new Kind.Order(Seeds.random(seed), seed > 1 ? 0 : 1, null, BUDGET));
                Listing listing = drawn.listing();
                showing += Feature.of(listing, drawn.count().orElseThrow()).containsAll(kind.features()) ? 1 : 0;
                assertThat(ListingReader.read(listing.text(), listing.cnf(), BUDGET)
                                .text())
                        .isEqualTo(listing.text());
            }
            assertThat(showing).as(kind.name()).isGreaterThan(3);
        }
    }

    /** Each planted fault is a misreading: the counter counts the text with a pattern replaced. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (weight \\S+ )-                            # $1        # negative-weight
            (weight \\S+ \\d+)/\\d+                     # $1        # fraction
            (weight \\S+ [\\d.]+)[eE][-+]?0?\\d\\b       # $1        # exponent
            (weight \\S+ 0\\.\\d{17})\\d+                # $1        # long-weight
            (weight \\S+ )0(\\.0)?( 0)                  # $11$3     # zero-weight
            (c p show.*\\n)(c p show.*\\n)+             # $1        # several-projection-lines
            c p show 0\\n                              # ''        # empty-projection
            (?m)^(-?\\d[-\\d ]*? 0) +-?[1-9][-\\d ]* 0$  # $1        # shared-line
            """)
    void aPlantedFaultIsFoundAndShrunkWithTheFeatureThatItNeeds(String pattern, String replacement, String feature) {
        Map<String, Fault> faults = hunt(text -> count(text.replaceAll(pattern, replacement)));
        assertThat(faults).containsKey("wrong-count-on-" + feature);
        assertThat(faults.get("wrong-count-on-" + feature).test().listing().variables)
                .as(faults.get("wrong-count-on-" + feature).test().listing().text())
                .isLessThan(4);
    }

    @Test
    void twoFaultsOfOneCounterAreFoundApartAndShrunk() {
        Map<String, Fault> faults = hunt(text -> {
            Complex count = count(text);
            if (Rewrites.clauses(read(text)).stream().anyMatch(clause -> clause.length == 0)) {
                return Complex.ONE;
            }
            return text.contains("weight")
                    ? count
                    : Complex.of(Rational.of(count.real().numerator().mod(BigInteger.ONE.shiftLeft(32))));
        });
        assertThat(faults).containsOnlyKeys("wrong-count-on-empty-clause", "wrong-count-when-large");
        assertThat(faults.get("wrong-count-on-empty-clause")
                        .test()
                        .listing()
                        .cnf()
                        .clauses())
                .isEqualTo(1);
        assertThat(faults.get("wrong-count-when-large").test().listing().cnf())
                .hasToString("formula with 32 variables and 0 clauses");
    }

    @Test
    @Tag("full")
    void shrinkingKeepsOnlyTheFlagsAndTheClauseThatACrashNeeds() {
        Map<String, Fault> faults = hunt(
                (text, call) -> {
                    if (call.flags().contains("--bad")
                            && Rewrites.clauses(read(text)).stream()
                                    .anyMatch(clause -> Arrays.stream(clause)
                                                    .map(Math::abs)
                                                    .distinct()
                                                    .count()
                                            == 3)) {
                        throw new ProgramException("crashed");
                    }
                    return Answer.exact(count(text));
                },
                List.of(List.of("", "--a", "--b"), List.of("--good", "--bad")));
        assertThat(faults).containsOnlyKeys("crash");
        assertThat(faults.get("crash").test().flags()).containsExactly("", "--bad");
        assertThat(faults.get("crash").test().listing().cnf()).hasToString("formula with 3 variables and 1 clauses");
    }

    @Test
    void shrinkingDoesNotSlipToAnotherFault() {
        TestOracle oracle = oracle(
                (text, call) -> Answer.exact(
                        text.contains("\t")
                                        || !ListingReader.read(text, read(text), BUDGET)
                                                .unused()
                                                .isEmpty()
                                ? Complex.ZERO
                                : count(text)),
                List.of());
        String text = "p cnf 3 2\n1\t2 0\n2 3 0\n";
        Fault fault = oracle.examine(
                        new TestCase(ListingReader.read(text, read(text), BUDGET), List.of()),
                        () -> Optional.of(count(text)),
                        BUDGET)
                .orElseThrow();
        Triage triage = new Triage(oracle, soFar -> {});
        assertThat(triage.shrink(triage.strip(fault), BUDGET).causes()).containsExactly(Feature.WHITE_SPACE);
    }

    @ParameterizedTest
    @CsvSource({"0.2,0,0", "0.6,20,60", "1,60,60"})
    void anApproximateCounterIsBlamedOnlyIfItMissesMoreOftenThanDelta(double missRate, int least, int most) {
        Random random = Seeds.random(1);
        TestOracle oracle = oracle(
                (text, call) -> new Answer(
                        Complex.of(Rational.of(random.nextDouble() < missRate ? 100 : 30)), Accuracy.Approximate.USUAL),
                List.of());
        TestCase test = new TestCase(Listing.of(Cnf.builder(5).clause(1, 2).build()), List.of());
        assertThat(IntStream.range(0, 60)
                        .filter(round -> oracle.examine(test, () -> Optional.of(Complex.of(Rational.of(24))), BUDGET)
                                .isPresent())
                        .count())
                .isBetween((long) least, (long) most);
    }

    @ParameterizedTest
    @CsvSource({"1e-17,false", "1e-3,true"})
    void aFloatMayLoseWhatCancels(String printed, boolean blamed) {
        String text = "p cnf 1 0\nc p weight 1 0.1 0\nc p weight -1 -0.1 0\n";
        TestOracle oracle = oracle(
                (given, call) -> new OutputParser("c s exact double float " + printed, read(given))
                        .answer(Accuracy.Approximate.USUAL),
                List.of());
        assertThat(oracle.examine(
                                new TestCase(Listing.of(read(text)), List.of()),
                                () -> Optional.of(Complex.ZERO),
                                BUDGET)
                        .isPresent())
                .isEqualTo(blamed);
    }
}
