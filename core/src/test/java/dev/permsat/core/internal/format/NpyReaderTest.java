package dev.permsat.core.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.InputException;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Lines;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyReaderTest {
    static byte[] npy(String type, boolean byColumns, String shape, String hex) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (byColumns ? "True" : "False") + ", 'shape': "
                + shape + ", }\n";
        return (NpyReader.MAGIC + "\1\0" + (char) header.length() + "\0" + header
                        + new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Matrix read(byte[] bytes) {
        return Format.readMatrix(Lines.open("a.npy", new ByteArrayInputStream(bytes)), ReadOptions.STRICT);
    }

    @ParameterizedTest
    @CsvSource({
        "|b1,02,1",
        "|i1,fe,-2",
        "|u1,fe,254",
        ">i2,0102,258",
        "<i4,feffffff,-2",
        "<u8,ffffffffffffffff,18446744073709551615",
        "<f4,cdcccc3d,13421773/134217728",
        ">f8,c004000000000000,-2.5"
    })
    void everyTypeIsReadExactly(String type, String hex, String value) {
        assertThat(read(npy(type, false, "(1, 1)", hex)))
                .isEqualTo(Matrix.builder(1, 1).set(0, 0, Rational.parse(value)).build());
    }

    @Test
    void entriesLieByRowsOrByColumns() {
        assertThat(read(npy("|i1", false, "(2, 3)", "010203040506"))).isEqualTo(Matrix.of(new long[][] {
            {1, 2, 3}, {4, 5, 6}
        }));
        assertThat(read(npy("|i1", true, "(2, 3)", "010203040506"))).isEqualTo(Matrix.of(new long[][] {
            {1, 3, 5}, {2, 4, 6}
        }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            |O  # (1, 1)             # 80       # must have booleans
            |i1 # (1, 1, 1)          # 01       # must have two dimensions
            |i1 # (9999999, 9999999) # 01       # ends before the array does
            |i1 # (999999999, 1)     # 01       # larger than the limit
            |i1 # (1, 1)             # 0101     # more follows the array
            <f4 # (1, 1)             # 0000c07f # an entry is NaN
            """)
    void whatIsNoMatrixIsRefused(String type, String shape, String hex, String message) {
        assertThatThrownBy(() -> read(npy(type, false, shape, hex)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
