package dev.permsat.core.internal.order;

import dev.permsat.core.Budget;
import java.util.Arrays;

/**
 * A tree decomposition, found by eliminating at each step the vertex whose neighbours lack the fewest edges (min-fill).
 *
 * @param order the vertices, the first eliminated first
 * @param bags for each vertex its neighbours when it was eliminated; empty for the vertices of the core
 * @param core how many vertices at the end of the order were left as one bag, because the effort ran out
 */
public record Elimination(int[] order, int[][] bags, int core) {
    /** Eliminates until about {@code effort} elementary steps are spent. The seed breaks ties. */
    public static Elimination minFill(Graph graph, long seed, long effort, Budget budget) {
        return new MinFill(graph, seed).run(effort, budget);
    }

    public int width() {
        return Math.max(
                core - 1, Arrays.stream(bags).mapToInt(bag -> bag.length).max().orElse(0));
    }

    /** Returns roughly how many elementary steps it took to find. */
    public double work() {
        return Arrays.stream(bags)
                .mapToDouble(bag -> 50 + 8.0 * bag.length * bag.length)
                .sum();
    }

    /** Returns the sum of 2^size over the bags. */
    public double cost() {
        return Nets.subsets(core)
                + Arrays.stream(bags)
                        .mapToDouble(bag -> Nets.subsets(bag.length + 1))
                        .sum();
    }
}
