package dev.permsat.core.internal.base;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Builds the parts of messages to users: spelling suggestions, quoted input, durations and causes of I/O errors. */
public final class Messages {
    private static final String[] UNITS = {"s", "min", "h", "days", "years"};
    private static final double[] NEXT_UNIT = {60, 60, 24, 365.25};

    private Messages() {}

    /**
     * Returns {@code name} if it is among the known names.
     *
     * @param kind what is being named, such as "family", for the message
     * @throws IllegalArgumentException if the name is unknown; the message suggests a name and lists the choices
     */
    public static String require(String kind, String name, Collection<String> known) {
        if (known.contains(name)) {
            return name;
        }
        throw new IllegalArgumentException("unknown " + kind + " " + quote(name) + "." + suggestion(name, known)
                + " Choose from: " + String.join(", ", known));
    }

    /** Returns " Did you mean ...?" with the known name nearest in Levenshtein distance, or "" if none is near. */
    public static String suggestion(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(other -> levenshtein(typed, other)))
                .filter(nearest -> levenshtein(typed, nearest) <= 1 + nearest.length() / 3)
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
    }

    /** Returns the element of {@code things} that has this name, or throws as {@link #require} does. */
    public static <T> T find(String kind, String name, List<T> things, Function<T, String> nameOf) {
        List<String> names = things.stream().map(nameOf).toList();
        return things.get(names.indexOf(require(kind, name, names)));
    }

    /** Quotes a piece of the user's text for a message. It is shortened, and control characters are replaced. */
    public static String quote(String token) {
        String shortened = token.length() > 40 ? token.substring(0, 37) + "..." : token;
        return "'" + shortened.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Returns the Levenshtein (edit) distance, by the usual dynamic programme with one row of its table in memory. */
    private static int levenshtein(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }

    /** Returns an estimated time in round words, such as "3.5 days". */
    public static String duration(double seconds) {
        double amount = Math.max(0.001, seconds);
        int unit = 0;
        while (unit < NEXT_UNIT.length && amount >= 2 * NEXT_UNIT[unit]) {
            amount /= NEXT_UNIT[unit++];
        }
        if (amount >= 1e100) {
            return "over 1e+100 years";
        }
        String number = amount >= 1e5
                ? String.format(Locale.ROOT, "%.0e", amount)
                : new BigDecimal(amount, new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString();
        return number + " " + UNITS[unit];
    }

    /** Returns in plain words what went wrong with a file. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof java.nio.file.FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof EOFException) {
            return "the compressed data ends too soon";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
