package dev.permsat.core.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Matrix;
import dev.permsat.core.internal.text.Lines;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes matrices of every small shape in every layout that is read, and reads them back. */
class LayoutsTest {
    /** A layout, the shapes that it can hold, and any flags that it needs. */
    record Layout(String name, Predicate<Sheet> holds, Function<Sheet, byte[]> writer, List<String> flags) {
        static Layout of(String name, Function<Sheet, String> text) {
            return new Layout(name, sheet -> true, sheet -> text.apply(sheet).getBytes(UTF_8), List.of());
        }

        Layout where(Predicate<Sheet> condition, String... given) {
            return new Layout(name, condition, writer, List.of(given));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A matrix, with ways to write it. */
    record Sheet(long[][] entries, int rows, int columns) {
        /** Formats every entry of some columns of a row. */
        String row(int i, int from, int to, String format, String delimiter) {
            return join(to - from, delimiter, j -> format(format, entries[i][from + j]));
        }

        /** The margins are formats of a row's number from 0, its number from 1, and its letter. */
        String lines(String before, String format, String delimiter, String after) {
            return join(
                    rows, "", i -> margin(before, i) + row(i, 0, columns, format, delimiter) + margin(after, i) + "\n");
        }

        String plain(String delimiter) {
            return lines("", "%d", delimiter, "");
        }

        String names(String format, String delimiter) {
            return join(columns, delimiter, j -> margin(format, j));
        }

        String list(String open, String format, String delimiter, String close, String between) {
            return open + join(rows, between, i -> open + row(i, 0, columns, format, delimiter) + close) + close;
        }

        /** Column by column. The format is one of the row, the column, both from {@code base}, and the value. */
        String triples(int base, String format, String delimiter) {
            return join(
                    rows * columns,
                    delimiter,
                    k -> format(format, k % rows + base, k / rows + base, entries[k % rows][k / rows]));
        }

        /** Blocks of two columns, each under a heading that depends on its first column and the one after its last. */
        String blocks(String label, Function<int[], String> heading) {
            return join((columns + 1) / 2, "\n", k -> {
                int to = Math.min(columns, 2 * k + 2);
                return heading.apply(new int[] {2 * k, to}) + "\n"
                        + join(rows, "", i -> margin(label, i) + row(i, 2 * k, to, "%6d", "") + "\n");
            });
        }

        String harwellBoeing(String field) {
            int count = rows * columns;
            return format("Title\n3 1 1 1 0\nRUA %d %d %d 0\n(9I2) (40I1) (40F6.0)\n", rows, columns, count)
                    + join(columns + 1, "", j -> format(field.replace("6", "2"), j * rows + 1)) + "\n"
                    + triples(1, "%d", "") + "\n"
                    + join(count, "", k -> format(field.replace("d", "s"), entries[k % rows][k / rows] + ".")) + "\n";
        }
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static String margin(String format, int index) {
        return format(format, index, index + 1, (char) ('k' + index));
    }

    private static String join(int count, String delimiter, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(delimiter));
    }

    private static Stream<Layout> delimited(String d) {
        String labels = "%3$c" + d;
        return Stream.of(
                Layout.of("bare", m -> m.plain(d)),
                Layout.of("blank lines", m -> m.lines("", "%d", d, "\n")),
                Layout.of("quotes", m -> m.lines("", "\"%d\"", d, "")),
                Layout.of("title", m -> "Cost matrix\n" + m.plain(d)),
                Layout.of("variable", m -> "A =\n\n" + m.plain(d)),
                Layout.of("heading", m -> m.names("x%2$d", d) + "\n" + m.plain(d)),
                Layout.of("labels", m -> m.lines(labels, "%d", d, "")),
                Layout.of(
                        "size and names",
                        m -> format("%dx%d table\nwho%s%s\n", m.rows, m.columns, d, m.names("%3$c", d))
                                + m.lines(labels, "%d", d, "")),
                Layout.of("line breaks", m -> m.lines("\"one\n\n# \"\"%3$c\"\"\n1,2\"" + d, "%d", d, "")),
                Layout.of("labels last", m -> m.names("x%2$d", d) + d + "name\n" + m.lines("", "%d", d, d + "%3$c")),
                Layout.of("remarks", m -> m.lines(labels, "%d", d, d + "\"see 1, 2;\nand %2$d\""))
                        .where(m -> m.columns > 1),
                Layout.of("size line", m -> m.rows + d + m.columns + "\n" + m.plain(d))
                        .where(m -> m.rows > 1 && m.columns > 2),
                Layout.of("pandas", m -> d + m.names("%d", d) + "\n" + m.lines("%d" + d, "%d", d, "")),
                Layout.of("named index", m -> "id" + d + m.names("%3$c", d) + "\n" + m.lines("%2$d" + d, "%d", d, "")),
                Layout.of(
                        "named index, numbered",
                        m -> "site" + d + m.names("%d", d) + "\n" + m.lines("%d" + d, "%d", d, "")),
                Layout.of("R table", m -> m.names("\"V%2$d\"", d) + "\n" + m.lines("\"%2$d\"" + d, "%d", d, "")),
                Layout.of("edges", m -> m.triples(0, "%d" + d + "%d" + d + "%d", "\n"))
                        .where(m -> true, "--input-format", "edges"),
                Layout.of(
                        "headed edges",
                        m -> String.join(d, "row", "col", "value\n") + m.triples(1, "%d" + d + "%d" + d + "%d", "\n")));
    }

    static Stream<Layout> layouts() {
        Stream<Layout> others = Stream.of(
                Layout.of("floats", m -> m.lines("", "%d.0e+00", " ", "")),
                Layout.of("decimal commas", m -> m.lines("", "%d,0", ";", "")).where(m -> m.columns > 1),
                Layout.of("digits", m -> m.plain(""))
                        .where(m -> m.plain("").length() == m.rows * (m.columns + 1), "--input-format", "digits"),
                Layout.of("pandas printout", m -> " " + m.names("%3$6c", "") + "\n" + m.lines("%d", "%6d", "", "")),
                Layout.of(
                        "pandas, named", m -> "   " + m.names("%6d", "") + "\nkey\n" + m.lines("%d0 ", "%6d", "", "")),
                Layout.of(
                        "R blocks",
                        m -> m.blocks(
                                "[%2$d,]",
                                at -> "    " + join(at[1] - at[0], "", j -> format("  [,%d]", at[0] + j + 1)))),
                Layout.of(
                                "MATLAB blocks",
                                m -> m.blocks("", at -> format("  Columns %d through %d\n", at[0] + 1, at[1])))
                        .where(m -> m.columns > 2),
                Layout.of("MATLAB scale", m -> "A =\n  1.0e+02 *\n" + m.lines("  ", "%de-2", "  ", "")),
                Layout.of("MATLAB list", m -> "A = [" + m.lines("", "%d", " ", ";") + "];"),
                Layout.of(
                        "Julia",
                        m -> format("%d\u00d7%d Matrix{Rational{Int64}}:\n", m.rows, m.columns)
                                + m.lines(" ", "%d//1", "  ", "")),
                Layout.of("SymPy", m -> m.lines("\u23a2", "%d", "  ", "\u23a5\n\u23a2 \u23a5")),
                Layout.of("Python", m -> m.list("[", "%d", ", ", "]", ", ")),
                Layout.of("NumPy", m -> "array(" + m.list("[", "%d", ", ", "]", ",\n") + ", dtype=int32)"),
                Layout.of(
                        "QuTiP",
                        m -> "Quantum object: dims=[[2], [2]]\nQobj data =\n"
                                + m.list("[", "%d. +0.j", " ", "]", "\n")),
                Layout.of("Mathematica", m -> "Out[1]= " + m.list("{", "%d. + 0. I", ", ", "}", ",\n")),
                Layout.of("Maple", m -> "A := Matrix(" + m.list("[", "%d", ",", "]", ",") + "):"),
                Layout.of(
                        "lprint",
                        m -> format("Matrix(%d, %d, %s)", m.rows, m.columns, m.list("[", "%d", ",", "]", ","))),
                Layout.of(
                        "lprint, sparse",
                        m -> format("Matrix(%d,%d,{%s})", m.rows, m.columns, m.triples(1, "(%d, %d) = %d", ",\n"))),
                Layout.of(
                                "SUPerman",
                                m -> format("%d %d int\n", m.rows, m.rows * m.rows) + m.triples(0, "%d %d %d", "\n"))
                        .where(m -> m.rows == m.columns),
                Layout.of(
                        "Matrix Market",
                        m -> format(
                                        "%%%%MatrixMarket matrix coordinate integer general\n%d %d %d\n",
                                        m.rows, m.columns, m.rows * m.columns)
                                + m.triples(1, "%d %d %d", "\n")),
                Layout.of(
                        "Matrix Market array",
                        m -> format("%%%%MatrixMarket matrix array real general\n%d %d\n", m.rows, m.columns)
                                + m.triples(1, "%3$d", "\n")),
                Layout.of(
                        "Octave",
                        m -> format("# name: A\n# type: matrix\n# rows: %d\n# columns: %d\n", m.rows, m.columns)
                                + m.plain(" ")),
                Layout.of("Harwell-Boeing", m -> m.harwellBoeing("%6d")),
                Layout.of("Harwell-Boeing, left-justified", m -> m.harwellBoeing("%-6d")),
                new Layout(
                        "npy",
                        m -> true,
                        m -> NpyReaderTest.npy(
                                ">i8", true, format("(%d, %d)", m.rows, m.columns), m.triples(0, "%3$016x", "")),
                        List.of()));
        return Stream.concat(Stream.of(" ", "\t", ",", ";").flatMap(LayoutsTest::delimited), others);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    @Tag("full")
    void everyMatrixComesBack(Layout layout) {
        SplittableRandom random = new SplittableRandom(24);
        List<IntBinaryOperator> kinds = List.of(
                (i, j) -> random.nextInt(2),
                (i, j) -> random.nextInt(4),
                (i, j) -> random.nextInt(-99, 1000),
                (i, j) -> i + j,
                (i, j) -> 6 * i + j + 1,
                (i, j) -> (int) Math.pow(i + 1, j));
        int written = 0;
        for (int shape = 0; shape < 36; shape++) {
            for (IntBinaryOperator kind : kinds) {
                long[][] entries = new long[shape / 6 + 1][shape % 6 + 1];
                Sheet sheet = new Sheet(entries, entries.length, entries[0].length);
                for (int k = 0; k < sheet.rows * sheet.columns; k++) {
                    entries[k / sheet.columns][k % sheet.columns] =
                            kind.applyAsInt(k / sheet.columns, k % sheet.columns);
                }
                if (layout.holds.test(sheet)) {
                    byte[] file = layout.writer.apply(sheet);
                    Lines lines = Lines.open("f", new ByteArrayInputStream(file));
                    assertThat(Format.readMatrix(lines, ReadOptions.ofFlags(layout.flags)))
                            .as("%s", new String(file, UTF_8))
                            .isEqualTo(Matrix.of(entries));
                    written++;
                }
            }
        }
        assertThat(written).isGreaterThan(30);
    }
}
