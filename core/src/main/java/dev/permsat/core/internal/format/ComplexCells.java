package dev.permsat.core.internal.format;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Complex numbers as NumPy, Python, MATLAB, Octave, R, Julia and SymPy spell them. */
final class ComplexCells {
    private static final String NUMBER = "[\\d.]++(?:[eEdD][-+]?\\d++)?+(?:/\\d++)?+";
    private static final String UNIT = "(?:im|[ijIJ])";
    private static final String IMAGINARY = "(?:" + NUMBER + "\\*?)?" + UNIT + "(?:/\\d++)?+";

    /** Old versions of NumPy write {@code +-}. */
    private static final Pattern CELL = Pattern.compile("(?:(?<real>[-+]?" + NUMBER
            + ")(?=[-+]))?(?<sign>\\+?-|\\+)?(?:(?<factor>" + NUMBER + ")\\*?)?" + UNIT + "(?:/(?<divisor>\\d++))?");

    /** A sign with a blank after it joins two parts. One with a blank only before it starts an entry, as in MATLAB. */
    private static final Pattern SPACED = Pattern.compile("(?<=[\\d.]) *+([-+]) ++(?=" + IMAGINARY + "(?![\\w.]))");

    /**
     * NumPy pads the real part. It prints both parts of every entry, so there no entry starts with a sign and is
     * imaginary.
     */
    private static final Pattern PADDED = Pattern.compile("(?<=[\\d.]) ++([-+])(?=[\\d]++\\.\\d*+(?:e[-+]\\d++)?j)");

    /** MATLAB leaves out the blank before an imaginary part of two digits. It too prints both parts of every entry. */
    private static final Pattern CROWDED = Pattern.compile("(?<=\\.\\d{4,20}) ([-+])(?=\\d\\d++\\.\\d{4,}+i)");

    private static final Pattern ALL_COMPLEX = Pattern.compile("(?: *+-?[\\d.]++[-+][\\d.]++i)++ *+");

    private ComplexCells() {}

    /** Closes the gaps within each complex number of a line. */
    static String joined(String text, boolean fromNumPy) {
        String plain = text.replace("\u22c5\u2148", "*I").replace("\u2148", "1*I");
        if (plain.chars().noneMatch(c -> "ijIJ".indexOf(c) >= 0)) {
            return plain;
        }
        String spaced = SPACED.matcher(plain).replaceAll("$1");
        String closed = (fromNumPy ? PADDED : CROWDED).matcher(spaced).replaceAll("$1");
        return fromNumPy || ALL_COMPLEX.matcher(closed).matches() ? closed : spaced;
    }

    /** Returns whether a cell is the imaginary unit alone, which could as well be a name. */
    static boolean isBareUnit(String cell) {
        return cell.length() <= 2 && cell.matches(UNIT);
    }

    static boolean isComplex(String cell) {
        return match(cell).isPresent();
    }

    /** Returns the number, if the cell has an imaginary part. */
    static Optional<Complex> read(String cell, Line line) {
        return match(cell).map(parts -> {
            Rational size = line.number(Objects.requireNonNullElse(parts.group("factor"), "1"))
                    .multiply(line.number("1/" + Objects.requireNonNullElse(parts.group("divisor"), "1")));
            return new Complex(
                    line.number(Objects.requireNonNullElse(parts.group("real"), "0")),
                    Objects.requireNonNullElse(parts.group("sign"), "+").endsWith("-") ? size.negate() : size);
        });
    }

    private static Optional<Matcher> match(String cell) {
        if (cell.isEmpty() || (Character.isDigit(cell.charAt(cell.length() - 1)) && cell.indexOf('/') < 0)) {
            return Optional.empty();
        }
        boolean enclosed = cell.startsWith("(") && cell.endsWith(")");
        return Optional.of(CELL.matcher(enclosed ? cell.substring(1, cell.length() - 1) : cell))
                .filter(Matcher::matches);
    }
}
