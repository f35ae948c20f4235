package dev.permsat.rysersadd.internal.gray;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inner loop of Glynn's formula (see {@link GraySum}), which adds up its terms over a range of steps. The signs of
 * the columns are enumerated in Gray-code order, as Nijenhuis and Wilf do for Ryser's formula (<i>Combinatorial
 * Algorithms</i>, 1978), so a step flips one sign and updates each row sum by one entry.
 *
 * <p>Here the Gray code runs only over the higher columns. The row sums of the lowest columns are tabulated for all
 * their signs, so a step is a few flat loops over that table, which the JIT compiler vectorises.
 *
 * <p>Every double here holds an integer of at most {@link #EXACT_BITS} bits, so none is ever rounded. Rows are
 * multiplied in groups whose product stays that small, and {@link Residues} multiplies the groups modulo each modulus.
 */
final class GrayKernel {
    static final int EXACT_BITS = 50;
    private static final int MAX_TABULATED = 10;

    private final long[][] entries;
    private final long[] moduli;
    private final int order;
    private final int tabulated;
    final int[][] groups;
    /** For each row, its sum over the tabulated columns. Bit j of the index is set if column j has a minus sign. */
    private final double[][] table;
    /** For each row, its sum over the other columns under the signs of the current step. */
    private final double[] high;

    private final double[][] products;
    final double[] ones;
    private final double[] scratch;

    /** No row's absolute values may sum to more than {@link #EXACT_BITS} bits, and every modulus must have fewer. */
    GrayKernel(long[][] entries, long[] moduli) {
        this.entries = entries;
        this.moduli = moduli;
        order = entries.length;
        tabulated = tabulatedColumns(order);
        groups = group(entries);
        high = new double[order];
        table = new double[order][1 << tabulated];
        products = new double[groups.length][1 << tabulated];
        scratch = new double[1 << tabulated];
        ones = new double[1 << tabulated];
        Arrays.fill(ones, 1);
        for (int i = 0; i < order; i++) {
            table[i][0] = (double) Arrays.stream(entries[i], 0, tabulated).sum();
            for (int t = 1; t < ones.length; t++) {
                table[i][t] = table[i][t & (t - 1)] - 2.0 * entries[i][Integer.numberOfTrailingZeros(t)];
            }
        }
    }

    static int tabulatedColumns(int order) {
        return Math.min(MAX_TABULATED, order - 1);
    }

    /** Returns the sum of the steps from {@code from} up to but excluding {@code to}, modulo each modulus. */
    long[] sum(long from, long to, Budget budget) {

        double[][] sums = new double[moduli.length][ones.length];
        for (long step = from; step < to; step++) {
            moveTo(step, step == from);
            if ((step - from) % 256 == 0) {
                budget.check();
            }
            addStep(sums);
        }
        long[] residues = new long[moduli.length];
        for (int k = 0; k < moduli.length; k++) {
            long total = 0; // At most 2^10 terms of 2^50.
            for (int t = 0; t < ones.length; t++) {
                total += (Integer.bitCount(t) + to - 1) % 2 == 0 ? (long) sums[k][t] : -(long) sums[k][t];
            }
            residues[k] = Math.floorMod(total, moduli[k]);
        }
        return residues;
    }

    /** Sets the signs of a step. Unless it is the {@code first}, the step before was the last to be set. */
    void moveTo(long step, boolean first) {
        long minus = step ^ (step >> 1);
        if (first) {
            Arrays.setAll(high, i ->
                    (double) Arrays.stream(entries[i], tabulated, order).sum());
            for (long bits = minus; bits != 0; bits &= bits - 1) {
                flip(Long.numberOfTrailingZeros(bits), true);
            }
        } else {
            int bit = Long.numberOfTrailingZeros(step);
            flip(bit, (minus >> bit & 1) != 0);
        }
    }

    private void flip(int bit, boolean toMinus) {
        for (int i = 0; i < order; i++) {
            high[i] += (toMinus ? -2.0 : 2.0) * entries[i][tabulated + bit];
        }
    }

    /**
     * Replaces each running sum by this step's term minus that sum. The terms' signs alternate along a Gray code, so
     * every sum is right up to the sign of the last step, which {@link #sum} applies at the end.
     */
    private void addStep(double[][] sums) {
        for (int g = 0; g < groups.length; g++) {
            multiplyRows(groups[g], products[g]);
        }
        for (int k = 0; k < moduli.length; k++) {
            double[] left = groups.length == 1 ? ones : products[0];
            for (int g = 1; g < groups.length - 1; g++) {
                Residues.multiply(left, products[g], scratch, moduli[k]);
                left = scratch;
            }
            Residues.multiplyAndSubtract(left, products[groups.length - 1], sums[k], moduli[k]);
        }
    }

    private void multiplyRows(int[] rows, double[] product) {
        double[] partial = ones;
        int at = 0;
        for (; at + 3 <= rows.length; at += 3, partial = product) {
            timesRows(partial, rows[at], rows[at + 1], rows[at + 2], product);
        }
        for (; at < rows.length; at++, partial = product) {
            timesRow(partial, rows[at], product);
        }
    }

    private void timesRows(double[] in, int first, int second, int third, double[] out) {
        double[] a = table[first];
        double[] b = table[second];
        double[] c = table[third];
        double highA = high[first];
        double highB = high[second];
        double highC = high[third];
        for (int t = 0; t < out.length; t++) {
            out[t] = in[t] * (a[t] + highA) * ((b[t] + highB) * (c[t] + highC));
        }
    }

    void timesRow(double[] in, int row, double[] out) {
        double[] a = table[row];
        double highA = high[row];
        for (int t = 0; t < out.length; t++) {
            out[t] = in[t] * (a[t] + highA);
        }
    }

    /** Packs rows, first fit, into groups whose largest possible product has at most {@link #EXACT_BITS} bits. */
    private static int[][] group(long[][] entries) {
        List<IntList> groups = new ArrayList<>();
        long[] room = new long[entries.length];
        Arrays.fill(room, 1L << EXACT_BITS);
        for (int i = 0; i < entries.length; i++) {
            long largest = Math.max(1, Arrays.stream(entries[i]).map(Math::abs).sum());
            int g = 0;
            while (room[g] < largest) {
                g++;
            }
            if (g == groups.size()) {
                groups.add(new IntList());
            }
            groups.get(g).add(i);
            room[g] /= largest;
        }
        return groups.stream().map(IntList::toArray).toArray(int[][]::new);
    }
}
