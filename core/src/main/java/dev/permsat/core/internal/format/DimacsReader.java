package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.IntList;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads DIMACS CNF, with the annotations of the Model Counting Competition. */
public final class DimacsReader {
    /**
     * What a DIMACS file holds.
     *
     * @param cnf the problem
     * @param claim the count that a {@code c permsat count} comment claims for it
     * @param type the competition's name for the problem: the file's own if that fits, else the content's
     */
    public record Result(Cnf cnf, Optional<Rational> claim, String type) {}

    private DimacsReader() {}

    public static Result read(Lines lines, ReadOptions options) {
        Format format = Format.of(lines, ReadOptions.STRICT);
        if (format != Format.DIMACS) {
            throw format.mismatch(lines, "a CNF formula");
        }
        List<Line> preamble = new ArrayList<>();
        Line header = lines.next();
        for (; header != null && header.initial() == 'c'; header = lines.next()) {
            if (Annotations.mayMatter(header)) {
                preamble.add(header);
            }
        }
        if (header == null) {
            throw lines.errorAtEnd("the file ends before the 'p cnf' line");
        }
        Tokens tokens = header.tokens();
        if (!tokens.accept("p") || !tokens.accept("cnf")) {
            throw header.error("expected 'p cnf VARIABLES CLAUSES'");
        }
        int variables = tokens.integer("number of variables", 0, InputLimits.VARIABLES);
        int promised = tokens.integer("number of clauses", 0, InputLimits.ITEMS);
        if (tokens.hasNext()) {
            tokens.integer("number of shown variables", 0, InputLimits.VARIABLES);
        }
        tokens.expectEnd();

        Cnf.Builder builder = Cnf.builder(variables);
        Annotations annotations = new Annotations(builder, variables);
        preamble.forEach(annotations::read);
        int found =
                readClauses(lines, builder, annotations, variables, options.lenient() ? Integer.MAX_VALUE : promised);
        if (found != promised && !options.lenient()) {
            throw lines.errorAtEnd(
                    "the file ends after " + found + " of its " + promised + " clauses; --lenient accepts that");
        }
        if (found != promised) {
            options.remarks()
                    .accept("warning: " + lines.name() + ": found " + found + " clauses where the header promises " + promised);
        }
        annotations.finish();
        Cnf cnf = builder.build();
        return new Result(cnf, annotations.claim(), annotations.typeOf(cnf));
    }

    private static int readClauses(
            Lines lines, Cnf.Builder builder, Annotations annotations, int variables, int promised) {
        IntList clause = new IntList();
        int found = 0;
        boolean closed = false;
        for (Line line; (line = lines.next()) != null; ) {
            Tokens tokens = line.tokens();
            if (line.initial() == 'c') {
                annotations.read(line);
            } else if (tokens.accept("w")) {
                throw line.error("Cachet's 'w' weight lines are not supported; write 'c p weight LITERAL WEIGHT 0'");
            } else if (tokens.accept("%") || (closed && tokens.accept("0"))) {
                // SATLIB closes its files with these two lines, and that 0 is no empty clause.
                closed = true;
                tokens.expectEnd();
            } else {
                while (tokens.hasNext()) {
                    int literal = tokens.integer("literal", -variables, variables);
                    if (found == promised) {
                        throw line.error("more clauses than the " + promised
                                + " that the header promises; --lenient accepts that");
                    }
                    if (literal == 0) {
                        builder.clause(clause.toArray());
                        clause.clear();
                        found++;
                    } else {
                        clause.add(literal);
                    }
                }
            }
        }
        if (!clause.isEmpty()) {
            builder.clause(clause.toArray());
            found++;
        }
        return found;
    }
}
