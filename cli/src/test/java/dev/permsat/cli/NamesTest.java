package dev.permsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.cli.PermsatTest.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names of variables, rows and columns, as the commands read and print them. A bar ends a line. */
class NamesTest {
    private static Ran run(String input, String... arguments) {
        return PermsatTest.run(input.replace('|', '\n'), arguments);
    }

    /** Each matrix is [[2, 3], [0, 5]], whose one matching weighs 10. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            source,target,weight|7,b,2|7,a,3|4,a,5    @ 7,b,10|7,a,0|4,a,10
            name,b,a|x,2,3|"y, z",0,5                 @ x,b,10|x,a,0|"y, z",a,10
            town b a|Old Town 2 3|New Town 0 5        @ Old Town,b,10|Old Town,a,0|New Town,a,10
            ,0,1|0,2,3|1,0,5                          @ 0,0,10|0,1,0|1,1,10
            b,a|2,3|0,5                               @ 1,b,10|1,a,0|2,a,10
            name,b,a|twin,2,3|twin,0,5                @ 1,b,10|1,a,0|2,a,10
            """)
    void marginalsOfAMatrixTakeTheFilesNamesOrSayThatTheyDoNot(String input, String rows) {
        Ran named = run(input, "marginals", "-", "--names");
        assertThat(named.out().replace('\n', '|')).isEqualTo("row,column,count|" + rows + "|");
        assertThat(named.err()).doesNotContain("--names");
        Ran numbered = run(input, "marginals", "-");
        assertThat(numbered.out()).isEqualTo("row,column,count\n1,1,10\n1,2,0\n2,2,10\n");
        assertThat(numbered.err()).contains("--names prints their names");
    }

    @Test
    void whatNamesPrintsIsReadAsAQueryAndAsAnAssumption(@TempDir Path folder) throws IOException {
        String formula = "c 1 O2|c 2 -O2|c 3 Disk|c 4 Disk 4|p cnf 4 2|-1 0|-2 0";
        assertThat(run(formula, "count", "-", "--assume=-O2").out()).isEqualTo("4\n");
        assertThat(run(formula, "count", "-", "--assume", "\"Disk 4\"").out()).isEqualTo("2\n");
        assertThat(run(formula, "count", "-", "--assume", "Disk 4").err()).contains("is one name, and also a list");
        Path models = Files.writeString(
                folder.resolve("models"), run(formula, "models", "-", "--names").out());
        assertThat(run(formula, "count", "-", "--queries", models.toString()).out())
                .isEqualTo("1\n".repeat(4));
    }

    @Test
    void aMatchingByNamesIsPairsWithoutTheUnmatchedRows() {
        String edges = "source,target,weight|ann,arc welding,2|b=c,arc welding,3";
        assertThat(run(edges, "models", "-", "--names").out().lines())
                .containsExactlyInAnyOrder("ann=\"arc welding\"", "\"b=c\"=\"arc welding\"");
        assertThat(run(edges, "models", "-", "--names", "--best", "1").out()).isEqualTo("\"b=c\"=\"arc welding\" 3\n");
        assertThat(run("from,to|7,b|7,a|4,b", "sample", "-", "--names").out()).isEqualTo("7=a 4=b\n");
        assertThat(run("from,to|7,b|7,a|4,b", "sample", "-").out()).isEqualTo("2 1\n");
    }

    @Test
    void namesThatAreTheNumbersNeedNoRemark() {
        assertThat(run("1 1|2 2", "marginals", "-", "--input-format", "edges").err())
                .isEmpty();
    }
}
