package dev.permsat.core.internal.format;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.InputException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one matrix as Octave's {@code save -text} writes it: full, sparse, diagonal or a permutation. */
final class OctaveReader {
    private static final Pattern FIELD = Pattern.compile("\\s*+[#%] (\\w++): (.*)");

    private final Lines lines;
    /** The values of the header's lines, such as {@code # rows: 3}, by name. */
    private final Map<String, Line> fields = new HashMap<>();

    private Line line;
    private Tokens tokens;

    private OctaveReader(Lines lines) {
        this.lines = lines;
        line = requireNonNull(lines.peek(0));
        for (Line next;
                (next = lines.peek(0)) != null && (next.initial() == '#' || next.initial() == '%');
                lines.next()) {
            Matcher field = FIELD.matcher(next.text());
            line = next;
            if (field.matches() && fields.put(field.group(1), next.withText(field.group(2))) != null) {
                throw secondVariable(next);
            }
        }
        tokens = line.withText("").tokens();
    }

    /** Returns whether a line gives a saved variable's type, in the words that Octave has for it. */
    static boolean isType(Line line) {
        return line.text()
                .matches(
                        "[#%] type: (((global|sparse|permutation|diagonal|float|complex|bool|u?int\\d+) ){0,4}(matrix|scalar)|bool|cell|(double_)?range|(sq_)?string|(scalar )?struct)\\s*");
    }

    static ComplexMatrix read(Lines lines) {
        OctaveReader reader = new OctaveReader(lines);
        ComplexMatrix matrix = reader.read(reader.field("type").text().strip().replaceFirst("^global ", ""));
        reader.tokens.expectEnd();
        Line extra = lines.next();
        if (extra != null) {
            throw FIELD.matcher(extra.text()).matches()
                    ? secondVariable(extra)
                    : extra.error("more entries than the header promises");
        }
        return matrix;
    }

    private ComplexMatrix read(String type) {
        if (type.matches("(\\w+ ){0,2}scalar|bool")) {
            return full(1, 1, false);
        }
        if (!type.matches("(sparse |permutation )?(float |bool |u?int\\d+ )?(complex )?(diagonal )?matrix")) {
            throw field("type").error("a variable of type " + Messages.quote(type) + " is no matrix");
        }
        if (fields.containsKey("ndims")) {
            field("ndims").tokens().integer("number of dimensions", 2, 2);
            return full(
                    index("number of rows", 0, InputLimits.MATRIX_ORDER),
                    index("number of columns", 0, InputLimits.MATRIX_ORDER),
                    true);
        }
        boolean permutation = type.startsWith("permutation");
        int rows = size(permutation ? "size" : "rows", InputLimits.MATRIX_ORDER);
        int columns = permutation ? rows : size("columns", InputLimits.MATRIX_ORDER);
        if (!permutation && !type.startsWith("sparse") && !type.contains("diagonal")) {
            return full(rows, columns, false);
        }
        Entries entries = new Entries(line, rows, columns, Entries.Symmetry.GENERAL);
        int count = type.startsWith("sparse") ? size("nnz", InputLimits.ITEMS) : Math.min(rows, columns);
        for (int k = 0; k < count; k++) {
            if (permutation) {
                int other = index("position", 1, rows) - 1;
                boolean byColumns = field("orient").text().startsWith("c");
                entries.add(line, byColumns ? other : k, byColumns ? k : other, Complex.of(Rational.ONE));
            } else if (type.startsWith("sparse")) {
                int row = index("row", 1, rows) - 1;
                int column = index("column", 1, columns) - 1;
                Complex value = value();
                entries.add(line, row, column, value);
            } else {
                Complex value = value();
                entries.add(line, k, k, value);
            }
        }
        return entries.build();
    }

    /** Reads a real number, or a complex one written as {@code (re,im)}. */
    private Complex value() {
        String word = next().word("value");
        int comma = word.indexOf(',');
        return word.startsWith("(") && word.endsWith(")") && comma > 0
                ? new Complex(
                        line.number(word.substring(1, comma)),
                        line.number(word.substring(comma + 1, word.length() - 1)))
                : Complex.of(line.number(word));
    }

    private ComplexMatrix full(int rows, int columns, boolean byColumns) {
        return ComplexMatrixBuilder.dense(rows, columns, byColumns, this::value);
    }

    private int index(String what, int least, int most) {
        return next().integer(what, least, most);
    }

    private Tokens next() {
        if (!tokens.hasNext()) {
            Line following = lines.next();
            if (following == null) {
                throw lines.errorAtEnd("the file ends before the matrix does");
            }
            line = following;
            tokens = line.tokens();
        }
        return tokens;
    }

    private int size(String name, int most) {
        return field(name).tokens().integer(name, 0, most);
    }

    private Line field(String name) {
        Line field = fields.get(name);
        if (field == null) {
            throw line.error("Octave's header lacks its line '# " + name + ":'");
        }
        return field;
    }

    private static InputException secondVariable(Line line) {
        return line.error("the file holds a second variable; save one matrix alone");
    }
}
