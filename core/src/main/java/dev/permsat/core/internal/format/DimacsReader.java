package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads DIMACS CNF, with the annotations of the Model Counting Competition and the dialects of other counters. This
 * class reads the header, the clauses, XOR lines and MiniCard's cardinality constraints. {@link DimacsAnnotations}
 * reads the comments that affect the count, and {@link ConstraintEncoder} turns the constraints into clauses.
 */
public final class DimacsReader {
    private static final String MAXSAT =
            "this 'p wcnf' has no 'w' lines, or has a top weight, so it is MaxSAT, whose weights on clauses give no count";

    /** The relation that follows the literals of a cardinality constraint. */
    private static final Pattern BOUND = Pattern.compile("<=|>=|==?");

    private final Lines lines;
    private final Line header;
    /** The header's second word, such as {@code cnf} or {@code wcnf}. */
    private final String kind;

    private final int variables;
    /** The number of clauses according to the header. */
    private final int promised;
    /** The number of projection variables according to the header, or -1 if it gives none. */
    private final int promisedProjection;

    private final Cnf.Builder builder;
    private final List<FormulaFile.Extra> extras = new ArrayList<>();
    private final DimacsAnnotations annotations;
    /** The literals of the clause being read, which may span lines. */
    private final IntList clause = new IntList();
    /** The number of clauses and cardinality constraints read so far. */
    private int found;

    private int parities;
    private boolean afterSatlibEnd;

    private DimacsReader(Lines lines, Line header) {
        this.lines = lines;
        this.header = header;
        Tokens tokens = header.tokens();
        kind = Stream.of("cnf", "cnf+", "wcnf", "pcnf")
                .filter(tokens.accept("p") ? tokens::accept : word -> false)
                .findFirst()
                .orElseThrow(() -> header.error("expected 'p cnf VARIABLES CLAUSES'"));
        variables = tokens.integer("number of variables", 0, InputLimits.VARIABLES);
        promised = tokens.integer("number of clauses", 0, InputLimits.ITEMS);
        if (kind.equals("wcnf") && tokens.hasNext()) {
            throw header.error(MAXSAT);
        }
        promisedProjection =
                tokens.hasNext() ? tokens.integer("number of shown variables", 0, InputLimits.VARIABLES) : -1;
        tokens.expectEnd();
        builder = Cnf.builder(variables);

        annotations = new DimacsAnnotations(builder, extras, variables);
    }

    /** Reads a formula in DIMACS or OPB, with all its constraints as clauses. */
    public static DimacsFile read(Lines lines, ReadOptions options) {
        return FormulaFile.read(lines, options).dimacs();
    }

    static FormulaFile contents(Lines lines, ReadOptions options) {
        DimacsPreamble preamble = DimacsPreamble.read(lines);
        DimacsReader reader = new DimacsReader(lines, preamble.header());
        preamble.annotations().forEach(line -> reader.read(line, 0));
        try {
            for (Line line; (line = lines.next()) != null; ) {
                reader.read(line, options.lenient() ? Integer.MAX_VALUE : reader.promised);
            }
        } catch (InputException e) {
            // A MaxSAT file usually fails here, on a clause weight that is out of range as a literal. Say so instead.
            reader.refuseMaxSat();
            throw e;
        }
        reader.refuseMaxSat();
        FormulaFile result = reader.finish(options.lenient(), warning -> options.warn(lines.name(), warning));
        if (preamble.logLines() > 0) {
            options.remarks()
                    .accept(lines.name() + ": left out " + preamble.logLines()
                            + (preamble.logLines() == 1 ? " line" : " lines") + " of text above the header");
        }
        return result;
    }

