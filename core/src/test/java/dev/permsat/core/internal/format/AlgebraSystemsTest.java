package dev.permsat.core.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.InputException;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.text.Lines;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as they are typed for Sage, GAP and Maxima. A bar ends a line. */
class AlgebraSystemsTest {
    private static Matrix read(String text) {
        return Format.readMatrix(Lines.of("m", text.replace('|', '\n')), ReadOptions.STRICT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matrix(ZZ, [[5, 6], [7, 8]])",
                "sage: A = Matrix(QQ, [[5, 6],|[7, 8]])",
                "matrix(RDF, 2, 2, [5, 6, 7, 8])",
                "m := [ [ 5, 6 ], [ 7, 8 ] ];;",
                "gap> m := [[5,6],[7,8]];;",
                "matrix([5,6],[7,8]);",
                "(%i1) A: matrix ([5, 6],|[7, 8])$",
                "A title|matrix(|[5, 6],|[7, 8]|);",
                "matrix([5 6; 7 8])"
            })
    void theConstructorIsLeftOut(String text) {
        assertThat(read(text)).isEqualTo(Matrix.of(new long[][] {{5, 6}, {7, 8}}));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matrix(GF(2), [[1, 1], [1, 1]])",
                "matrix(R, [[1, 1], [1, 1]])",
                "matrix([5,6],[7,8]",
                "matrix([5,6],[7,8]) * 2"
            })
    void anotherRingOrAnUnfinishedCallIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class);
    }
}
