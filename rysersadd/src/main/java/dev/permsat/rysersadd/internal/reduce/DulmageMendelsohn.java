package dev.permsat.rysersadd.internal.reduce;

import dev.permsat.core.Matrix;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.order.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Dulmage-Mendelsohn decomposition (Canadian Journal of Mathematics, 1958), which splits a matrix into blocks whose
 * permanents multiply to give its own. The matrix has no more rows than columns.
 *
 * <p>Given one matching of all rows, let each row point to the rows whose matched columns it could take. An entry lies
 * in some matching of all rows exactly if it stays within a strongly connected component of that graph. In a wide
 * matrix, the unmatched columns belong to one extra vertex, which could take any column. That vertex's component is
 * split further, into its connected parts.
 */
public final class DulmageMendelsohn {
    /** The rows and the columns of one block. */
    public record Block(int[] rows, int[] columns) {
        public Matrix of(Matrix whole) {
            if (rows.length == whole.rows() && columns.length == whole.columns()) {
                return whole;
            }
            Map<Integer, Integer> place = new HashMap<>();
            IntStream.range(0, columns.length).forEach(k -> place.put(columns[k], k));
            Matrix.Builder part = Matrix.builder(rows.length, columns.length);
            for (int i = 0; i < rows.length; i++) {
                for (int entry = whole.rowStart(rows[i]); entry < whole.rowStart(rows[i] + 1); entry++) {
                    Integer j = place.get(whole.column(entry));
                    if (j != null) {
                        part.set(i, j, whole.value(entry));
                    }
                }
            }
            return part.build();
        }
    }

    private DulmageMendelsohn() {}

    /** Returns the blocks, or nothing if the rows cannot all be matched. */
    public static Optional<List<Block>> of(Matrix matrix) {
        int[][] columnsOf =
                IntStream.range(0, matrix.rows()).mapToObj(matrix::support).toArray(int[][]::new);
        return Graph.matchAllRows(columnsOf, matrix.columns()).map(rowOf -> split(columnsOf, rowOf));
    }

    private static List<Block> split(int[][] columnsOf, int[] rowOf) {
        int extra = columnsOf.length;
        int[] owner = Arrays.stream(rowOf)
                .map(row -> row == Graph.UNMATCHED ? extra : row)
                .toArray();
        int[][] successors = new int[extra + 1][];
        Arrays.setAll(
                successors,
                i -> i == extra
                        ? IntStream.range(0, extra).toArray()
                        : Arrays.stream(columnsOf[i]).map(j -> owner[j]).toArray());
        int[] strong = Graph.strongComponents(successors);
        int[][] kept = new int[extra][];
        Arrays.setAll(
                kept,
                i -> Arrays.stream(columnsOf[i])
                        .filter(j -> strong[owner[j]] == strong[i])
                        .toArray());
        int[] block = rowOf.length == extra ? strong : connectedParts(kept, rowOf.length);
        SortedMap<Integer, IntList> rows = new TreeMap<>();
        IntStream.range(0, extra)
                .forEach(i ->
                        rows.computeIfAbsent(block[i], first -> new IntList()).add(i));
        return rows.values().stream()
                .map(IntList::toArray)
                .map(own -> {
                    int[] columns = Arrays.stream(own)
                            .flatMap(i -> Arrays.stream(kept[i]))
                            .distinct()
                            .toArray();
                    return new Block(
                            own,
                            own.length == extra && columns.length == rowOf.length
                                    ? IntStream.range(0, rowOf.length).toArray()
                                    : columns);
                })
                .toList();
    }

    /** Returns the connected component of each row, and then of each column. */
    private static int[] connectedParts(int[][] columnsOf, int columns) {
        return Graph.strongComponents(Stream.concat(
                        Stream.of(columnsOf)
                                .map(row -> Arrays.stream(row)
                                        .map(j -> columnsOf.length + j)
                                        .toArray()),
                        Stream.of(Graph.invert(columns, columnsOf)))
                .toArray(int[][]::new));
    }
}
