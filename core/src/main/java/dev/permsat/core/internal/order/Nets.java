package dev.permsat.core.internal.order;

import java.util.Arrays;

/**
 * What a sweep over some items must remember. A net is live from the first of its members to the last of its closers,
 * and the width of a cut is the number of nets live across it.
 */
public final class Nets {
    private static final int WIDEST = 900;
    private static final double[] POWERS = new double[WIDEST + 1];

    static {
        Arrays.setAll(POWERS, width -> Math.scalb(1.0, width));
    }

    final int[][] members;
    final int[][] netsOf;

    /** Whether net {@code v} is closed by item {@code v} alone; otherwise every member is a closer. */
    final boolean owned;

    private Nets(int items, int[][] members, boolean owned) {
        this.members = members;
        this.netsOf = Graph.invert(items, members);
        this.owned = owned;
    }

    /** Each group of items is a net, live from its first item to its last: cut width. */
    public static Nets ofGroups(int items, int[][] groups) {
        return new Nets(items, groups, false);
    }

    /** Each vertex is live from its first neighbour until its own turn: vertex separation. */
    public static Nets ofVertices(Graph graph) {
        int[][] members = new int[graph.size()][];
        for (int v = 0; v < members.length; v++) {
            int[] around = graph.neighbours()[v];
            members[v] = Arrays.copyOf(around, around.length + 1);
            members[v][around.length] = v;
        }
        return new Nets(graph.size(), members, true);
    }

    int items() {
        return netsOf.length;
    }

    boolean closes(int item, int net) {
        return !owned || item == net;
    }

    /** Returns the width of the cut before each position, and of the one after the last. */
    public int[] widths(int[] order) {
        int[] position = Graph.positions(order);
        int[] width = new int[order.length + 1];
        for (int net = 0; net < members.length; net++) {
            int first = order.length;
            int last = -1;
            for (int item : members[net]) {
                first = Math.min(first, position[item]);
                last = closes(item, net) ? Math.max(last, position[item]) : last;
            }
            if (first < last) {
                width[first + 1]++;
                width[last + 1]--;
            }
        }
        for (int cut = 1; cut < width.length; cut++) {
            width[cut] += width[cut - 1];
        }
        return width;
    }

    /** Returns the sum of 2^width over the cuts of an order: the states that a sweep may meet. */
    public double cost(int[] order) {
        double cost = 0;
        for (int width : widths(order)) {
            cost += states(width);
        }
        return cost;
    }

    static double states(int width) {
        return POWERS[Math.min(width, WIDEST)];
    }
}
