package dev.permsat.reconciler;

import static dev.permsat.reconciler.CheckTest.input;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.counters.ModelCounter;
import java.time.Duration;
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
}
