package dev.permsat.core.internal.format;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.format.Entries.Symmetry;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads assembled sparse matrices in the Rutherford-Boeing format and the older Harwell-Boeing format, whose right-hand
 * sides are skipped.
 *
 * <p>The header has a title, the lengths of the sections, a three-letter type with the sizes, and the Fortran formats
 * of the sections. The column pointers, row indices and values follow, in compressed sparse column form.
 */
final class RutherfordBoeingReader {
    /**
     * The type and the sizes. The type's letters give the values (real, complex, pattern, integer, or Q for a separate
     * file), the symmetry, and whether the matrix is assembled or given as finite elements.
     */
    private static final Pattern TYPE_LINE =
            Pattern.compile("(?i)[RCPIQ][SUHZR][AE]\\s++\\d++\\s++\\d++\\s++\\d++[\\s\\d]*+");

    private static final Pattern FORMAT = Pattern.compile("\\([^()]*+(\\([^()]*+\\)\\s*+)?\\)");

    private RutherfordBoeingReader() {}

    /**
     * Returns the number of lines before the type line: 2, or 1 if the title is blank. Another format gives nothing.
     */
    static OptionalInt headerLines(Lines lines) {
        return IntStream.of(2, 1)
                .filter(skipped -> {
                    Line type = lines.peek(skipped);
                    Line formats = lines.peek(skipped + 1);
                    return type != null
                            && formats != null
                            && formats.initial() == '('
                            && TYPE_LINE.matcher(type.text()).matches();
                })
                .findFirst();
    }

    static ComplexMatrix read(Lines lines, ReadOptions options) {
        boolean pattern = options.pattern();
        int above = headerLines(lines)
                .orElseThrow(() ->
                        requireNonNull(lines.peek(0)).error("this is not the header of a Rutherford-Boeing file"));
        if (above == 2) {
            lines.next();
        }
        boolean hasRightHandSides = requireNonNull(lines.next()).text().matches("\\s*+(\\d++\\s++){4}0*+[1-9].*");
        Line header = requireNonNull(lines.next());
        Tokens sizes = header.tokens();
        String type = sizes.word("type").toUpperCase(Locale.ROOT);
        if (type.charAt(2) == 'E') {
            throw header.error("matrices given as finite elements are not supported; assemble it first");
        }
        if (type.charAt(0) == 'Q' && !pattern) {
            throw header.error("the values are in another file; --pattern counts every non-zero entry as 1");
        }
        int rows = sizes.integer("number of rows", 0, InputLimits.MATRIX_ORDER);
        int columns = sizes.integer("number of columns", 0, InputLimits.MATRIX_ORDER);
        int count = sizes.integer("number of entries", 0, InputLimits.ITEMS);
        Entries entries = new Entries(
                header,
                rows,
                columns,
                switch (type.charAt(1)) {
                    case 'S' -> Symmetry.SYMMETRIC;
                    case 'H' -> Symmetry.HERMITIAN;
                    case 'Z' -> Symmetry.SKEW;
                    default -> Symmetry.GENERAL;
                });

        Line formatLine = requireNonNull(lines.next());
        List<String> formats = Stream.concat(
                        FORMAT.matcher(formatLine.text()).results().map(match -> match.group()), Stream.of("", "", ""))
                .toList();
        if (hasRightHandSides) {
            lines.next();
        }
        int[] start = columnStarts(
                new FortranFields(lines, formatLine, formats.get(0), "column pointers", columns + 1L), columns, count);
        FortranFields indices = new FortranFields(lines, formatLine, formats.get(1), "row indices", count);
        IntList rowOf = new IntList();
        while (rowOf.size() < count) {
            rowOf.add(indices.integer("row", 1, rows) - 1);
        }
        // The numbers for each entry: two if complex, none for a pattern, and otherwise one.
        int parts = type.charAt(0) == 'C' ? 2 : "PQ".indexOf(type.charAt(0)) >= 0 ? 0 : 1;
        FortranFields values = parts == 0
                ? indices
                : new FortranFields(lines, formatLine, formats.get(2), "values", (long) parts * count);
        for (int j = 0; j < columns; j++) {
            for (int entry = start[j]; entry < start[j + 1]; entry++) {
                Rational value = parts == 0 ? Rational.ONE : values.number();
                Rational imaginary = parts == 2 ? values.number() : Rational.ZERO;
                entries.add(values.line(), rowOf.get(entry), j, new Complex(value, imaginary));
            }
        }
        Entries.requireNoMore(hasRightHandSides ? null : lines.next(), count);
        return entries.build(options);
    }

    private static int[] columnStarts(FortranFields pointers, int columns, int count) {
        int[] start = new int[columns + 1];
        for (int j = 0; j <= columns; j++) {
            int least = j == columns ? count : j == 0 ? 0 : start[j - 1];
            start[j] = pointers.integer("column pointer", least + 1, j == 0 ? 1 : count + 1) - 1;
        }
        return start;
    }
}