    private void read(Line line, int maxClauses) {
        Tokens tokens = line.tokens();
        if (line.initial() == 'c') {
            annotations.read(line);
        } else if (line.initial() == 'p') {
            if (!List.of(line.text().strip().split("\\s+", -1))
                    .equals(List.of(header.text().strip().split("\\s+", -1)))) {
                throw line.error("a second header, which differs from that on line " + header.number());
            }
        } else if (tokens.accept("w")) {
            annotations.weights.read(
                    kind.equals("wcnf") ? DimacsWeights.Dialect.COMPETITION_2020 : DimacsWeights.Dialect.CACHET,
                    line,
                    tokens);
        } else if (tokens.accept("vp")) {
            annotations.show(tokens);
        } else if (line.initial() == 'x') {
            readParity(line);
        } else if (tokens.accept("%") || (afterSatlibEnd && tokens.accept("0"))) {
            // SATLIB closes its files with these two lines, and that 0 is no empty clause.
            afterSatlibEnd = true;
            tokens.expectEnd();
        } else {
            Matcher bound = kind.equals("cnf+") ? BOUND.matcher(line.text()) : null;
            if (bound != null && bound.find()) {
                readClauses(line, part(line, 0, bound.start()), maxClauses);
                requireRoom(line, maxClauses);
                readBound(
                        line, bound.group(), part(line, bound.end(), line.text().length()));
            } else {
                readClauses(line, tokens, maxClauses);
            }
        }
    }

    private void readClauses(Line line, Tokens tokens, int maxClauses) {
        while (tokens.hasNext()) {
            requireRoom(line, maxClauses);
            int literal = tokens.integer("literal", -variables, variables);
            if (literal != 0) {
                clause.add(literal);
            } else {
                builder.clause(clause.toArray());
                clause.clear();
                found++;
            }
        }
    }

    /** Adds a cardinality constraint on the literals read so far. It counts as one clause. */
    private void readBound(Line line, String relation, Tokens tokens) {
        int bound = tokens.integer("bound", -InputLimits.ITEMS, InputLimits.ITEMS);
        tokens.accept("0");
        tokens.expectEnd();
        extras.add(FormulaFile.Bound.of(clause.toArray(), relation, bound, line));
        clause.clear();
        found++;
    }

    private void requireRoom(Line line, int maxClauses) {
        if (found == maxClauses) {
            throw line.error("more clauses than the " + promised + " that the header promises; --lenient accepts that");
        }
    }

    private static Tokens part(Line line, int from, int to) {
        return line.withText(line.text().substring(from, to)).tokens();
    }

    private void readParity(Line line) {
        if (!clause.isEmpty()) {
            throw line.error("the clause before this line lacks its closing 0");
        }
        Tokens tokens = line.withText(line.text().replaceFirst("x", " ")).tokens();
        IntList literals = new IntList();
        for (int literal;
                (literal = tokens.integer(tokens.hasNext() ? "literal" : "closing 0", -variables, variables)) != 0; ) {
            literals.add(literal);
        }
        tokens.expectEnd();
        extras.add(new FormulaFile.Parity(literals.toArray(), line.withText("")));
        parities++;
    }

    private void refuseMaxSat() {
        if (kind.equals("wcnf") && annotations.weights.isEmpty()) {
            throw header.error(MAXSAT);
        }
    }

    private FormulaFile finish(boolean lenient, Consumer<String> warnings) {
        if (!clause.isEmpty()) {
            builder.clause(clause.toArray());
            found++;
        }
        // Writers differ on whether the header counts the lines of parities.
        if (found != promised && found + parities != promised) {
            if (!lenient) {
                throw lines.errorAtEnd(
                        "the file ends after " + found + " of its " + promised + " clauses; --lenient accepts that");
            }
            warnings.accept("found " + found + " clauses where the header promises " + promised);
        }
        if (!lenient) {
            annotations.doubt().ifPresent(warnings);
        }
        annotations.weights.applyTo(builder, warnings);
        Cnf own = builder.build();
        if (kind.equals("pcnf") && !hasPromisedProjection(own)) {
            throw header.error("the 'vp' line is missing, or does not have as many variables as this header promises");
        }
        return new FormulaFile(own, extras, annotations.claim(), annotations::typeOf, annotations.names.build());
    }

    private boolean hasPromisedProjection(Cnf cnf) {
        long size = IntStream.rangeClosed(1, variables).filter(cnf::isShown).count();
        return cnf.isProjected() && (promisedProjection < 0 || promisedProjection == size);
    }
}
