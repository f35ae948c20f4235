package dev.permsat.rysersadd.internal.frontier;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.core.internal.order.Hypergraph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bipartite graph whose weighted matchings are to be summed. A matching's weight is the product of the weights of its
 * edges and of the vertices that it leaves unmatched, as in the monomer-dimer model.
 *
 * @param rows the vertices below this number are rows, and the others are columns
 * @param neighbours the neighbours of each vertex
 * @param weights the weights of the edges to those neighbours
 * @param unmatched each vertex's weight in a matching that leaves it out; zero if it must be matched
 * @param graded whether matchings of different sizes are summed separately
 */
record MatchingGraph(int rows, int[][] neighbours, BigInteger[][] weights, BigInteger[] unmatched, boolean graded) {
    /**
     * Builds the graph whose edges are a matrix's entries, and whose unmatched weights are a baseline's factors u and
     * v. The weights at each vertex are scaled to integers, and the scale factors are appended to {@code scales}.
     */
    static MatchingGraph of(Matrix edges, Baseline unmatched, boolean graded, List<BigInteger> scales) {
        int rows = edges.rows();
        int size = rows + edges.columns();
        Rational[] alone = Stream.concat(
                        Arrays.stream(unmatched.rowFactors()), Arrays.stream(unmatched.columnFactors()))
                .toArray(Rational[]::new);
        // An edge is an integer minus u_i · v_j, so its denominator divides the product of their denominators.
        BigInteger[] scale = Arrays.stream(alone).map(Rational::denominator).toArray(BigInteger[]::new);
        Arrays.stream(scale).filter(factor -> !factor.equals(BigInteger.ONE)).forEach(scales::add);

        MatchingGraph graph = new MatchingGraph(
                rows,
                new int[size][],
                new BigInteger[size][],
                Arrays.stream(alone).map(Rational::numerator).toArray(BigInteger[]::new),
                graded);
        Matrix transpose = edges.transpose();
        for (int v = 0; v < size; v++) {
            Matrix side = v < rows ? edges : transpose;
            int line = v < rows ? v : v - rows;
            graph.neighbours[v] = side.support(line);
            graph.weights[v] = new BigInteger[graph.neighbours[v].length];
            for (int k = 0; k < graph.weights[v].length; k++) {
                graph.neighbours[v][k] += v < rows ? rows : 0;
                Rational value = side.value(side.rowStart(line) + k);
                graph.weights[v][k] = value.numerator()
                        .multiply(
                                scale[v].multiply(scale[graph.neighbours[v][k]]).divide(value.denominator()));
            }
        }
        return graph;
    }

    int size() {
        return neighbours.length;
    }

    /** Returns whether every vertex must be matched. */
    boolean isPerfect() {
        return Arrays.stream(unmatched).allMatch(weight -> weight.signum() == 0);
    }

    boolean hasNegativeWeight() {
        return Stream.concat(Stream.of(weights).flatMap(Arrays::stream), Stream.of(unmatched))
                .anyMatch(weight -> weight.signum() < 0);
    }

    Hypergraph hypergraph() {
        Graph graph = new Graph(neighbours);
        return isPerfect() ? Hypergraph.ofPerfectMatchings(graph, rows) : Hypergraph.ofVertices(graph);
    }

    /** Returns the vertices of each connected component. */
    int[][] components() {
        int[] label = Graph.strongComponents(neighbours);
        int count = Arrays.stream(label).max().orElse(-1) + 1;
        return Graph.invert(
                count, Arrays.stream(label).mapToObj(l -> new int[] {l}).toArray(int[][]::new));
    }

    /**
     * Returns a copy in which {@code vertex} keeps only its edges to the neighbours that {@code keep} accepts. Unless
     * {@code optional} is set, the vertex must also be matched.
     */
    MatchingGraph restricted(int vertex, IntPredicate keep, boolean optional) {
        MatchingGraph copy = new MatchingGraph(rows, neighbours.clone(), weights.clone(), unmatched.clone(), graded);
        copy.filter(vertex, keep);
        Arrays.stream(neighbours[vertex]).filter(keep.negate()).forEach(other -> copy.filter(other, v -> v != vertex));
        copy.unmatched[vertex] = optional ? unmatched[vertex] : BigInteger.ZERO;
        return copy;
    }

    private void filter(int vertex, IntPredicate keep) {
        int[] around = neighbours[vertex];
        BigInteger[] old = weights[vertex];
        weights[vertex] = IntStream.range(0, around.length)
                .filter(k -> keep.test(around[k]))
                .mapToObj(k -> old[k])
                .toArray(BigInteger[]::new);
        neighbours[vertex] = Arrays.stream(around).filter(keep).toArray();
    }

    MatchingGraph induced(int[] members) {
        MatchingGraph part = new MatchingGraph(
                (int) Arrays.stream(members).filter(v -> v < rows).count(),
                new int[members.length][],
                new BigInteger[members.length][],
                new BigInteger[members.length],
                graded);
        for (int k = 0; k < members.length; k++) {
            part.neighbours[k] = Arrays.stream(neighbours[members[k]])
                    .map(v -> Arrays.binarySearch(members, v))
                    .toArray();
            part.weights[k] = weights[members[k]];
            part.unmatched[k] = unmatched[members[k]];
        }
        return part;
    }
}
