package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Matrix;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.order.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A lower bound on the treewidth of a wide matrix's graph, and so on the width of any path or tree. Each column is
 * contracted into one of its rows, which gives a minor; the treewidth is at least the least degree of any subgraph of
 * that.
 */
final class WidthBound {
    private WidthBound() {}

    /** Returns whether the bound is at least {@code width}. No column is empty. */
    static boolean reaches(Matrix block, int width) {
        int[][] rowsOf = Graph.invert(
                block.columns(),
                IntStream.range(0, block.rows()).mapToObj(block::support).toArray(int[][]::new));
        int[][] neighbours = Graph.ofCliques(
                        block.rows(),
                        IntStream.range(0, rowsOf.length)
                                .boxed()
                                .flatMap(j -> Arrays.stream(rowsOf[j]).mapToObj(row ->
                                        new int[] {row, rowsOf[j][j % rowsOf[j].length]}))
                                .toArray(int[][]::new))
                .neighbours();
        int[] degree = Arrays.stream(neighbours).mapToInt(own -> own.length).toArray();
        IntList removed = new IntList();
        IntStream.range(0, degree.length).filter(row -> degree[row] < width).forEach(removed::add);
        for (int k = 0; k < removed.size(); k++) {
            for (int row : neighbours[removed.get(k)]) {
                if (degree[row]-- == width) {
                    removed.add(row);
                }
            }
        }
        return removed.size() < degree.length;
    }
}
