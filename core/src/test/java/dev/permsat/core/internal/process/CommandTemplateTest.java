package dev.permsat.core.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandTemplateTest {
    private static CommandTemplate of(String line) {
        return CommandTemplate.define("mine=" + line, "a counter", "cnf", Map.of());
    }

    @Test
    void choicesDefaultToTheirFirstAlternative() {
        CommandTemplate template = of("prog {|--fast} --level={1|2|3} { -a 1 | -b } {cnf}");
        assertThat(template.choices())
                .containsExactly(List.of("", "--fast"), List.of("1", "2", "3"), List.of("-a 1", "-b"));
        assertThat(template.fill(List.of(), Map.of("cnf", "a $1 \\")))
                .containsExactly("prog", "--level=1", "-a", "1", "a $1 \\");
        assertThat(template.fill(List.of("--fast", "3", "-b"), Map.of()))
                .containsExactly("prog", "--fast", "--level=3", "-b", "{cnf}");
    }

    @Test
    void aQuotedScriptKeepsItsBraces() {
        CommandTemplate template = of("prog '{ print | x }' \"{a|b} ${out} {cnf}\"");
        assertThat(template.choices()).isEmpty();
        assertThat(template.has("out")).isFalse();
        assertThat(template.fill(List.of(), Map.of("cnf", "f", "out", "g")))
                .containsExactly("prog", "{ print | x }", "{a|b} ${out} f");
    }
}
