package dev.permsat.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks a name that a user typed against those there are, and suggests the nearest. */
public final class Names {
    private Names() {}

    /**
     * Returns the name if it is known.
     *
     * @throws IllegalArgumentException if it is not
     */
    public static String require(String kind, String name, Collection<String> known) {
        if (known.contains(name)) {
            return name;
        }
        throw new IllegalArgumentException("unknown " + kind + " " + quote(name) + "." + suggestion(name, known)
                + " Choose from: " + String.join(", ", known));
    }

    /** Returns a blank and a question that offers the nearest name, or nothing if none is near. */
    public static String suggestion(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(other -> distance(typed, other)))
                .filter(nearest -> distance(typed, nearest) <= 1 + nearest.length() / 3)
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
    }

    /** Returns the one of some things that has a name. */
    public static <T> T find(String kind, String name, List<T> things, Function<T, String> nameOf) {
        List<String> names = things.stream().map(nameOf).toList();
        return things.get(names.indexOf(require(kind, name, names)));
    }

    /** Shortens a piece of the user's text for a message, and keeps control characters off the terminal. */
    public static String quote(String token) {
        String shown = token.length() > 40 ? token.substring(0, 37) + "..." : token;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    private static int distance(String a, String b) {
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
}
