package dev.permsat.core.internal.format;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.text.Line;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the cells of one table as numbers. It remembers their decimal mark, because a file that has two is ambiguous. */
final class CellValues {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*+,\\d++([eE][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern MEANT_AS_NUMBER = Pattern.compile(
            "(?i)[-+\u2013(]?[.,]?\\d[-+.,/\\d\\sedij%)*^]*+|true|false|[-+]?(nan|inf|infinity)|n/?a|null|none|[-?.]++|#.*");

    /** A spreadsheet's formula, a product or power, a function of a number, or a well-known constant. */
    private static final Pattern EXPRESSION = Pattern.compile(
            "(?i)=.++|\\S*[\\w)][*^]++[-\\w(.]\\S*|\\S*\\b(sqrt|exp|log|ln|sin|cos|tan)[(\\[].*|[-+]?[\\d./]*+(pi|\u03c0)(/\\d++)?|.*\u221a.*");

    private static final Set<String> ELISIONS = Set.of("...", "..", "\u2026", "\u22ee", "\u22ef", "\u22f1");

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
                && (ComplexCells.isBareUnit(cell) || !ComplexCells.isComplex(cell))
                && !(cell.length() < 200 && EXPRESSION.matcher(cell).matches());
    }
    /** The column counts from 1. */
    Complex read(String cell, Line line, int column) {
        if (ComplexCells.isBareUnit(cell)) {
            throw line.error(
                    Names.quote(cell) + " is not a number; write 1" + cell + " if the imaginary unit is meant");
        }
        Optional<Complex> complex = ComplexCells.read(cell, line);
        if (complex.isEmpty()) {
            return Complex.of(real(cell, line, column));
        }
        noteMarks(cell, false, line, column);
        return complex.get();
    }

    private Rational real(String cell, Line line, int column) {
        if (cell.isEmpty()) {
            throw line.error("the cell in column " + column + " is empty; write 0 if that is meant");
        }
        if (cell.length() <= 3 && ELISIONS.contains(cell)) {
            throw line.error(Names.quote(cell)
                    + " is not a number: this printout leaves entries out; save the matrix to a file instead");
        }
        if (cell.startsWith("{")) {
            throw line.error(
                    Names.quote(cell) + " is not a number; an edge list from NetworkX needs --input-format edges");
        }
        if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return cell.length() == 4 ? Rational.ONE : Rational.ZERO;
        }
        boolean comma = cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches();
        if (comma && !commaIsDecimal && THOUSANDS.matcher(cell).matches()) {
            throw line.error(Names.quote(cell) + " in column " + column
                    + " may have a decimal comma or a thousands separator; write it without a comma");
        }
        noteMarks(cell, comma, line, column);
        // Mathematica writes 1.5*^3.
        return line.number(comma ? cell.replace(',', '.') : cell.replace("*^", "e"));
    }

    private void noteMarks(String cell, boolean comma, Line line, int column) {
        sawComma |= comma;
        sawPoint |= cell.indexOf('.') >= 0;
        if (sawComma && sawPoint) {
            throw line.error(Names.quote(cell) + " in column " + column
                    + ": the file has both commas and points in its numbers, so one may separate thousands");
        }
    }
}
