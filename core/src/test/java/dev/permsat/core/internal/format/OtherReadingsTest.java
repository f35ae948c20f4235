package dev.permsat.core.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.InputException;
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

class OtherReadingsTest {
    private final List<String> remarks = new ArrayList<>();

    private Matrix read(String text, String... flags) {
        ReadOptions given = ReadOptions.ofFlags(List.of(flags));
        return Format.readMatrix(
                Lines.of("g", text.replace('|', '\n')),
                new ReadOptions(
                        false, false, given.format(), given.skippedRows(), given.skippedColumns(), remarks::add));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            id,a,b|40,5,6|17,7,8              @ --skip-columns 1             @ 2 x 3
            2019,5,6|2023,7,8                 @ --skip-columns 1             @ 2 x 3
            2019,2023|5,6|7,8                 @ --skip-rows 1                @ 3 x 2
            2 2|5 6|7 8                       @ --skip-rows 1                @ 3 x 2
            2 2 4|1 1 5|2 1 7|1 2 6|2 2 8     @ --input-format matrix-market @ 5 x 3
            1 1 5|1 2 6|2 1 7|2 2 8           @ --input-format edges         @ 4 x 3
            1.0 1 5|1.0 2.0e+00 6|2.0 1 7|2.0 2.0e+00 8 @ --input-format edges     @ 4 x 3
            from,to,w|4,9,5|3,2,8|4,2,6|3,9,7 @ --input-format edges         @ 4 x 3
            """)
    void aRefusalNamesTheFlagsForBothReadings(String text, String flag, String shape) {
        assertThatThrownBy(() -> read(text))
                .hasMessageEndingWith(
                        "give " + flag + " for that reading, or --input-format grid for a " + shape + " matrix");
        assertThat(read(text, flag.split(" ", -1))).isEqualTo(Matrix.of(new long[][] {{5, 6}, {7, 8}}));
        Matrix whole = read(text, "--input-format", "grid");
        assertThat(whole.rows() + " x " + whole.columns()).isEqualTo(shape);
    }

    @Test
    void theShapeIsRemarkedUnlessTheGridIsABareSquare() {
        List.of("1 2|3 4", "1 1 1|1 1 1", "name,a,b|x,1,2|y,3,4").forEach(this::read);
        assertThat(remarks)
                .containsExactly(
                        "g: read a 2 x 3 matrix",
                        "g: read a 2 x 2 matrix, leaving out 1 line at the top and 1 column of labels");
    }

    @Test
    void noBareSquareIsRefusedAndHardlyARectangle() {
        SplittableRandom random = new SplittableRandom(16);
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            long[][] entries = new long[random.nextInt(2, 7)][random.nextInt(2, 7)];
            int bound = 2 << random.nextInt(4);
            Arrays.stream(entries).forEach(row -> Arrays.setAll(row, j -> random.nextInt(bound)));
            String text = Arrays.stream(entries)
                    .map(row -> Arrays.stream(row).mapToObj(Long::toString).collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("|"));
            try {
                assertThat(read(text)).as(text).isEqualTo(Matrix.of(entries));
            } catch (InputException e) {
                assertThat(entries.length).as(text).isNotEqualTo(entries[0].length);
                refused++;
            }
        }
        assertThat(refused).isLessThan(50);
    }
}
