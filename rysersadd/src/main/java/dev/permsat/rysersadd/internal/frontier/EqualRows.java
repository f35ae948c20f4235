package dev.permsat.rysersadd.internal.frontier;

import static java.util.Objects.requireNonNullElse;

import dev.permsat.core.Matrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the rows of a matrix that are equal. */
final class EqualRows {
    private EqualRows() {}

    /** Returns for each row the first that equals it in all the given matrices, which have the same shape. */
    static int[] first(Matrix... parts) {
        return first(Integer.MAX_VALUE, parts).orElseThrow();
    }

    /** As {@link #first(Matrix...)}, but gives up at more than {@code most} distinct rows. */
    static Optional<int[]> first(int most, Matrix... parts) {
        Map<List<Object>, Integer> found = new HashMap<>();
        int[] first = new int[parts[0].rows()];
        for (int i = 0; i < first.length; i++) {
            List<Object> row = new ArrayList<>();
            for (Matrix part : parts) {
                row.add(part.rowStart(i + 1) - part.rowStart(i));
                for (int entry = part.rowStart(i); entry < part.rowStart(i + 1); entry++) {
                    row.add(part.column(entry));
                    row.add(part.value(entry));
                }
            }
            first[i] = requireNonNullElse(found.putIfAbsent(row, i), i);
            if (found.size() > most) {
                return Optional.empty();
            }
        }
        return Optional.of(first);
    }
}
