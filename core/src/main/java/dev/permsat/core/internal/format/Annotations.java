package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Tokens;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The DIMACS comments that change what is counted. One that we cannot obey is refused, never ignored. */
final class Annotations {
    private static final Pattern NUMBERS = Pattern.compile("[-+]?\\.?\\d.*");

    private final Cnf.Builder builder;
    private final int variables;
    private final Map<Integer, Rational> weights = new HashMap<>();
    private @Nullable Rational claim;
    private String type = "";

    Annotations(Cnf.Builder builder, int variables) {
        this.builder = builder;
        this.variables = variables;
    }

    static boolean mayMatter(Line comment) {
        Tokens tokens = comment.tokens();
        return tokens.accept("c")
                && Stream.of("p", "t", "ind", "permsat", "weights", "w").anyMatch(tokens::accept);
    }

    void read(Line line) {
        Tokens tokens = line.tokens();
        if (!tokens.accept("c")) {
            return;
        }
        if (tokens.accept("p")) {
            if (tokens.accept("show")) {
                show(tokens);
            } else if (tokens.accept("weight")) {
                weight(line, tokens);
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
        } else {
            refuseForeignWeights(line);
        }
    }

    /** Applies the weights; one given for a single literal leaves the rest of 1 to its negation. */
    void finish() {
        weights.forEach((literal, weight) -> {
            builder.weight(literal, weight);
            if (!weights.containsKey(-literal)) {
                builder.weight(-literal, Rational.ONE.subtract(weight));
            }
        });
    }

    /** A stated type fits unless it denies a projection or weights that bear on the count. */
    String typeOf(Cnf cnf) {
        boolean fits = !type.isEmpty()
                && (type.contains("p") || IntStream.rangeClosed(1, variables).allMatch(cnf::isShown))
                && (type.contains("w")
                        || weights.keySet().stream()
                                .allMatch(literal -> cnf.weight(literal).equals(Rational.ONE)
                                        && cnf.weight(-literal).equals(Rational.ONE)));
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

    private void show(Tokens tokens) {
        builder.show();
        while (tokens.hasNext() && !tokens.accept("0")) {
            builder.show(tokens.integer("shown variable", 1, variables));
        }
        tokens.expectEnd();
    }

    private void weight(Line line, Tokens tokens) {
        int literal = tokens.integer("literal", -variables, variables);
        if (literal == 0) {
            throw line.error("0 is not a literal, and has no weight");
        }
        Rational weight = tokens.number("weight");
        tokens.accept("0");
        tokens.expectEnd();
        Rational earlier = weights.put(literal, weight);
        if (earlier != null && !earlier.equals(weight)) {
            throw line.error("literal " + literal + " already has another weight");
        }
    }

    private static void refuseForeignWeights(Line line) {
        Tokens tokens = line.tokens();
        tokens.accept("c");
        for (String keyword : List.of("weights", "w")) {
            if (tokens.accept(keyword)
                    && tokens.hasNext()
                    && NUMBERS.matcher(tokens.word("weight")).matches()) {
                throw line.error("'c " + keyword + "' lines are not supported; write 'c p weight LITERAL WEIGHT 0'");
            }
        }
    }
}
