package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Tokens;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of DIMACS that change what is counted. One that we cannot obey is refused, never ignored. */
final class Annotations {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\.?\\d.*");
    private static final Pattern POWER_OF_TWO = Pattern.compile("2(?:\\*\\*|\\^)(\\d{1,5})");

    final WeightLines weights;

    private final Cnf.Builder builder;
    private final Constraints constraints;
    private final int variables;
    private @Nullable Rational claim;
    private boolean multiplied;
    private String type = "";

    Annotations(Cnf.Builder builder, Constraints constraints, int variables) {
        this.builder = builder;
        this.constraints = constraints;
        this.variables = variables;
        weights = new WeightLines(variables);
    }

    static boolean mayMatter(Line comment) {
        Tokens tokens = comment.tokens();
        return tokens.accept("cr")
                || (tokens.accept("c")
                        && Stream.of("p", "t", "ind", "permsat", "weights", "w", "MUST")
                                .anyMatch(tokens::accept));
    }

    /** Reads a line that starts with a c. */
    void read(Line line) {
        Tokens tokens = line.tokens();
        if (tokens.accept("cr")) {
            show(tokens);
        } else if (!tokens.accept("c")) {
            return;
        } else if (tokens.accept("p")) {
            if (tokens.accept("show")) {
                show(tokens);
            } else if (tokens.accept("weight")) {
                weights.read(WeightLines.Dialect.COMPETITION, line, tokens);
            }
        } else if (tokens.accept("t")) {
            type = Stream.of("mc", "wmc", "pmc", "pwmc")
                    .filter(tokens::accept)
                    .findFirst()
                    .orElse(type);
        } else if (tokens.accept("ind")) {
            show(tokens);
        } else if (tokens.accept("permsat") && tokens.accept("count")) {
            claim(line, tokens.word("count"));
        } else if (Stream.of("MUST", "MULTIPLY", "BY").allMatch(tokens::accept)) {
            multiply(line, tokens);
        } else if (isFollowedByNumber("weights", line) && tokens.accept("weights")) {
            weights.read(WeightLines.Dialect.MINIC2D, line, tokens);
        } else if (isFollowedByNumber("w", line)) {
            throw line.error("'c w' lines are not supported; write 'c p weight LITERAL WEIGHT 0'");
        }
    }

    void show(Tokens tokens) {
        builder.show();
        while (tokens.hasNext() && !tokens.accept("0")) {
            builder.show(tokens.integer("shown variable", 1, variables));
        }
        tokens.expectEnd();
    }

    /** A stated type fits unless it denies a projection or weights that bear on the count. */
    String typeOf(Cnf cnf) {
        boolean fits = !type.isEmpty()
                && (type.contains("p") || IntStream.rangeClosed(1, variables).allMatch(cnf::isShown))
                && (type.contains("w")
                        || !cnf.isWeighted()
                        || IntStream.rangeClosed(-cnf.variables(), cnf.variables())
                                .allMatch(literal -> cnf.weight(literal).equals(Rational.ONE)));
        return fits ? type : DimacsWriter.problemType(cnf);
    }

    Optional<Rational> claim() {
        return Optional.ofNullable(claim);
    }

    private void claim(Line line, String count) {
        // A count may be longer than the limit on numbers, but has no exponent that could blow it up.
        if (!count.matches("-?\\d{1,1000000}(\\.\\d{1,1000000}|/[1-9]\\d{0,1000000})?")) {
            throw line.error(Names.quote(count) + " is not a count");
        }
        claim = Rational.parse(count);
    }

    private void multiply(Line line, Tokens tokens) {
        if (multiplied) {
            throw line.error("a second factor may repeat the first or multiply it; leave one line");
        }
        multiplied = true;
        String word = tokens.word("factor");
        Matcher power = POWER_OF_TWO.matcher(word);
        Rational factor = power.matches()
                ? Rational.of(BigInteger.ONE.shiftLeft(Integer.parseInt(power.group(1))))
                : line.number(word);
        tokens.accept("0");
        tokens.expectEnd();
        if (!factor.equals(Rational.ONE)) {
            constraints.multiply(factor, line);
        }
    }

    private static boolean isFollowedByNumber(String keyword, Line line) {
        Tokens tokens = line.tokens();
        return tokens.accept("c")
                && tokens.accept(keyword)
                && tokens.hasNext()
                && NUMBER.matcher(tokens.word("weight")).matches();
    }
}
