package dev.permsat.counters.internal.ddnnf.tensor;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.order.JoinTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The order in which a network's tensors are contracted, with what that costs. Tensor {@code v} holds the weights of variable
 * {@code v}. The constraints follow, and then the results of the contractions, each after its factors.
 */
final class ContractionTree {
    /** The most variables of a tensor, which is one array. */
    static final int MOST_VARIABLES = 30;

    /** What a contraction costs beside its terms, in terms. */
    static final int OVERHEAD = 20;

    private final Budget budget;
    private final int inputs;
    private final int[][] scopes;
    private final List<Contraction> contractions = new ArrayList<>();

    /** By variable, how many of the tensors that are left have it. */
    private final int[] holders;

    // Results share tables. By contraction, its table; by table, its number of variables; by that number, the idle
    // tables.
    private final IntList tableOf = new IntList();
    private final IntList rankOf = new IntList();
    private final IntList[] idle = new IntList[MOST_VARIABLES + 1];

    private double terms;
    private double bytes;

    /** Follows a tree over the constraints. A variable's weights go into its last constraint. Every variable must have one, and none may have too many. */
    ContractionTree(int variables, int[][] constraints, JoinTree tree, Budget budget) {
        this.budget = budget;
        inputs = variables + constraints.length;
        scopes = new int[2 * inputs - 1][];
        holders = new int[variables];
        Arrays.fill(holders, 1);
        Arrays.setAll(idle, rank -> new IntList());
        int[] tensorOf = new int[tree.nodes()];
        int[] last = new int[variables];
        for (int c = 0; c < constraints.length; c++) {
            tensorOf[c] = variables + c;
            scopes[variables + c] = constraints[c];
            bytes += Math.scalb((double) Long.BYTES, constraints[c].length);
            for (int v : constraints[c]) {
                holders[v]++;
                last[v] = c;
            }
        }
        for (int v = 0; v < variables; v++) {
            scopes[v] = new int[] {v};
            tensorOf[last[v]] = contract(v, tensorOf[last[v]]);
        }
        for (int join = constraints.length; join < tree.nodes() && bytes < Double.POSITIVE_INFINITY; join++) {
            tensorOf[join] = contract(tensorOf[tree.left(join)], tensorOf[tree.right(join)]);
        }
    }

    /** Returns the number of products in one evaluation. */
    double terms() {
        return terms;
    }

    /** Returns the memory of one evaluation, which is infinite if a tensor is too large for an array. */
    double bytes() {
        return bytes;
    }

    /** Returns the inputs, followed by tables for all results. Those serve one thread, for any number of evaluations. */
    long[][] withResults(long[][] given) {
        long[][] tables = new long[rankOf.size()][];
        Arrays.setAll(tables, table -> new long[1 << rankOf.get(table)]);
        long[][] tensors = Arrays.copyOf(given, scopes.length);
        for (int k = 0; k < contractions.size(); k++) {
            tensors[inputs + k] = tables[tableOf.get(k)];
        }
        return tensors;
    }

    /** Contracts all the tensors to one residue. */
    long evaluate(long[][] tensors, Modulus modulus) {
        int result = inputs;
        for (Contraction next : contractions) {
            next.apply(tensors[next.left], tensors[next.right], tensors[result++], modulus, budget);
        }
        return modulus.unscaled(tensors[result - 1][0], contractions.size());
    }

    /** Plans a contraction, and returns the number of its result. */
    private int contract(int left, int right) {
        IntList counted = new IntList();
        IntList kept = new IntList();
        for (int v : scopes[left]) {
            if (Arrays.binarySearch(scopes[right], v) < 0) {
                kept.add(v);
            } else if (--holders[v] == 1) {
                counted.add(v);
            }
        }
        int summed = counted.size();
        for (int v : scopes[right]) {
            if (holders[v] > 1) {
                kept.add(v);
            }
        }
        int result = inputs + contractions.size();
        scopes[result] = kept.toArray();
        Arrays.sort(scopes[result]);
        counted.addAll(scopes[result]);
        if (kept.size() > MOST_VARIABLES) {
            bytes = Double.POSITIVE_INFINITY;
            return result;
        }
        terms += Math.scalb(1.0, counted.size());
        contractions.add(new Contraction(left, right, scopes, counted.toArray(), summed, budget));
        tableOf.add(take(kept.size()));
        release(left);
        release(right);
        return result;
    }

    private int take(int rank) {
        if (!idle[rank].isEmpty()) {
            return idle[rank].pop();
        }
        bytes += Math.scalb((double) Long.BYTES, rank);
        rankOf.add(rank);
        return rankOf.size() - 1;
    }

    private void release(int tensor) {
        if (tensor >= inputs) {
            idle[scopes[tensor].length].add(tableOf.get(tensor - inputs));
        }
    }
}
