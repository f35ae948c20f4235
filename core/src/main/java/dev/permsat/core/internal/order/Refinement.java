package dev.permsat.core.internal.order;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Anneals the part of a tree decomposition where the large bags are. Each subtree of small ones stays, and counts as one clique. */
final class Refinement {
    private static final int MAX_VERTICES = 2048;

    /** Runs differ so much that several of this length do better than a longer one. */
    private static final int SWEEPS_PER_VERTEX = 16;

    private Refinement() {}

    static Elimination of(Elimination start, int[][] cliques, long effort, Budget budget) {
        int[] order = start.order();
        int[] parents = start.parents();
        BitSet heavy = heavy(start, parents, (int) Math.min(MAX_VERTICES, Math.sqrt(effort / 200.0)));
        int[] names = Arrays.stream(order).filter(heavy::get).toArray();
        if (names.length < 3) {
            return start;
        }
        int[] number = new int[order.length];
        IntStream.range(0, names.length).forEach(k -> number[names[k]] = k);
        int[][] pieces = maximal(
                names.length,
                Stream.concat(
                                Arrays.stream(cliques)
                                        .filter(clique -> Arrays.stream(clique).allMatch(heavy::get)),
                                Arrays.stream(order)
                                        .filter(v -> !heavy.get(v) && parents[v] >= 0 && heavy.get(parents[v]))
                                        .mapToObj(v -> start.bags()[v]))
                        .filter(clique -> clique.length > 1)
                        .map(clique -> Arrays.stream(clique)
                                .map(v -> number[v])
                                .sorted()
                                .toArray())
                        .toArray(int[][]::new));
        long sweeps = effort / (pieces.length * (20L + names.length / 16));
        int runs = (int) Math.max(1, Math.min(64, sweeps / Math.max(2000, SWEEPS_PER_VERTEX * names.length)));
        Graph graph = Graph.ofCliques(order.length, cliques);
        Elimination[] found = new Elimination[runs];
        Parallel.forEach(runs, budget.threads(), run -> {
            TreeAnnealer annealer = new TreeAnnealer(names.length, pieces, new SplittableRandom(effort + run));
            annealer.anneal(sweeps / runs, budget);
            found[run] = endingWith(
                    Arrays.stream(annealer.order()).map(k -> names[k]).toArray(), order, graph);
        });
        return Arrays.stream(found).reduce(start, (best, other) -> other.cost() < best.cost() ? other : best);
    }

    /** Returns at most so many vertices, those with the largest bags under them. */
    private static BitSet heavy(Elimination start, int[] parents, int room) {
        int[] largest = new int[parents.length];
        for (int v : start.order()) {
            largest[v] = Math.max(largest[v], start.bags()[v].length);
            if (parents[v] >= 0) {
                largest[parents[v]] = Math.max(largest[parents[v]], largest[v]);
            }
        }
        int small = room >= largest.length ? 0 : Arrays.stream(largest).sorted().toArray()[largest.length - 1 - room];
        BitSet heavy = new BitSet();
        IntStream.range(0, largest.length)
                .filter(v -> largest[v] > Math.max(1, small))
                .forEach(heavy::set);
        return heavy;
    }

    /** Leaves out each ascending set that lies within another. */
    private static int[][] maximal(int elements, int[][] sets) {
        Arrays.sort(sets, Comparator.comparingInt(set -> -set.length));
        int[][] holders = Graph.invert(elements, sets);
        return IntStream.range(0, sets.length)
                .filter(s -> Arrays.stream(holders[sets[s][0]])
                        .takeWhile(other -> other < s)
                        .limit(100)
                        .noneMatch(other ->
                                Arrays.stream(sets[s]).allMatch(e -> Arrays.binarySearch(sets[other], e) >= 0)))
                .mapToObj(s -> sets[s])
                .toArray(int[][]::new);
    }

    private static Elimination endingWith(int[] last, int[] order, Graph graph) {
        BitSet moved = new BitSet();
        Arrays.stream(last).forEach(moved::set);
        return Elimination.inOrder(
                graph,
                IntStream.concat(Arrays.stream(order).filter(v -> !moved.get(v)), Arrays.stream(last))
                        .toArray());
    }
}
