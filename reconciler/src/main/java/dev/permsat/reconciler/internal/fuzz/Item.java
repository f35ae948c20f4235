package dev.permsat.reconciler.internal.fuzz;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A line of a DIMACS file, or a clause, which may span lines or share one. */
sealed interface Item {
    /** The line {@code p cnf}. */
    record Header() implements Item {}

    /** A line that starts with a c and means nothing. */
    record Comment(String line) implements Item {}

    /** A line {@code c p show}. */
    record Show(List<Integer> variables) implements Item {}

    /** A line {@code c p weight}, with the weight as it is spelt. */
    record Weight(int literal, String spelling) implements Item {
        int variable() {
            return Math.abs(literal);
        }

        boolean isComplex() {
            return spelling.endsWith("i");
        }

        Weight spelt(String other) {
            return new Weight(literal, other);
        }
    }

    /**
     * A literal or a closing 0, and what follows it.
     *
     * @param gap white space, perhaps with whole lines of comment in it
     */
    record Token(int literal, String gap) {
        /** Returns the token with the usual gap: a line break after a 0, and a blank after a literal. */
        static Token of(int literal) {
            return new Token(literal, literal == 0 ? "\n" : " ");
        }

        Token spaced(String other) {
            return new Token(literal, other);
        }

        boolean breaksLine() {
            return gap.contains("\n");
        }

        boolean hasComment() {
            return gap.contains("c");
        }
    }

    /** A clause, whose last token is the closing 0. */
    record Clause(List<Token> tokens) implements Item {
        static Clause of(int... literals) {
            return new Clause(IntStream.concat(Arrays.stream(literals), IntStream.of(0))
                    .mapToObj(Token::of)
                    .toList());
        }

        int[] literals() {
            return tokens.stream()
                    .mapToInt(Token::literal)
                    .limit(tokens.size() - 1L)
                    .toArray();
        }

        Token closing() {
            return tokens.get(tokens.size() - 1);
        }

        Clause map(UnaryOperator<Token> change) {
            // Listings that differ in a few clauses share the others.
            List<Token> changed = tokens.stream().map(change).toList();
            return changed.equals(tokens) ? this : new Clause(changed);
        }

        /** Keeps the literals whose places in the clause pass a test. */
        Clause keep(IntPredicate place) {
            return new Clause(IntStream.range(0, tokens.size())
                    .filter(k -> k == tokens.size() - 1 || place.test(k))
                    .mapToObj(tokens::get)
                    .toList());
        }

        Clause withoutRepeats() {
            Set<Integer> seen = new HashSet<>();
            return keep(place -> seen.add(tokens.get(place).literal()));
        }
    }
}
