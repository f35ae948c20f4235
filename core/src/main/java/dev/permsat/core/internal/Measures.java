package dev.permsat.core.internal;

/** The names of the sizes that computations report to their budget. They appear in JSON, so they never change. */
public final class Measures {
    public static final String VARIABLES = "variables";
    public static final String CLAUSES = "clauses";

    /** All the nodes that RysersADD made, a circuit's nodes, or the decisions that {@code ddnnf}'s would have. */
    public static final String NODES = "nodes";

    /** The most memory that another program was seen to hold. */
    public static final String PROGRAM_BYTES = "programBytes";

    private Measures() {}
}
