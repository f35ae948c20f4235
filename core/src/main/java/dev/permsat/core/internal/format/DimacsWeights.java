package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the literal weights of a DIMACS file, and fills in those that it leaves out. Each dialect has its own rule
 * for missing weights, so a file may use only one dialect.
 */
final class DimacsWeights {
    /** The ways to write weights. */
    enum Dialect {
        /** {@code c p weight LITERAL W 0}. If only one literal of a variable has a weight, the other weighs 1 - W. */
        COMPETITION,
        /** {@code w LITERAL W 0} under {@code p wcnf}; a literal without one weighs 1. */
        COMPETITION_2020,
        /**
         * Cachet's {@code w VARIABLE W}, which WAPS extends to negative literals. If only one literal has a weight, the
         * other weighs 1 - W, except that W = -1 gives both the weight 1. A variable without a line has 1/2 and 1/2.
         */
        CACHET,
        /** miniC2D's {@code c weights}, followed by both weights of every variable. */
        MINIC2D
    }

    /** A limit, because Cachet's default stores a weight for every declared variable, however short the file is. */
    private static final int MOST_CACHET_VARIABLES = 1_000_000;

    private final int variables;
    private final Map<Integer, Complex> weights = new TreeMap<>();
    private @Nullable Dialect dialect;

    /** A {@code w} line under {@code p cnf} with a closing 0, which neither Cachet nor WAPS writes. */
    private @Nullable Line lineWithZero;

    DimacsWeights(int variables) {
        this.variables = variables;
    }

    boolean isEmpty() {
        return dialect == null;
    }

    /** Reads a line of weights. The line's keywords must already have been consumed from {@code tokens}. */
    void read(Dialect given, Line line, Tokens tokens) {
        use(given, line);
        if (given == Dialect.MINIC2D) {
            for (int v = 1; v <= variables; v++) {
                put(v, Complex.of(tokens.number("weight of literal " + v)), line);
                put(-v, Complex.of(tokens.number("weight of literal " + -v)), line);
            }
        } else {
            put(literal(line, tokens), ComplexCells.readLast(tokens, "weight", line), line);
            if (given == Dialect.CACHET && variables > MOST_CACHET_VARIABLES) {
                throw line.error("'w' lines under 'p cnf' weigh every variable, and are read for up to "
                        + MOST_CACHET_VARIABLES + " variables; write 'c p weight LITERAL WEIGHT 0'");
            }
            lineWithZero = given == Dialect.CACHET && tokens.hasNext() ? line : lineWithZero;
        }
        tokens.accept("0");
        tokens.expectEnd();
    }

    /** Reads the rest of {@code c p complex LITERAL REAL IMAGINARY 0}, which d4 and Quokka# write. */
    void readParts(Line line, Tokens tokens) {
        use(Dialect.COMPETITION, line);
        put(literal(line, tokens), new Complex(tokens.number("real part"), tokens.number("imaginary part")), line);
        tokens.accept("0");
        tokens.expectEnd();
    }

    /** Gives the builder the weights that were read, and the dialect's defaults for the other literals. */
    void applyTo(Cnf.Builder builder, Consumer<String> warnings) {
        if (lineWithZero != null && weights.size() < 2L * variables) {
            throw lineWithZero.error(
                    "this is not Cachet's or WAPS's 'w LITERAL WEIGHT', so the weights that are left out are unknown;"
                            + " write 'p wcnf' if they are 1, or leave out the closing 0");
        }
        // Cachet's defaults: a variable without a line gets 1/2, and a lone -1 gives both literals the weight 1.
        Complex half = Complex.of(Rational.parse("1/2"));
        for (int v = 1; dialect == Dialect.CACHET && v <= variables; v++) {
            if (!weights.containsKey(-v) && Complex.of(Rational.of(-1)).equals(weights.putIfAbsent(v, half))) {
                weights.put(v, Complex.ONE);
                weights.put(-v, Complex.ONE);
            }
        }
        List<Integer> doubtful = new ArrayList<>();
        weights.forEach((literal, weight) -> {
            builder.complexWeight(literal, weight);
            if (dialect != Dialect.COMPETITION_2020 && !weights.containsKey(-literal)) {
                builder.complexWeight(-literal, Complex.ONE.subtract(weight));
                if (!weight.isReal()
                        || weight.real().signum() < 0
                        || weight.real().compareTo(Rational.ONE) > 0) {
                    doubtful.add(literal);
                }
            }
        });
        if (!doubtful.isEmpty()) {
            warnings.accept(
                    "literal " + doubtful.get(0)
                            + " has a weight outside 0..1 and its negation none, which is taken to weigh 1 minus that; counters differ on this");
        }
    }

    private void use(Dialect given, Line line) {
        if (dialect != null && dialect != given) {
            throw line.error("the file gives weights in two ways, whose defaults differ");
        }
        dialect = given;
    }

    private int literal(Line line, Tokens tokens) {
        int literal = tokens.integer("literal", -variables, variables);
        if (literal == 0) {
            throw line.error("0 is not a literal, and has no weight");
        }
        return literal;
    }

    private void put(int literal, Complex weight, Line line) {
        Complex earlier = weights.put(literal, weight);
        if (earlier != null && !earlier.equals(weight)) {
            throw line.error("literal " + literal + " already has another weight");
        }
    }
}
