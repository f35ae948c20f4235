package dev.permsat.core.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Matrix;
import dev.permsat.core.internal.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids with two readings. Lines are separated by | for brevity. */
class DoubtsTest {
    private static final Matrix SQUARE = Matrix.of(new long[][] {{5, 6}, {7, 8}});

    private final List<String> remarks = new ArrayList<>();

    private Matrix read(String text, String flags) {
        ReadOptions given = ReadOptions.ofFlags(List.of(flags.split(" ", -1)));
        return Format.readMatrix(
                Lines.of("g", text.replace('|', '\n')),
                new ReadOptions(
                        false, false, given.format(), given.skippedRows(), given.skippedColumns(), remarks::add));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            2019,5,6|2023,7,8                 @ --skip-columns 1             @ 2 x 3
            t,a,b|1,5,6|2,7,8                 @ --skip-columns 1             @ 2 x 3
            2019,2023|5,6|7,8                 @ --skip-rows 1                @ 3 x 2
            % saved|Costs|2019,2023|5,6|7,8   @ --skip-rows 2                @ 3 x 2
            2 2|5 6|7 8                       @ --skip-rows 1                @ 3 x 2
            2 2 4|1 1 5|2 1 7|1 2 6|2 2 8     @ --input-format matrix-market @ 5 x 3
            1 1 5|1 2 6|2 1 7|2 2 8           @ --input-format edges         @ 4 x 3
            1.0 1 5|1.0 2.0e+00 6|2.0 1 7|2.0 2.0e+00 8 @ --input-format edges @ 4 x 3
            u,v,w|4,9,5|3,2,8|4,2,6|3,9,7     @ --input-format edges --skip-rows 1 @ 4 x 3
            56|78                             @ --input-format digits        @ 2 x 1
            9 1|3 4||5 6|7 8                  @ --skip-rows 2                @ 4 x 2
            """)
    void numbersAreEntriesAndOneWarningNamesTheFlagForEachReading(String text, String flag, String shape) {
        Matrix whole = read(text, "");
        assertThat(whole.rows() + " x " + whole.columns()).isEqualTo(shape);
        assertThat(remarks)
                .singleElement()
                .asString()
                .startsWith("warning: g: read a " + shape + " matrix")
                .endsWith("give " + flag + " for that reading, or --input-format grid for this one");
        remarks.clear();
        assertThat(read(text, flag)).isEqualTo(SQUARE);
        assertThat(read(text, "--input-format grid")).isEqualTo(whole);
        assertThat(remarks).noneMatch(remark -> remark.contains("warning"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            worker,a,b|1,5,6|2,7,8             @ --input-format grid @ --skip-columns 1
            paint weld|1 5 6|2 7 8             @ --skip-rows 1       @ --skip-columns 1
            name,0,1|x,5,6|y,7,8               @ --input-format grid @ --skip-rows 1
            Costs for 2019 2023|x 5 6|y 7 8    @ --input-format grid @ --skip-rows 1
            """)
    void numbersThatWeakSignsLeaveOutAreWarnedOf(String text, String other, String present) {
        assertThat(read(text, "")).isEqualTo(SQUARE);
        assertThat(remarks)
                .singleElement()
                .asString()
                .endsWith("may be entries: give " + other + " for that reading, or " + present + " for this one");
        remarks.clear();
        assertThat(read(text, present)).isEqualTo(SQUARE);
        Matrix whole = read(text, other);
        assertThat(whole.rows() * whole.columns()).isEqualTo(6);
        assertThat(remarks).noneMatch(remark -> remark.contains("warning"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1,2|5,6,7|8,9,4", "2019,2020,2021|5,6,7|8,9,4"})
    void aSquareIsWarnedOfIfPandasMayHaveWrittenItWithoutAnIndex(String text) {
        assertThat(read(text, "").rows()).isEqualTo(3);
        assertThat(remarks).singleElement().asString().contains("may be a heading: give --skip-rows 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 -2 0|2 3 0|-1 -3 0|1 3 0", "1 2 0|2 3 0|1 3 0", "-1 0|2 0", "4 5 6 0"})
    void rowsThatAllLookLikeClausesAreWarnedOf(String text) {
        Matrix whole = read(text, "");
        assertThat(remarks)
                .singleElement()
                .asString()
                .contains("may be a CNF without its header: give --input-format dimacs");
        remarks.clear();
        assertThat(read(text, "--input-format grid")).isEqualTo(whole);
        assertThat(remarks).noneMatch(remark -> remark.contains("warning"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            p dnf 3 2|1 2 0|-1 3 0            @ line 1: 'p dnf' is the header of a problem that is not read
            c note 1|p dnf 3 1|c on 1|1 2 0   @ line 2: 'p dnf' is the header of a problem that is not read
            % 2|A title|p sp 2 1|a 1 2 7      @ line 3: 'p sp' is the header of a problem that is not read
            p edge 3 2|e 1 2|e 2 3            @ line 1: 'p edge' is the header of a DIMACS graph
            p knf 3 1|k 2 1 2 3 0             @ line 1: expected a matrix, but this is a CNF formula
            """)
    void aDimacsHeaderIsNeverATitleOrARow(String text, String message) {
        assertThatThrownBy(() -> read(text, "")).hasMessageStartingWith("g: " + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p 5 6|q 7 8", "p value 5 6|q value 7 8", "p value 5 6|mean 7 8", "mean 5 6|p value 7 8"})
    void aRowMayBeLabelledP(String text) {
        assertThat(read(text, "")).isEqualTo(SQUARE);
    }

    @Test
    void theShapeIsRemarkedUnlessTheGridIsABareSquare() {
        List.of("1 2|3 4", "1 1 1|1 1 1", "id,a,b|40,1,2|17,3,4", "1,2,x|3,4,y").forEach(text -> read(text, ""));
        assertThat(remarks)
                .containsExactly(
                        "g: read a 2 x 3 matrix",
                        "g: read a 2 x 2 matrix, leaving out 1 line at the top and 1 column of labels",
                        "g: read a 2 x 2 matrix, leaving out the words after the numbers");
    }

    @Test
    void noBareSquareIsWarnedOfAndHardlyARectangle() {
        SplittableRandom random = new SplittableRandom(16);
        int warned = 0;
        for (int round = 0; round < 5000; round++) {
            long[][] entries = new long[random.nextInt(2, 7)][random.nextInt(2, 7)];
            int bound = 2 << random.nextInt(4);
            Arrays.stream(entries).forEach(row -> Arrays.setAll(row, j -> random.nextInt(bound)));
            String text = Arrays.stream(entries)
                    .map(row -> Arrays.stream(row).mapToObj(Long::toString).collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("|"));
            remarks.clear();
            assertThat(read(text, "")).as(text).isEqualTo(Matrix.of(entries));
            if (remarks.stream().anyMatch(remark -> remark.startsWith("warning"))) {
                assertThat(entries.length).as(text).isNotEqualTo(entries[0].length);
                warned++;
            }
        }
        assertThat(warned).isLessThan(50);
    }
}
