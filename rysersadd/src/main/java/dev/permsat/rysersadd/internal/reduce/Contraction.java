package dev.permsat.rysersadd.internal.reduce;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Removes the lines of a square integer matrix that have one or two entries (Forbert and Marx). A single entry is a
 * factor. A line with a in p and b in q goes away, and the crossing lines p and q merge into b·p + a·q.
 */
final class Contraction {
    private final int order;

    /** Rows first, then columns: each line's entries, by crossing line. */
    private final List<Map<Integer, BigInteger>> lines;

    private final BitSet gone = new BitSet();
    private final Deque<Integer> candidates = new ArrayDeque<>();

    private Contraction(Matrix matrix) {
        order = matrix.rows();
        lines = Stream.<Map<Integer, BigInteger>>generate(LinkedHashMap::new)
                .limit(2L * order)
                .toList();
        for (int i = 0; i < order; i++) {
            for (int entry = matrix.rowStart(i); entry < matrix.rowStart(i + 1); entry++) {
                set(i, order + matrix.column(entry), matrix.value(entry).numerator());
            }
        }
    }

    /** Returns what is left, and adds to {@code factors} what its permanent must be multiplied by. */
    static Matrix apply(Matrix matrix, List<BigInteger> factors, Budget budget) {
        if (matrix.rows() != matrix.columns() || !(hasShortRow(matrix) || hasShortRow(matrix.transpose()))) {
            return matrix;
        }
        Contraction contraction = new Contraction(matrix);
        IntStream.range(0, 2 * matrix.rows()).forEach(contraction.candidates::add);
        for (Integer line; (line = contraction.candidates.poll()) != null; ) {
            budget.check();
            contraction.contract(line, factors);
        }
        return contraction.rest();
    }

    private static boolean hasShortRow(Matrix matrix) {
        return IntStream.range(0, matrix.rows()).anyMatch(i -> matrix.rowStart(i + 1) - matrix.rowStart(i) <= 2);
    }

    private void contract(int line, List<BigInteger> factors) {
        if (lines.get(line).isEmpty() || lines.get(line).size() > 2) {
            return;
        }
        List<Map.Entry<Integer, BigInteger>> entries =
                new ArrayList<>(remove(line).entrySet());
        if (entries.size() == 1) {
            factors.add(entries.get(0).getValue());
            remove(entries.get(0).getKey());
            return;
        }
        entries.sort(Comparator.comparingInt(entry -> lines.get(entry.getKey()).size()));
        Map.Entry<Integer, BigInteger> absorbed = entries.get(0);
        int kept = entries.get(1).getKey();
        if (!absorbed.getValue().equals(BigInteger.ONE)) {
            new LinkedHashMap<>(lines.get(kept))
                    .forEach((crossing, value) -> set(kept, crossing, value.multiply(absorbed.getValue())));
        }
        remove(absorbed.getKey())
                .forEach((crossing, value) -> set(
                        kept,
                        crossing,
                        lines.get(kept)
                                .getOrDefault(crossing, BigInteger.ZERO)
                                .add(value.multiply(entries.get(1).getValue()))));
    }

    private Map<Integer, BigInteger> remove(int line) {
        Map<Integer, BigInteger> entries = new LinkedHashMap<>(lines.get(line));
        entries.keySet().forEach(crossing -> set(line, crossing, BigInteger.ZERO));
        candidates.addAll(entries.keySet());
        gone.set(line);
        return entries;
    }

    private void set(int line, int crossing, BigInteger value) {
        if (value.signum() == 0) {
            lines.get(line).remove(crossing);
            lines.get(crossing).remove(line);
        } else {
            lines.get(line).put(crossing, value);
            lines.get(crossing).put(line, value);
        }
    }

    private Matrix rest() {
        int[] left =
                IntStream.range(0, 2 * order).filter(line -> !gone.get(line)).toArray();
        int size = left.length / 2;
        Matrix.Builder rest = Matrix.builder(size, size);
        for (int i = 0; i < size; i++) {
            for (Map.Entry<Integer, BigInteger> entry : lines.get(left[i]).entrySet()) {
                rest.set(i, Arrays.binarySearch(left, entry.getKey()) - size, Rational.of(entry.getValue()));
            }
        }
        return rest.build();
    }
}
