package dev.permsat.core.internal.format;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Line;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads the cells of one table as numbers. It remembers their decimal mark, because a file that has two is ambiguous.
 */
final class CellValues {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*+,\\d++([eE][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern MEANT_AS_NUMBER = Pattern.compile(
            "(?i)[-+\u2013(]?[.,]?\\d[-+.,/\\d\\sedij%)*^`]*+|true|false|[-+]?(nan|inf|infinity)|n/?a|null|none|[-?.]++|#\\S.*|\\{['\"}].*");

    /** A spreadsheet's formula, a product or power, a function of a number, or a well-known constant. */
    private static final Pattern EXPRESSION = Pattern.compile(
            "(?i)=.++|\\S*[\\w)][*^]++[-\\w(.]\\S*|\\S*\\b(sqrt|exp|log|ln|sin|cos|tan)[(\\[].*|[-+]?[\\d./]*+(pi|\u03c0)(/\\d++)?|.*\u221a.*");

    private static final Pattern ELISION = Pattern.compile("\\.{2,3}|[\u2026\u22ee\u22ef\u22f1]");

    private final boolean commaIsDecimal;
    private boolean sawComma;
    private boolean sawPoint;

    CellValues(boolean commaIsDecimal) {
        this.commaIsDecimal = commaIsDecimal;
    }

    /** Returns whether a cell can be a name: not a number, not a misspelt one, and not a mark for a missing one. */
    static boolean isText(String cell) {
        return !cell.isEmpty()
                && !MEANT_AS_NUMBER.matcher(cell).matches()
                && (ComplexCells.isBareUnit(cell) || ComplexCells.parts(cell) == null)
                && !(cell.length() < 200 && EXPRESSION.matcher(cell).matches());
    }

    /** Reads a cell of a nested list. A list has no labels, so a lone {@code i} is the imaginary unit there. */
    Complex readInList(String cell, Line line, int column) {
        return read(ComplexCells.isBareUnit(cell) ? "1" + cell : cell, line, column);
    }

    /** Reads a cell as a number. The column, counted from 1, is for error messages. */
    Complex read(String written, Line line, int column) {
        if (ComplexCells.isBareUnit(written)) {
            throw line.error("'" + written + "' is not a number; write 1" + written + " for the imaginary unit");
        }
        // Mathematica writes 1.5*^3, and marks the precision as in 1.5`20.
        String cell = written.contains("`") ? written.replaceAll("(?<=[\\d.])`[\\d.]*+", "") : written;
        cell = cell.replace("*^", "e");
        boolean comma = cell.contains(",") && DECIMAL_COMMA.matcher(cell).matches();
        if (comma && !commaIsDecimal && THOUSANDS.matcher(cell).matches()) {
            throw line.error(Messages.quote(cell) + " in column " + column
                    + " may have a decimal comma or a thousands separator; write it without a comma");
        }
        String plain = comma ? cell.replace(',', '.') : cell;
        sawComma |= comma;
        sawPoint |= cell.contains(".");
        if (sawComma && sawPoint) {
            throw line.error(Messages.quote(cell) + " in column " + column
                    + ": the file has both commas and points in its numbers, so one may separate thousands");
        }
        MatchResult parts = ComplexCells.parts(cell);
        return parts != null ? ComplexCells.read(parts, line) : Complex.of(real(plain, line, column));
    }

    private static Rational real(String cell, Line line, int column) {
        if (cell.isEmpty()) {
            throw line.error("the cell in column " + column + " is empty; write 0 if that is meant");
        } else if (Character.isDigit(cell.charAt(cell.length() - 1))) {
            return line.number(cell);
        } else if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return cell.length() == 4 ? Rational.ONE : Rational.ZERO;
        } else if (ELISION.matcher(cell).matches()) {
            throw line.error(Messages.quote(cell) + " is not a number: this printout leaves entries out");
        } else if (cell.startsWith("{")) {
            throw line.error(Messages.quote(cell) + " is not a number; NetworkX's edges need --input-format edges");
        }
        // Mathematica writes -(1/2).
        return line.number(cell.startsWith("-(") ? cell.replaceFirst("^-\\((\\d++/\\d++)\\)$", "-$1") : cell);
    }
}
