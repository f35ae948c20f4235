package dev.permsat.reconciler;

import static dev.permsat.reconciler.CheckTest.input;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.counters.ModelCounter;
import dev.permsat.fixtures.BruteForce;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TrialTest {
    private static final Budget BUDGET = Budget.standard().withThreads(1);
    private static final Duration AMPLE = Duration.ofMinutes(2);

    /** Says that every formula has five models. */
    private static final class Five implements ModelCounter {
        @Override
        public String name() {
            return "five";
        }

        @Override
        public Rational count(Cnf cnf, Budget budget) {
            return Rational.of(5);
        }
    }

    @Test
    void aStatedCountThatPermsatCannotConfirmIsSaidToBeTheFiles() {
        assertThat(new Trial(new Five(), AMPLE, BUDGET.withMemory(1))
                        .replay(input("c permsat count 6\np cnf 3 1\n1 2 0\n"), BUDGET)
                        .orElseThrow())
                .asString()
                .contains("expected 6, got 5; the expected count is the file's, and unconfirmed");
    }

    @Test
    void aHuntShowsTheFindingThatItIsShrinkingUntilItHandsThatOver() {
        List<Optional<Finding>> shown = new ArrayList<>();
        List<Finding> found = new ArrayList<>();
        new Trial(new Five(), AMPLE, BUDGET)
                .watchedBy(shown::add)
                .hunt(1, 1, List.of(), (sort, finding) -> found.add(finding), BUDGET);
        assertThat(shown.remove(shown.size() - 1)).isEmpty();
        assertThat(shown)
                .map(Optional::orElseThrow)
                .hasSizeGreaterThan(2)
                .allMatch(finding -> finding.expected().equals(BruteForce.count(finding.cnf())))
                .last()
                .hasToString(found.get(0).toString());
    }
}
