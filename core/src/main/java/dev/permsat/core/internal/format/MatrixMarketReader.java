package dev.permsat.core.internal.format;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.Entries.Symmetry;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads NIST's Matrix Market exchange format ({@code .mtx}), in its coordinate (sparse) or array (dense) layout. */
final class MatrixMarketReader {
    /** The banner's first word, {@code %%MatrixMarket}. It may be misspelt if the next two words are right. */
    private static final Pattern BANNER = Pattern.compile(
            "(?i)\\s*+(%%?MatrixMarket\\S*+|(%%|%?+\\s*+ma)[^\\d]{0,16}?(?=\\smatrix\\s++(coordinate|array)\\s))");

    private final Lines lines;
    private final boolean coordinate;
    private final String field;
    private final Symmetry symmetry;

    private MatrixMarketReader(Lines lines) {
        this.lines = lines;
        Line banner = banner(lines);
        Tokens words =
                banner.withText(BANNER.matcher(banner.text()).replaceFirst("")).tokens();
        choice(banner, words, "object", "matrix");
        coordinate = choice(banner, words, "layout", "coordinate", "array").equals("coordinate");
        field = choice(
                banner,
                words,
                "field",
                "pattern",
                "integer",
                "unsigned-integer",
                "real",
                "double",
                "rational",
                "complex");
        symmetry = switch (choice(banner, words, "symmetry", "general", "symmetric", "skew-symmetric", "hermitian")) {
            case "general" -> Symmetry.GENERAL;
            case "skew-symmetric" -> Symmetry.SKEW;
            case "hermitian" -> Symmetry.HERMITIAN;
            default -> Symmetry.SYMMETRIC;
        };
        words.expectEnd();
        if (field.equals("pattern") && !coordinate) {
            throw banner.error("an array has values, so its field cannot be 'pattern'");
        }
    }

    static boolean isBanner(Line line) {
        return BANNER.matcher(line.text()).lookingAt();
    }

    /**
     * Finds the banner among the opening comments. A file without one gets here only if the user named the format, and
     * then a banner is made up from the number of tokens on its first two lines.
     */
    private static Line banner(Lines lines) {
        for (Line line; (line = lines.peek(0)) != null; lines.next()) {
            if (isBanner(line)) {
                return requireNonNull(lines.next());
            }
            if (line.initial() != '%' && line.initial() != '#') {
                Line entry = lines.peek(1);
                String layout = line.text().strip().split("\\s+", 4).length == 2
                        ? "array real"
                        : entry != null && entry.text().strip().split("\\s+", 4).length == 2
                                ? "coordinate pattern"
                                : "coordinate real";
                return line.withText("%%MatrixMarket matrix " + layout + " general");
            }
        }
        throw lines.errorAtEnd("the file ends before the line with the matrix's size");
    }

    static ComplexMatrix read(Lines lines, ReadOptions options) {
        return new MatrixMarketReader(lines).readBody(options);
    }

    private ComplexMatrix readBody(ReadOptions options) {
        Line header = nextData();
        if (header == null) {
            throw lines.errorAtEnd("the file ends before the line with the matrix's size");
        }
        Tokens size = header.tokens();
        int rows = size.integer("number of rows", 0, InputLimits.MATRIX_ORDER);
        int columns = size.integer("number of columns", 0, InputLimits.MATRIX_ORDER);
        long promised =
                coordinate ? size.integer("number of entries", 0, InputLimits.ITEMS) : arrayLength(rows, columns);
        size.expectEnd();

        Entries entries = new Entries(header, rows, columns, symmetry);
        int column = 0;
        int row = firstStoredRow(0);
        for (long found = 0; found < promised; found++) {
            Line line = nextData();
            if (line == null) {
                throw lines.errorAtEnd("the file ends after " + found + " of its " + promised + " entries");
            }
            Tokens tokens = line.tokens();
            if (coordinate) {
                row = tokens.integer("row", 1, rows) - 1;
                column = tokens.integer("column", 1, columns) - 1;
            } else if (found > 0 && ++row == rows) {
                row = firstStoredRow(++column);
            }
            entries.add(line, row, column, value(line, tokens));
            tokens.expectEnd();
        }
        Entries.requireNoMore(nextData(), promised);
        return entries.build(options);
    }

    private Complex value(Line line, Tokens tokens) {
        if (field.equals("pattern")) {
            return Complex.of(Rational.ONE);
        }
        Rational value = tokens.number("value");
        if (field.equals("complex")) {
            return new Complex(value, tokens.number("imaginary part"));
        }
        if (field.endsWith("integer") && !value.isInteger()) {
            throw line.error("the banner promises integers, but this value is " + Messages.quote(value.toString()));
        }
        return Complex.of(value);
    }

    private long arrayLength(long rows, long columns) {
        return switch (symmetry) {
            case GENERAL -> rows * columns;
            case SYMMETRIC, HERMITIAN -> rows * (rows + 1) / 2;
            case SKEW -> rows * (rows - 1) / 2;
        };
    }

    /**
     * Returns the row at which a column starts in the array layout, which stores only the lower triangle under a
     * symmetry.
     */
    private int firstStoredRow(int column) {
        return switch (symmetry) {
            case GENERAL -> 0;
            case SYMMETRIC, HERMITIAN -> column;
            case SKEW -> column + 1;
        };
    }

    private @Nullable Line nextData() {
        Line line = lines.next();
        while (line != null && line.initial() == '%') {
            line = lines.next();
        }
        return line;
    }

    private static String choice(Line banner, Tokens words, String what, String... allowed) {
        String word = words.word(what).toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw banner.error(
                    "unknown " + what + " " + Messages.quote(word) + "; expected " + String.join(" or ", allowed));
        }
        return word;
    }
}
