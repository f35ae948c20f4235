package dev.permsat.counters.internal.proof;

import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads and writes SCPOG proofs as text (Bryant, Tan and Heule, SAT 2025). Each line is a comment, which starts with
 * {@code c}, or one {@link Step}:
 *
 * <ul>
 * <li>{@code r LITERAL} declares the root;
 * <li>{@code ID a LITERAL... 0 HINT... 0} adds a lemma, and {@code as} in place of {@code a} a structural one;
 * <li>{@code ID p VARIABLE OPERAND... 0} defines a product, and {@code t} in place of {@code p} a Skolem node;
 * <li>{@code ID s VARIABLE OPERAND OPERAND HINT... 0} defines a sum;
 * <li>{@code D ID... 0} deletes clauses.
 * </ul>
 */
public final class ProofFormat {
    private static final Step.Kind[] KINDS = Step.Kind.values();
    private static final int[] NONE = new int[0];

    private ProofFormat() {}

    /** Returns whether an input starts like a proof, without consuming any of it. */
    public static boolean isProof(Lines lines) {
        Line line = lines.peekPast(comment -> comment.initial() == 'c');
        return line != null
                && Pattern.compile("\\s*(r|\\d+\\s+(a|as|p|s|t))\\s")
                        .matcher(line.text())
                        .lookingAt();
    }

    /** Returns a listener that writes each step. */
    public static Consumer<Step> writer(Writer out) {
        StringBuilder line = new StringBuilder();
        return step -> {
            Step.Kind kind = step.kind();
            line.setLength(0);
            (isNumbered(kind) ? line.append(step.id()).append(' ') : line).append(kind.word);
            append(step.literals(), endsItsLiterals(kind), line);
            append(step.hints(), hasHints(kind), line);
            try {
                out.append(line.append('\n'));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /**
     * Passes each step to a listener. If the listener throws {@link InvalidProof}, the line number is added to the
     * message.
     */
    public static void read(Lines lines, Consumer<Step> listener) {
        boolean rooted = false;
        for (Line line; (line = lines.next()) != null; ) {
            if (line.initial() != 'c') {
                Step step = parse(line);
                rooted |= step.kind() == Step.Kind.ROOT;
                try {
                    listener.accept(step);
                } catch (InvalidProof invalid) {
                    throw new InvalidProof("line " + line.number() + ", " + invalid.getMessage());
                }
            }
        }
        if (!rooted) {
            throw lines.errorAtEnd("the proof ends without a root; it may be truncated");
        }
    }

    private static Step parse(Line line) {
        Tokens tokens = line.tokens();
        boolean numbered = Character.isDigit(line.initial());
        int id = numbered ? tokens.integer("clause id", 1, Integer.MAX_VALUE) : 0;
        String word = tokens.word("kind of step");
        for (Step.Kind kind : KINDS) {
            if (kind.word.equals(word) && isNumbered(kind) == numbered) {
                Step step = new Step(
                        kind,
                        id,
                        numbers(tokens, "literal", fixedLiterals(kind), endsItsLiterals(kind)),
                        hasHints(kind) ? numbers(tokens, "hint", 0, true) : NONE);
                tokens.expectEnd();
                return step;
            }
        }
        throw line.error(Messages.quote(word) + " is no step of an SCPOG proof");
    }

    /** Reads {@code fixed} numbers and then, if {@code toZero} is set, further numbers up to a closing 0. */
    private static int[] numbers(Tokens tokens, String what, int fixed, boolean toZero) {
        IntStream.Builder numbers = IntStream.builder();
        for (int count = 0; count < fixed || (toZero && !tokens.accept("0")); count++) {
            numbers.add(tokens.integer(
                    count < fixed || tokens.hasNext() ? what : "closing 0", -Integer.MAX_VALUE, Integer.MAX_VALUE));
        }
        return numbers.build().toArray();
    }

    private static void append(int[] numbers, boolean zero, StringBuilder line) {
        for (int number : numbers) {
            line.append(' ').append(number);
        }
        line.append(zero ? " 0" : "");
    }

    /** Returns how many literals every step of a kind starts with. They are read by position, so a root may be 0. */
    private static int fixedLiterals(Step.Kind kind) {
        return switch (kind) {
            case SUM -> 3;
            case ROOT, PRODUCT, SKOLEM -> 1;
            case LEMMA, STRUCTURAL_LEMMA, DELETE -> 0;
        };
    }

    private static boolean isNumbered(Step.Kind kind) {
        return kind != Step.Kind.ROOT && kind != Step.Kind.DELETE;
    }

    /** Returns whether the literals of a step are followed by a closing 0. */
    private static boolean endsItsLiterals(Step.Kind kind) {
        return isNumbered(kind) && kind != Step.Kind.SUM;
    }

    private static boolean hasHints(Step.Kind kind) {
        return kind != Step.Kind.ROOT && kind != Step.Kind.PRODUCT && kind != Step.Kind.SKOLEM;
    }
}
