package dev.permsat.reconciler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Input;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.format.Source;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A check agrees only on independent evidence, and names only what is wrong. */
class CheckTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);
    private static final Duration AMPLE = Duration.ofMinutes(2);

    /** At most two of four, which has 1 + 4 + 6 solutions. */
    private static final String AT_MOST_TWO = "p cnf+ 4 1\n1 2 3 4 <= 2\n";

    private static final Catalog CATALOG = Catalog.builtIn().defining(List.of("seven=echo s 7"), System.getenv());

    static Input input(String text) {
        return new Source("f", () -> new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.STRICT);
    }

    private static Check of(String routes) {
        return new Check(CATALOG, List.of(routes.split(" ")), Check.ORDER_LIMIT);
    }

    private static Comparison run(Check check, String text) {
        return check.run(input(text), Optional.empty(), BUDGET, AMPLE, BUDGET).comparison();
    }

    @ParameterizedTest
    @CsvSource({
        "ddnnf sat4j,INCONCLUSIVE",
        "ddnnf certified,INCONCLUSIVE",
        "ddnnf:totalizer sat4j,AGREE",
        "ddnnf ddnnf:totalizer sat4j,AGREE"
    })
    void countersThatShareTheReadersEncodingAreOneWitness(String routes, Verdict verdict) {
        Comparison comparison = run(of(routes), AT_MOST_TWO);
        assertThat(comparison.verdict()).isEqualTo(verdict);
        assertThat(comparison.count()).contains(Rational.of(11));
    }

    @Test
    void aQuickCheckGoesOnToAnotherEncodingThanTheReaders() {
        Check quick = new Check(Catalog.builtIn(), List.of(), Check.ORDER_LIMIT, true, run -> {});
        assertThat(run(quick, AT_MOST_TWO).verdict()).isEqualTo(Verdict.AGREE);
    }

    @Test
    void aProofAboutTheReadersFormulaBlamesOnlyItsCountersUntilItIsConfirmed() {
        String claimed = "c permsat count 3\n" + AT_MOST_TWO;
        assertThat(run(of("certified seven seven:totalizer"), claimed).wrong()).containsExactly("seven");
        assertThat(run(of("certified ddnnf:totalizer seven:totalizer"), claimed).wrong())
                .containsExactly("claim", "seven:totalizer");
    }
}
