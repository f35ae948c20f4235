package dev.permsat.core.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.VariableNames;
import dev.permsat.core.internal.text.Lines;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each formula has three variables. A bar ends a line. */
class DimacsNamesTest {
    private static VariableNames read(String text) {
        return DimacsReader.read(Lines.of("f", text.replace('|', '\n')), ReadOptions.STRICT)
                .names();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            c varname 1 a|c varname 3 x_{1,2}                            # a 2 "x_{1,2}"
            c 1 A bool|c 2 B nonbool 80|c 3 C hidden_bool                # A B C
            c 1 is bool|c 2 b|c 3 c                                      # "is bool" b c
            c 1 Screen|c 2 13.3|c 3 0                                    # Screen 13.3 "0"
            c 1 Screen|c 3 0                                             # Screen 2 3
            c 1 0|c 2 0                                                  # 1 2 3
            c 1 a|c 2 3 0                                                # a 2 3
            c 1 a|c 2 b c|c 3 d|c 2 clauses follow|c 1 more              # a "b c" d
            c 1 a|c 2 b|c 3 c|c 3 clauses follow                         # a b c
            c 3 variables|c 1 a|c 2 b|c 3 c d                            # a b "c d"
            c 1 a|c 1 b|c -2 c                                           # b 2 3
            """)
    void namesAreToldFromProseAndNumbers(String comments, String spelt) {
        for (String text : new String[] {comments + "|p cnf 3 0", "p cnf 3 0|" + comments}) {
            assertThat(IntStream.of(1, 2, 3).mapToObj(read(text)::spell).collect(Collectors.joining(" ")))
                    .isEqualTo(spelt);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            c 1 a|c 1 b          # -a         # -1
            c 2 wet|c -2 dry     # dry        # -2
            c 2 wet|c -2 dry     # -dry       # 2
            c 3 C bool           # "C bool"   # 3
            c 1 x|c 1 y|c 2 x    # x          # 2
            """)
    void otherNamesOfAVariableAreReadToo(String comments, String word, int literal) {
        assertThat(read(comments + "|p cnf 3 0").parse(word, 3)).containsExactly(literal);
    }
}
