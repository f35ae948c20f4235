package dev.permsat.counters.internal.ddnnf.diagram;

/**
 * Shrinks a diagram by greedy rotations of its vtree, as Choi and Darwiche do for sentential decision diagrams (AAAI
 * 2013). A rotation turns ((x, y), z) into (x, (y, z)), and changes only those two levels.
 */
final class Rotations {
    private static final int ROUNDS = 20;

    /** Another round follows if the last one left no more than this share of the pairs. */
    private static final double PROGRESS = 0.95;

    /** Only levels with at least this share of the subtree's pairs are rotated. */
    private static final double LEAST_SHARE = 0.02;

    /** A rotation is not tried if the two levels stand for more than this many triples for each of their pairs. */
    private static final double TRIPLES_PER_PAIR = 4;

    private Rotations() {}

    /** Rotates within a subtree that has so many pairs. */
    static void minimise(Diagram diagram, int top, long pairs) {
        long outside = diagram.pairs() - pairs;
        long before = Long.MAX_VALUE;
        for (int round = 0;
                round < diagram.budget.limit("rotations", ROUNDS) && diagram.pairs() - outside <= PROGRESS * before;
                round++) {
            before = diagram.pairs() - outside;
            for (int vertex : diagram.topDown(top)) {
                for (int way = 0; way < 4 && !diagram.isLeaf(vertex); way++) {
                    int child = diagram.child(vertex, way >= 2);
                    if (!diagram.isLeaf(child)
                            && diagram.level(vertex).pairs()
                                            + diagram.level(child).pairs()
                                    > LEAST_SHARE * (diagram.pairs() - outside)) {
                        diagram.budget.check();
                        rotateIfSmaller(diagram, vertex, way >= 2, way % 2 == 1);
                    }
                }
            }
        }
    }

    /** The flags say on which side (x, y) is, and on which side of that x is. */
    private static void rotateIfSmaller(Diagram diagram, int vertex, boolean childOnRight, boolean xOnRight) {
        int child = diagram.child(vertex, childOnRight);
        int x = diagram.child(child, xOnRight);
        int y = diagram.child(child, !xOnRight);
        int z = diagram.child(vertex, !childOnRight);
        Level outer = diagram.level(vertex).swapped(childOnRight);
        Level inner = diagram.level(child).swapped(xOnRight);
        long pairs = (long) outer.pairs() + inner.pairs();
        Level.Index index = inner.byOwner();
        long size = 0;
        for (int node : outer.left()) {
            size += index.first()[node + 1] - index.first()[node];
        }
        diagram.ticks += pairs / 2;
        if (size > diagram.budget.limit("rotation triples", TRIPLES_PER_PAIR) * pairs
                || !new RotationSize(outer, inner, index, diagram)
                        .isLess(diagram.level(y).nodes(), diagram.level(z).nodes())) {
            return;
        }
        // Each distinct pair of y and z starts as a node of its own.
        PairTable joined = new PairTable(diagram.level(z).nodes());
        int[] joins = new int[(int) size];
        int[] xs = new int[joins.length];
        int[] owners = new int[joins.length];
        for (int pair = 0, at = 0; pair < outer.pairs(); pair++) {
            for (int k = index.first()[outer.left()[pair]]; k < index.first()[outer.left()[pair] + 1]; k++) {
                joins[at] = joined.number(inner.right()[index.order()[k]], outer.right()[pair]);
                xs[at] = inner.left()[index.order()[k]];
                owners[at++] = outer.owner()[pair];
            }
        }
        diagram.ticks += size;
        Twins twins = new Twins(
                new Level(outer.nodes(), joins, xs, owners),
                joined.size(),
                diagram.level(x).nodes(),
                diagram);
        diagram.link(child, y, z);
        diagram.link(vertex, child, x);
        diagram.replace(child, twins.merged(oneNodeEach(joined)));
        diagram.replace(vertex, twins.mergedAbove());
    }

    private static Level oneNodeEach(PairTable pairs) {
        int size = pairs.size();
        Level level = new Level(size, new int[size], new int[size], new int[size]);
        for (int pair = 0; pair < size; pair++) {
            level.left()[pair] = (int) pairs.first(pair);
            level.right()[pair] = pairs.second(pair);
            level.owner()[pair] = pair;
        }
        return level;
    }
}
