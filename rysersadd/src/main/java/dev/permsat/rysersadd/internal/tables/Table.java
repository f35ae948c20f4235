package dev.permsat.rysersadd.internal.tables;

/**
 * The values of a function. The lowest variables index the cells of a block, and the others the blocks. Each block is an
 * array of its own, because the JIT compiler vectorises only loops that use one index for all arrays.
 *
 * @param variables from the lowest bit of a cell's number up
 * @param blocks filled by whoever makes the table
 */
record Table(int[] variables, double[][] blocks) {
    static final int INNER = 10;
    static final int BLOCK = 1 << INNER;

    static Table over(int[] variables) {
        return new Table(variables, new double[1 << Math.max(0, variables.length - INNER)][]);
    }

    int inner() {
        return Math.min(INNER, variables.length);
    }

    /** Returns what a variable adds to a cell's number, or 0 if the table does not depend on it. */
    long weightOf(int variable) {
        for (int bit = 0; bit < variables.length; bit++) {
            if (variables[bit] == variable) {
                return 1L << bit;
            }
        }
        return 0;
    }
}
