package dev.permsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.cli.PermsatTest.Ran;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What one command writes, another reads, however long its numbers and lines are. */
class OwnOutputTest {
    private static String output(String input, String... arguments) {
        Ran ran = PermsatTest.run(input, arguments);
        assertThat(ran.exit()).as(ran.err()).isZero();
        return ran.out();
    }

    @Test
    void theProductOfManyWeights() {
        String units = IntStream.rangeClosed(1, 2600)
                .mapToObj(variable -> "c p weight " + variable + " 0.1237 0\n" + variable + " 0\n")
                .collect(Collectors.joining("", "p cnf 2600 2600\n", ""));
        assertThat(output(output(units, "simplify", "-"), "count", "-"))
                .isEqualTo(new BigDecimal("0.1237").pow(2600).toPlainString() + "\n");
    }

    @Test
    void anEntryWithTheHighestExponent() {
        assertThat(output(output("1e10000 1\n1 1\n", "encode", "-"), "count", "-"))
                .isEqualTo(BigDecimal.TEN.pow(10_000).add(BigDecimal.ONE) + "\n");
    }

    @Test
    @Tag("full")
    void aProjectionOnMillionsOfVariables() {
        String formula = IntStream.rangeClosed(2, 4_400_000)
                .mapToObj(variable -> "c p show " + variable + " 0\n")
                .collect(Collectors.joining("", "p cnf 4400000 2\n", "1 0\n-1 0\n"));
        assertThat(output(output(formula, "compile", "-", "--project"), "count", "-"))
                .isEqualTo("0\n");
    }
}
