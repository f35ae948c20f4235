package dev.permsat.rysersadd.internal.kasteleyn;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.base.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The LU factorisation of a sparse matrix modulo a prime below 2^31, with the columns in their given order and the
 * shortest row as each pivot. A row is a sorted array of its entries, each with its column in the high half and its
 * residue in the low half. Entries that become 0 stay in it, because {@link #inverseOnPattern} needs the whole pattern.
 */
final class SparseLu {
    final long prime;

    /** It is 0 if the matrix is singular, and then there are no factors. */
    final long determinant;

    /** By column: its pivot's row. */
    private final int[] pivots;

    /** By column: the pivot's row as it then was, which is a row of U. */
    private final long[][] upper;

    /** By column: the other rows, in the high half, and the multiple of the pivot's row that was added to each. */
    private final long[][] lower;

    /** By column: the inverse of its pivot. */
    private final long[] inverses;

    /** Factorises the rows, and uses them up. */
    SparseLu(long[][] rows, long prime, Budget budget) {
        this.prime = prime;
        pivots = new int[rows.length];
        upper = new long[rows.length][];
        lower = new long[rows.length][];
        inverses = new long[rows.length];
        determinant = eliminate(rows, budget);
    }

    /** Every row waits in a linked list at the column of its first entry. */
    private long eliminate(long[][] rows, Budget budget) {
        int[] firstWaiting = new int[rows.length];
        int[] nextWaiting = new int[rows.length];
        Arrays.fill(firstWaiting, -1);
        IntList changed = new IntList();
        changed.addAll(IntStream.range(0, rows.length).toArray());
        long product = 1;
        for (int at = 0; at < rows.length; at++) {
            budget.check();
            while (!changed.isEmpty()) {
                int row = changed.pop();
                if (rows[row].length == 0) {
                    return 0;
                }
                nextWaiting[row] = firstWaiting[key(rows[row][0])];
                firstWaiting[key(rows[row][0])] = row;
            }
            int pivot = -1;
            int waiting = 0;
            for (int row = firstWaiting[at]; row >= 0; row = nextWaiting[row], waiting++) {
                pivot = (int) rows[row][0] != 0 && (pivot < 0 || rows[row].length < rows[pivot].length) ? row : pivot;
            }
            if (pivot < 0) {
                return 0;
            }
            pivots[at] = pivot;
            upper[at] = rows[pivot];
            inverses[at] = inverse(upper[at][0] & Integer.MAX_VALUE, prime);
            lower[at] = new long[waiting - 1];
            for (int row = firstWaiting[at]; row >= 0; row = nextWaiting[row]) {
                if (row != pivot) {
                    long factor = (prime - (int) rows[row][0]) * inverses[at] % prime;
                    lower[at][changed.size()] = (long) row << 32 | factor;
                    rows[row] = combined(rows[row], factor, upper[at]);
                    changed.add(row);
                }
            }
            product = product * (int) upper[at][0] % prime;
        }
        return isOdd(pivots) ? prime - product : product;
    }

    /** Returns {@code row + factor · pivot} without the first entry, which cancels. */
    private long[] combined(long[] row, long factor, long[] pivot) {
        long[] result = new long[row.length + pivot.length - 2];
        int size = 0;
        for (int a = 1, b = 1; a < row.length || b < pivot.length; ) {
            long column =
                    Math.min(a < row.length ? row[a] : Long.MAX_VALUE, b < pivot.length ? pivot[b] : Long.MAX_VALUE)
                            >> 32;
            long sum = (a < row.length && key(row[a]) == column ? (int) row[a++] : 0)
                    + (b < pivot.length && key(pivot[b]) == column ? factor * (int) pivot[b++] : 0);
            result[size++] = column << 32 | sum % prime;
        }
        return Arrays.copyOf(result, size);
    }

    /** Returns the column of the inverse that belongs to a row of the matrix. */
    long[] solve(int row) {
        long[] right = new long[pivots.length];
        right[row] = 1;
        for (int at = 0; at < pivots.length; at++) {
            for (int k = 0; k < lower[at].length && right[pivots[at]] != 0; k++) {
                right[key(lower[at][k])] = (right[key(lower[at][k])] + right[pivots[at]] * (int) lower[at][k]) % prime;
            }
        }
        long[] solution = new long[pivots.length];
        for (int at = pivots.length - 1; at >= 0; at--) {
            long sum = right[pivots[at]];
            for (int k = 1; k < upper[at].length; k++) {
                sum = (sum + (prime - (int) upper[at][k]) * solution[key(upper[at][k])]) % prime;
            }
            solution[at] = sum * inverses[at] % prime;
        }
        return solution;
    }

    /**
     * Returns the transposed inverse wherever the matrix or its factors have an entry, as rows with their columns in
     * descending order. This is selected inversion (Erisman and Tinney, Communications of the ACM, 1975): the
     * elimination run backwards, at the same cost. The transposed inverse is the gradient of log det, and each of its
     * rows times the matrix's row is 1.
     */
    long[][] inverseOnPattern(Budget budget) {
        int[] sizes = new int[pivots.length];
        for (int at = 0; at < pivots.length; at++) {
            sizes[pivots[at]] += upper[at].length;
            Arrays.stream(lower[at]).forEach(other -> sizes[key(other)]++);
        }
        long[][] inverse = Arrays.stream(sizes).mapToObj(long[]::new).toArray(long[][]::new);
        int[] filled = new int[pivots.length];
        for (int at = pivots.length - 1; at >= 0; at--) {
            budget.check();
            long[] pivot = upper[at];
            long[] own = new long[pivot.length];
            for (long other : lower[at]) {
                long[] known = inverse[key(other)];
                long sum = 0;
                for (int k = 1, place = filled[key(other)] - 1; k < pivot.length; k++) {
                    while (key(known[place]) != key(pivot[k])) {
                        place--;
                    }
                    own[k] = (own[k] + (long) (int) other * (int) known[place]) % prime;
                    sum = (sum + (long) (int) pivot[k] * (int) known[place]) % prime;
                }
                known[filled[key(other)]++] = (long) at << 32 | (prime - sum) * inverses[at] % prime;
            }
            long rest = 1;
            for (int k = pivot.length - 1; k > 0; k--) {
                rest = (rest + (prime - own[k]) * (int) pivot[k]) % prime;
                inverse[pivots[at]][filled[pivots[at]]++] = (long) key(pivot[k]) << 32 | own[k];
            }
            inverse[pivots[at]][filled[pivots[at]]++] = (long) at << 32 | rest * inverses[at] % prime;
        }
        return inverse;
    }

    /** Returns the high half of an entry. */
    static int key(long entry) {
        return (int) (entry >> 32);
    }

    /** Returns the inverse of a residue other than 0, by the extended Euclidean algorithm. */
    static long inverse(long residue, long prime) {
        int a = (int) residue;
        int b = (int) prime;
        long x = 1;
        long y = 0;
        while (b != 0) {
            int quotient = a / b;
            int remainder = a - quotient * b;
            long next = x - quotient * y;
            a = b;
            b = remainder;
            x = y;
            y = next;
        }
        return Math.floorMod(x, prime);
    }

    static boolean isOdd(int[] permutation) {
        BitSet met = new BitSet();
        int cycles = 0;
        for (int start = 0; start < permutation.length; start = met.nextClearBit(start), cycles++) {
            for (int at = start; !met.get(at); at = permutation[at]) {
                met.set(at);
            }
        }
        return (permutation.length - cycles) % 2 == 1;
    }
}
