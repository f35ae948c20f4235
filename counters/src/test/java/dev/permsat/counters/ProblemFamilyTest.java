package dev.permsat.counters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.family.ProblemFamily;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.text.Lines;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFamilyTest {
    @ParameterizedTest
    @CsvSource({"QUEENS,8", "LATIN,4", "LANGFORD,8"})
    void theFilesCountToThePublishedNumbers(ProblemFamily family, int largest) throws IOException {
        for (int size = 1; size <= largest; size++) {
            StringWriter text = new StringWriter();
            family.write(size, text);
            DimacsFile file = DimacsReader.read(Lines.of("f", text.toString()), ReadOptions.STRICT);
            assertThat(file.claim())
                    .as("size %d", size)
                    .hasValue(ModelCounter.ddnnf().countComplex(file.cnf(), Budget.standard()));
        }
    }

    @Test
    void beyondItsTableACountIsClaimedOnlyIfATheoremGivesIt() {
        assertThat(ProblemFamily.QUEENS.make(28).claim()).isEmpty();
        assertThat(ProblemFamily.LANGFORD.make(31).claim()).isEmpty();
        assertThat(ProblemFamily.LANGFORD.make(30).claim()).hasValue(Complex.ZERO);
    }
}
