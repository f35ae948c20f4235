package dev.permsat.reconciler.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Rational;
import dev.permsat.reconciler.Status;
import dev.permsat.reconciler.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    /** Reads runs such as {@code a=5} (witness a counted 5), {@code b~5} (5, give or take 1), {@code c!} and {@code claim=5}. */
    private static Comparison of(String runs) {
        return new Comparison(Pattern.compile(" ")
                .splitAsStream(runs)
                .map(text -> {
                    String[] parts = text.split("[=~!]", -1);
                    Status status =
                            text.contains("=") ? Status.OK : text.contains("~") ? Status.ROUNDED : Status.TIMEOUT;
                    Optional<Rational> count = Optional.of(parts[1])
                            .filter(digits -> !digits.isEmpty())
                            .map(Rational::parse);
                    return parts[0].equals("claim")
                            ? Run.claim(count.orElseThrow())
                            : new Run(
                                    text,
                                    Optional.of(parts[0]),
                                    status,
                                    count,
                                    status == Status.ROUNDED ? Rational.ONE : Rational.ZERO,
                                    0,
                                    Optional.empty(),
                                    Map.of());
                })
                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "a=5 b=5,AGREE",
        "a=5 b=5 c!,AGREE",
        "a=5 b=5 c~6,AGREE",
        "a=5 a=5,INCONCLUSIVE",
        "a=5 b!,INCONCLUSIVE",
        "a=5 b~5,INCONCLUSIVE",
        "a! b!,INCONCLUSIVE",
        "claim=5 a=5,INCONCLUSIVE",
        "a=5 a=6,DISAGREE",
        "a=5 b=5 c=0,DISAGREE",
        "a=5 b=5 c~7,DISAGREE",
        "a~1 b~9,DISAGREE",
        "claim=4 a=5 b=5,DISAGREE"
    })
    void verdicts(String runs, Verdict verdict) {
        assertThat(of(runs).verdict()).isEqualTo(verdict);
    }

    @Test
    void aDisagreementHasNoCountAndGroupsTheRoutes() {
        Comparison comparison = of("a=4 b=5 c=5");
        assertThat(comparison.count()).isEmpty();
        assertThat(comparison.groups()).extracting(List::size).containsExactly(2, 1);
    }
}
