package dev.permsat.encoders;

import dev.permsat.core.internal.base.Messages;
import java.util.List;

/**
 * The two Exactly-One encodings with which a matrix is turned into a formula.
 *
 * @param rows the encoding of each row's constraint
 * @param columns the encoding of each column's constraint
 */
public record EncodingPair(Encoding rows, Encoding columns) {
    /**
     * Looks up a pair among some encodings by its name, which is that of one encoding or has the form
     * {@code ROWS+COLUMNS}.
     *
     * @throws IllegalArgumentException if an encoding is unknown
     */
    public static EncodingPair parse(String name, List<Encoding> known) {
        String[] sides = name.split("\\+", 2);
        return new EncodingPair(
                Messages.find("encoding", sides[0], known, Encoding::name),
                Messages.find("encoding", sides[sides.length - 1], known, Encoding::name));
    }

    /** Returns the name that {@link #parse} reads, such as {@code ladder} or {@code ladder+bitwise}. */
    public String name() {
        return rows.name().equals(columns.name()) ? rows.name() : rows.name() + "+" + columns.name();
    }
}
