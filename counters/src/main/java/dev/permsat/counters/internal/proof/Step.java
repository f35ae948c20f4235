package dev.permsat.counters.internal.proof;

/**
 * One line of a proof. The formula's clauses have the ids from 1. A node is a new variable, whose definition takes one
 * id for a long clause, and the next ones for a binary clause with each operand.
 *
 * @param kind what it does
 * @param id of the first clause that it adds
 * @param literals a lemma's clause; a node's variable and then its operands; or the root
 * @param hints clauses that become units, one after another, until the last is false; or those to delete
 */
public record Step(Kind kind, int id, int[] literals, int[] hints) {
    /** The kinds of line. */
    public enum Kind {
        /** Names the node that is equivalent to the formula, or 0 if that has no model. */
        ROOT("r"),
        /** Adds a clause that follows from the others. */
        LEMMA("a"),
        /** Adds a clause that follows from the definitions alone. */
        STRUCTURAL_LEMMA("as"),
        /** Defines a conjunction of shown literals and nodes that share no variable. */
        PRODUCT("p"),
        /** Defines a disjunction of two operands; the hints show that they exclude each other. */
        SUM("s"),
        /** Defines a node that counts as true, and gives values of hidden variables with which it is. */
        SKOLEM("t"),
        DELETE("D");

        final String word;

        Kind(String word) {
            this.word = word;
        }
    }
}
