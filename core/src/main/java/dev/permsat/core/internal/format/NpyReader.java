package dev.permsat.core.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.InputException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Lines;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads NumPy's {@code .npy} files of booleans, integers, floats and complex floats. A float is taken at its exact
 * binary value.
 */
final class NpyReader {
    static final String MAGIC = "\u0093NUMPY";

    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(b1|[iu][1248]|f[48]|c8|c16)'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(\\s*(\\d{1,9})L?,\\s*(\\d{1,9})L?,?\\s*\\)");
    private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*(True|False)");

    private final Lines lines;

    private NpyReader(Lines lines) {
        this.lines = lines;
    }

    static ComplexMatrix read(Lines lines) {
        if (!lines.head().startsWith(MAGIC)) {
            throw new InputException(lines.name(), "this is no .npy file");
        }
        return new NpyReader(lines).read();
    }

    private ComplexMatrix read() {
        String header = header();
        Matcher type = find(TYPE, header, "booleans, integers, float32 or float64, or complex64 or complex128");
        Matcher shape = find(SHAPE, header, "two dimensions");
        boolean byColumns = find(ORDER, header, "an order").group(1).equals("True");
        int rows = Integer.parseInt(shape.group(1));
        int columns = Integer.parseInt(shape.group(2));
        if (Math.max(rows, columns) > InputLimits.MATRIX_ORDER) {
            throw error("the matrix is larger than the limit of order " + InputLimits.MATRIX_ORDER);
        }
        ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        char kind = type.group(2).charAt(0);
        int size = Integer.parseInt(type.group(2).substring(1));
        // Nothing is allocated for the declared shape, so a file that claims too much simply ends too soon.
        ComplexMatrix matrix = ComplexMatrixBuilder.dense(rows, columns, byColumns, () -> entry(kind, size, order));
        if (lines.bytes(1).length > 0) {
            throw error("more follows the array, perhaps a second one");
        }
        return matrix;
    }

    /** Reads an entry of {@code size} bytes. The kind is NumPy's letter: b, i, u, f, or c for a pair of floats. */
    private Complex entry(char kind, int size, ByteOrder order) {
        return kind == 'c'
                ? new Complex(
                        value('f', take(size / 2).order(order)),
                        value('f', take(size / 2).order(order)))
                : Complex.of(value(kind, take(size).order(order)));
    }

    private String header() {
        int version = take(MAGIC.length() + 2).get(MAGIC.length());
        int length = version == 1 ? Short.toUnsignedInt(take(2).getShort()) : take(4).getInt();
        if (version < 1 || version > 3 || length < 0 || length > LONGEST_HEADER) {
            throw error("the .npy header is damaged, or of an unknown version");
        }
        return new String(lines.bytes(length), ISO_8859_1);
    }

    private Rational value(char kind, ByteBuffer bytes) {
        int size = bytes.capacity();
        if (kind == 'f') {
            double number = size == Float.BYTES ? bytes.getFloat() : bytes.getDouble();
            if (!Double.isFinite(number)) {
                throw error("an entry is " + number);
            }
            return number == 1 ? Rational.ONE : Rational.of(new BigDecimal(number));
        }
        long number =
                switch (size) {
                    case 1 -> bytes.get();
                    case 2 -> bytes.getShort();
                    case 4 -> bytes.getInt();
                    default -> bytes.getLong();
                };
        if (number == 1 || (kind == 'b' && number != 0)) {
            return Rational.ONE;
        }
        return Rational.of(BigInteger.valueOf(number)
                .add(kind == 'u' && number < 0 ? BigInteger.ONE.shiftLeft(8 * size) : BigInteger.ZERO));
    }

    private ByteBuffer take(int count) {
        byte[] bytes = lines.bytes(count);
        if (bytes.length < count) {
            throw error("the file ends before the array does");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Matcher find(Pattern pattern, String header, String wanted) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw error("the array must have " + wanted + ", but its header is "
                    + Messages.quote(header.substring(
                                    Math.max(0, header.indexOf(pattern.pattern().substring(0, 6))))
                            .strip()));
        }
        return matcher;
    }

    private InputException error(String cause) {
        return new InputException(lines.name(), cause);
    }
}
