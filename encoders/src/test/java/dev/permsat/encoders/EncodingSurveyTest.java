package dev.permsat.encoders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.Cardinality;
import dev.permsat.core.LimitException;
import dev.permsat.encoders.EncodingProperties.Property;
import dev.permsat.encoders.EncodingPropertiesTest.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EncodingSurveyTest {
    private static final Budget BUDGET = Budget.standard();

    @Test
    void aCounterexampleWithFewerInputsRefutesParsimonyToo() {
        Encoding wrongAtFour = new Given(
                form -> EncodingPropertiesTest.raw("pairwise", form.inputs() == 4 ? Cardinality.atMost(4, 4) : form));
        EncodingProperties found = EncodingProperties.of(
                        wrongAtFour,
                        n -> Cardinality.atMost(n, 1),
                        6,
                        false,
                        Set.of(Property.CORRECT, Property.PARSIMONIOUS),
                        BUDGET)
                .orElseThrow();
        assertThat(found.word(Property.PARSIMONIOUS)).isEqualTo("no");
    }

    @Test
    void theListenerHasEachStepBeforeALimitEndsTheNext() {
        List<EncodingSurvey.Row> rows = new ArrayList<>();
        Encoding onlyOnce = new Given(form -> {
            if (!rows.isEmpty()) {
                throw BUDGET.exhausted();
            }
            return EncodingPropertiesTest.raw("pairwise", form);
        });
        EncodingSurvey survey = new EncodingSurvey(Optional.empty(), OptionalInt.of(1), List.of(4), false);
        assertThatThrownBy(() -> survey.run(onlyOnce, BUDGET, rows::add)).isInstanceOf(LimitException.class);
        assertThat(rows).singleElement().satisfies(row -> {
            assertThat(row.finished()).isFalse();
            assertThat(Stream.of(Property.values()).map(row.properties()::word))
                    .containsExactly("yes", "not tried", "not tried", "not tried");
        });
    }
}
