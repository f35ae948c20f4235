package dev.permsat.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableNamesTest {
    private static final List<String> LIST = List.of(
            "O2",
            "-O2",
            "-g",
            "Disk",
            "Disk 4",
            "Read cache",
            "f(a,b)",
            "3",
            "0",
            "say \"hi\"",
            "twin",
            "twin",
            "x-y",
            "99");

    private static final VariableNames NAMES = new VariableNames(
            IntStream.range(0, LIST.size()).boxed().collect(Collectors.toMap(index -> index + 1, LIST::get)),
            Map.of(-4, List.of("diskless", "O2")));

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            -O2 "-O2" -"-O2" --O2 +O2       @ [-1, 2, -2, -2, 1]
            -g,--g                          @ [3, -3]
            3 "3" -"3" "0" 0                @ [3, 8, -8, 9]
            "Disk 4"                        @ [5]
            "Disk" 4                        @ [4, 4]
            Disk 4 0                        @ [4, 4]
            O2, -Read cache, 0              @ [1, -6]
            -f(a,b)                         @ [-7]
            "say ""hi""\" x-y -x-y           @ [10, 13, -13]
            diskless -diskless O2           @ [-4, 4, 1]
            """)
    void literalsAreReadByNumberOrByName(String text, String literals) {
        assertThat(Arrays.toString(NAMES.parse(text, 20))).isEqualTo(literals);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Disk 4        @ 'Disk 4' is one name, and also a list of literals
            O2,-Disk 4,0  @ '-Disk 4' is one name, and also a list of literals
            -twin         @ several variables are named 'twin'
            -99           @ '-99' is not a literal over the variables 1..20; as a name it is written "99"
            0,0           @ '0' is not a literal over the variables 1..20; as a name it is written "0"
            -Dusk         @ no variable is named 'Dusk'. Did you mean 'Disk'?
            """)
    void whatHasNoReadingOrTwoIsRefused(String text, String message) {
        assertThatThrownBy(() -> NAMES.parse(text, 20)).hasMessageStartingWith(message);
    }

    @Test
    void aNameIsQuotedIfItHasABlankOrAMinusOrIsANumber() {
        assertThat(IntStream.of(-1, 2, -5, 7, 8, 9, 10, -11, 13, 20).mapToObj(NAMES::spell))
                .containsExactly(
                        "-O2",
                        "\"-O2\"",
                        "-\"Disk 4\"",
                        "\"f(a,b)\"",
                        "\"3\"",
                        "\"0\"",
                        "\"say \"\"hi\"\"\"",
                        "-11",
                        "\"x-y\"",
                        "20");
        assertThat(IntStream.of(2, 5, 6, 7, 8, 11, 13).mapToObj(NAMES::label))
                .containsExactly("\"-O2\"", "\"Disk 4\"", "Read cache", "f(a,b)", "\"3\"", "11", "x-y");
    }

    /** The names are short and over few characters, so that they often are each other's parts, negations and twins. */
    @Test
    void whateverIsWrittenReadsBackAsTheSameLiterals() {
        SplittableRandom random = new SplittableRandom(34);
        for (int round = 0; round < 5000; round++) {
            int variables = random.nextInt(1, 13);
            Map<Integer, String> given = new HashMap<>();
            Map<Integer, List<String>> aliases = new HashMap<>();
            for (int k = 0; k < 2 * variables; k++) {
                given.put(random.nextInt(1, variables + 1), name(random));
                aliases.put(literal(random, variables), List.of(name(random)));
            }
            VariableNames names = new VariableNames(given, aliases);
            int[] literals = IntStream.generate(() -> literal(random, variables))
                    .limit(random.nextInt(4))
                    .toArray();
            String line = Arrays.stream(literals)
                            .mapToObj(literal -> names.spell(literal) + " ")
                            .collect(Collectors.joining())
                    + "0";
            assertThat(names.parse(line, variables))
                    .as("%s under %s", line, given)
                    .isEqualTo(literals);
            for (int variable = 1; variable <= variables; variable++) {
                for (String alone :
                        List.of(names.label(variable), names.label(variable) + ",0", names.spell(variable))) {
                    assertThat(names.parse(alone, variables))
                            .as("%s under %s", alone, given)
                            .containsExactly(variable);
                }
            }
        }
    }

    private static int literal(SplittableRandom random, int variables) {
        return random.nextInt(1, variables + 1) * (random.nextBoolean() ? 1 : -1);
    }

    private static String name(SplittableRandom random) {
        String alphabet = "aaaa  -+,\"01";
        return random.ints(random.nextInt(5), 0, alphabet.length())
                .mapToObj(at -> alphabet.substring(at, at + 1))
                .collect(Collectors.joining());
    }
}
