package dev.permsat.counters.internal.ddnnf.diagram;

/**
 * The nodes of a {@link Diagram} at one vertex of its vtree. A node is a disjunction of pairs, and a pair is the
 * conjunction of a node of the left child with one of the right child. No pair occurs twice, so no two nodes of a level
 * share a model. At a leaf, the left member of a pair is the sign bit of a literal, and the right member is 0.
 *
 * @param nodes how many nodes there are
 * @param left for each pair, its left member
 * @param right for each pair, its right member
 * @param owner for each pair, the node that it belongs to
 */
record Level(int nodes, int[] left, int[] right, int[] owner) {
    static final Level TRUE_LEAF = new Level(1, new int[] {0, 1}, new int[2], new int[2]);
    static final Level TRUE = new Level(1, new int[1], new int[1], new int[1]);

    int pairs() {
        return owner.length;
    }

    /** Returns the same level, or its mirror image. */
    Level swapped(boolean swap) {
        return swap ? new Level(nodes, right, left, owner) : this;
    }

    /** The pairs of group k are those in {@code order} from {@code first[k]} to before {@code first[k + 1]}. */
    record Index(int[] first, int[] order) {}

    Index byOwner() {
        return index(owner, nodes);
    }

    /** Groups the pairs by their right members, of which there are so many. */
    Index byRight(int members) {
        return index(right, members);
    }

    private static Index index(int[] keys, int count) {
        int[] first = new int[count + 1];
        for (int key : keys) {
            first[key]++;
        }
        for (int key = 0; key < count; key++) {
            first[key + 1] += first[key];
        }
        int[] order = new int[keys.length];
        for (int pair = order.length - 1; pair >= 0; pair--) {
            order[--first[keys[pair]]] = pair;
        }
        return new Index(first, order);
    }

    static long hash(long first, int second) {
        long mixed = (first * 0x9E3779B97F4A7C15L + second + 1) * 0xD6E8FEB86659FD93L;
        mixed = (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
        return mixed ^ mixed >>> 32;
    }
}
