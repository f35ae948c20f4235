package dev.permsat.counters.internal.ddnnf.tensor;

import dev.permsat.core.Budget;
import java.util.Arrays;

/**
 * The contraction of two tensors: their product, summed over the variables that no other tensor has. A tensor is a table, whose
 * index has a bit for each of its variables in ascending order. The bit is 1 where the variable is false.
 *
 * <p>The terms are numbered by the assignments to all variables of the two, with the summed ones in the lowest bits. They are taken
 * in blocks, within which the indices into the factors follow the same pattern.
 */
final class Contraction {
    private static final int BLOCK_BITS = 9;

    final int left;
    final int right;

    private final int summed;
    private final int blockBits;

    /** By bit of a term's number, what it adds to the indices: in the low half to the left one, and in the high half to the right. */
    private final long[] strides;

    /** By term of a block, the sum of its strides. */
    private final long[] offsets;

    /**
     * Takes the numbers of two tensors.
     *
     * @param scopes by tensor, its variables
     * @param counted the variables of both, of which so many at the start are summed
     */
    Contraction(int left, int right, int[][] scopes, int[] counted, int summed, Budget budget) {
        this.left = left;
        this.right = right;
        this.summed = summed;
        strides = new long[counted.length];
        for (int bit = 0; bit < strides.length; bit++) {
            strides[bit] = stride(counted[bit], scopes[left]) | stride(counted[bit], scopes[right]) << Integer.SIZE;
        }
        blockBits = (int) Math.min(strides.length, budget.limit("block bits", BLOCK_BITS));
        offsets = new long[1 << blockBits];
        for (int term = 1; term < offsets.length; term++) {
            offsets[term] = offsets[term & (term - 1)] + strides[Integer.numberOfTrailingZeros(term)];
        }
    }

    private static long stride(int variable, int[] scope) {
        int place = Arrays.binarySearch(scope, variable);
        return place < 0 ? 0 : 1L << place;
    }

    /** Overwrites the result with the contraction, divided by 2<sup>64</sup>. */
    void apply(long[] first, long[] second, long[] result, Modulus modulus, Budget budget) {
        for (long start = 0; start < 1L << strides.length; start += offsets.length) {
            budget.check();
            long base = 0;
            for (long bits = start; bits != 0; bits &= bits - 1) {
                base += strides[Long.numberOfTrailingZeros(bits)];
            }
            applyToBlock(first, second, result, modulus, start, base);
        }
    }

    private void applyToBlock(long[] first, long[] second, long[] result, Modulus modulus, long start, long base) {
        int shift = Math.min(summed, blockBits);
        int ofSum = (1 << shift) - 1;
        int entry = (int) (start >> summed);
        // A sum that is longer than a block goes on from the last one.
        long sum = (start & ((1L << summed) - 1)) == 0 ? 0 : result[entry];
        for (int term = 0; term < offsets.length; term++) {
            long at = base + offsets[term];
            sum = modulus.addProduct(sum, first[(int) at], second[(int) (at >> Integer.SIZE)]);
            if ((term & ofSum) == ofSum) {
                result[entry++] = sum;
                sum = 0;
            }
        }
    }
}
