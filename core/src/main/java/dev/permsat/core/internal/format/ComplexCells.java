package dev.permsat.core.internal.format;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Tokens;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads complex numbers as NumPy, Python, MATLAB, Octave, R, Julia, SymPy, Mathematica and Maple spell them. */
final class ComplexCells {
    private static final String NUMBER = "[\\d.]++(?:[eEdD][-+]?\\d++)?+(?:/\\d++)?+";
    private static final String UNIT = "(?:im|[ijIJ])";
    private static final String IMAGINARY = "(?:" + NUMBER + "\\*?)?" + UNIT + "(?:/\\d++)?+";

    /**
     * A complex number without blanks. The groups are the real part, the sign, the factor before the imaginary unit,
     * and a divisor after it. Old versions of NumPy write the sign as {@code +-}.
     */
    private static final Pattern CELL = Pattern.compile(
            "^([-+]?" + NUMBER + "(?=[-+])|)(\\+?-?)(" + NUMBER + "|)(?:(?<=[\\d.])\\*)?" + UNIT + "(/\\d++|)$");

    private static final Pattern GAP = Pattern.compile("(?<![\\w.]) ++| ++(?![\\w.])|(?<=[\\d.]) ++(?=[ijI])");

    /** Parentheses around a product that starts a term, as in {@code (3 I)/4} and {@code (1/2)*I}. */
    private static final Pattern PRODUCT = Pattern.compile("(?<=^|[-+(])\\((-?[^-+()]++)\\)(?![\\d.(])");

    /** A sign with a blank after it joins two parts. One with a blank only before it starts an entry, as in MATLAB. */
    private static final Pattern SPACED = Pattern.compile("(?<=[\\d.]) *+([-+]) ++(?=" + IMAGINARY + "(?![\\w.]))");

    /** NumPy's padding after a real part. NumPy always prints both parts, so what follows cannot be a new entry. */
    private static final Pattern PADDED = Pattern.compile("(?<=[\\d.]) ++([-+])(?=[\\d]++\\.\\d*+(?:e[-+]\\d++)?j)");

    /** MATLAB's {@code 1.0000 +12.0000i}, with no blank after the sign because the imaginary part has two digits. */
    private static final Pattern CROWDED = Pattern.compile("(?<=\\.\\d{4,20}) ([-+])(?=\\d\\d++\\.\\d{4,}+i)");

    private static final Pattern ALL_COMPLEX = Pattern.compile("(?: *+-?[\\d.]++[-+][\\d.]++i)++ *+");

    private static final Pattern CLOSING_ZERO = Pattern.compile("(?<=\\S)\\s++0$");

    private ComplexCells() {}

    /** Closes the gaps within each complex number of a line. */
    static String joined(String text, boolean fromNumPy) {
        String plain = text.replace("\u22c5\u2148", "*I").replace("\u2148", "1*I");
        if (!hasUnit(plain)) {
            return plain;
        }
        String spaced = SPACED.matcher(plain).replaceAll("$1");
        String closed = (fromNumPy ? PADDED : CROWDED).matcher(spaced).replaceAll("$1");
        return fromNumPy || ALL_COMPLEX.matcher(closed).matches() ? closed : spaced;
    }

    /** Returns whether a cell is the imaginary unit alone, which could as well be a name. */
    static boolean isBareUnit(String cell) {
        return cell.length() <= 2 && hasUnit(cell) && cell.matches(UNIT);
    }

    /** Returns the parts of a cell that has an imaginary part, or else null. */
    static @Nullable MatchResult parts(String cell) {
        if (!hasUnit(cell)) {
            return null;
        }
        String flat = cell.contains(" ") ? GAP.matcher(cell).replaceAll("") : cell;
        boolean enclosed = flat.lastIndexOf('(') == 0 && flat.endsWith(")");
        flat = enclosed ? flat.substring(1, flat.length() - 1) : flat;
        for (int depth = 0; depth < 2 && flat.contains("("); depth++) {
            flat = PRODUCT.matcher(flat).replaceAll("$1");
        }
        Matcher parts = CELL.matcher(flat);
        return parts.matches() ? parts : null;
    }

    static Complex read(MatchResult parts, Line line) {
        Rational size = parts.group(3).isEmpty() ? Rational.ONE : line.number(parts.group(3));
        size = size.multiply(line.number("1" + parts.group(4)));
        Rational real = parts.group(1).isEmpty() ? Rational.ZERO : line.number(parts.group(1));
        return new Complex(real, parts.group(2).endsWith("-") ? size.negate() : size);
    }

    /**
     * Reads a real number from the next token, or a complex number, which may have blanks in it, from all the tokens
     * up to a closing 0.
     */
    static Complex readLast(Tokens tokens, String what, Line line) {
        MatchResult parts = parts(CLOSING_ZERO.matcher(tokens.rest().strip()).replaceFirst(""));
        if (parts == null) {
            return Complex.of(tokens.number(what));
        }
        while (tokens.hasNext()) {
            tokens.word(what);
        }
        return read(parts, line);
    }

    private static boolean hasUnit(String text) {
        return text.contains("i") || text.contains("j") || text.contains("I") || text.contains("J");
    }
}
