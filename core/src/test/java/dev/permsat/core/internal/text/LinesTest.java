package dev.permsat.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LinesTest {
    @Test
    void aLineMayBeLongerThanAWordMay() {
        String line = "1234567 ".repeat(InputLimits.WORD_LENGTH / 7);
        assertThat(Lines.of("f", line + "\n").next())
                .extracting(read -> read.text().length())
                .isEqualTo(line.length());
        assertThatThrownBy(() -> Lines.of("f", line.replace(' ', '8')).next()).hasMessageContaining("without a blank");
    }
}
