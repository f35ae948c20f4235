package dev.permsat.counters.internal.ddnnf;

/** Chooses what to decide next. It affects only speed. */
interface Branching {
    /** Returns a literal of a component, of a shown variable if the component has any. */
    int choose(Components components, int component, byte[] value);

    /** Returns whether conflicts are worth learning from. */
    boolean learns();

    /** Hears that a variable took part in a conflict. */
    default void bump(int variable) {}
}
