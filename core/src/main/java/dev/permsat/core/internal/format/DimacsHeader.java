package dev.permsat.core.internal.format;

import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the {@code p} line of a DIMACS file says.
 *
 * @param line the line itself, or the first line of data if the file has none
 * @param kind its second word, such as {@code cnf} or {@code wcnf}
 * @param variables the number of variables
 * @param clauses the number of clauses, or {@link #UNSTATED}
 * @param shown the number of projection variables, or {@link #UNSTATED}
 */
record DimacsHeader(Line line, String kind, int variables, int clauses, int shown) {
    static final int UNSTATED = -1;

    static final String MAXSAT =
            "this 'p wcnf' has no 'w' lines, or has a top weight, so it is MaxSAT, whose weights on clauses give no count";

    private static final Pattern FORMULA = Pattern.compile("\\s*+p\\s++(?:[a-z]*cnf|knf)\\b.*");
    private static final Pattern ANY = Pattern.compile("\\s*+[pP]\\s++([a-zA-Z][-+\\w]*+)(?:\\s++\\d++){1,6}+\\s*+");

    /** A row of a table with a label that is longer than the one letter with which a DIMACS line may start. */
    private static final Pattern LABELLED = Pattern.compile("\\s*+\\p{L}\\s*+\\p{L}.*\\d\\s*+");

    /** The most lines of words, comments aside, to pass over in search of a header of any kind. */
    private static final int TITLE_LINES = 20;

    static boolean isOfFormula(Line line) {
        return FORMULA.matcher(line.text()).matches();
    }

    /**
     * Refuses an input that opens with the header of another problem, such as a graph or a DNF, whose
     * lines could pass for the rows of a matrix. It consumes nothing.
     */
    static void refuseOtherProblem(Lines lines) {
        int[] titles = {0};
        Line first = lines.peekPast(line -> isComment(line) || (!endsInDigit(line) && ++titles[0] <= TITLE_LINES));
        Matcher header = ANY.matcher(first == null ? "" : first.text());
        if (first == null || !header.matches()) {
            return;
        }
        Line next = lines.peekPast(line -> line.number() <= first.number() || isComment(line));
        if (next != null && LABELLED.matcher(next.text()).matches()) {
            return;
        }
        String what = header.group(1).matches("edges?|col|tw")
                ? "a DIMACS graph, which is not read; give a bipartite graph as a matrix, or as an edge list with --input-format edges"
                : "a problem that is not read; a formula has 'p cnf', and a table with the label p needs "
                        + Doubts.ENTRIES;
        throw first.error(Messages.quote("p " + header.group(1)) + " is the header of " + what);
    }

    private static boolean isComment(Line line) {
        return line.initial() == '#' || line.initial() == '%' || line.tokens().accept("c");
    }

    private static boolean endsInDigit(Line line) {
        String text = line.text().strip();
        return Character.isDigit(text.charAt(text.length() - 1));
    }

    /**
     * Reads the header, which is the next line. If the user has named the format it may be missing, and with that or
     * leniency so may its numbers. The variables are then those up to the highest in a clause.
     */
    static DimacsHeader read(Line line, Lines lines, ReadOptions options) {
        boolean named = options.format().equals(Optional.of(Format.DIMACS));
        if (named && !isOfFormula(line)) {
            return new DimacsHeader(line, "cnf", highestVariable(lines), UNSTATED, UNSTATED);
        }
        lines.next();
        Tokens tokens = line.tokens();
        String kind = Stream.of("cnf", "cnf+", "wcnf", "pcnf", "wpcnf", "knf")
                .filter(tokens.accept("p") ? tokens::accept : word -> false)
                .findFirst()
                .orElseThrow(() -> line.error("expected 'p cnf VARIABLES CLAUSES'"));
        if (kind.equals("cnf") && !tokens.hasNext()) {
            if (!named && !options.lenient()) {
                throw line.error(
                        "the line ends before the number of variables; --lenient takes the highest in a clause");
            }
            return new DimacsHeader(line, kind, highestVariable(lines), UNSTATED, UNSTATED);
        }
        int variables = tokens.integer("number of variables", 0, InputLimits.VARIABLES);
        int clauses = tokens.integer("number of clauses", 0, InputLimits.ITEMS);
        if (kind.equals("wcnf") && tokens.hasNext()) {
            throw line.error(MAXSAT);
        }
        int shown = tokens.hasNext() ? tokens.integer("number of shown variables", 0, InputLimits.VARIABLES) : UNSTATED;
        tokens.expectEnd();
        return new DimacsHeader(line, kind, variables, clauses, shown);
    }

    /** Returns the highest variable in the clauses and XOR lines that follow. It consumes nothing. */
    private static int highestVariable(Lines lines) {
        int[] highest = {0};
        lines.peekPast(line -> {
            Tokens tokens = line.withText(line.text().replace('x', ' ')).tokens();
            while ("x+-0123456789".indexOf(line.initial()) >= 0 && tokens.hasNext()) {
                int literal = tokens.integer("literal", -InputLimits.VARIABLES, InputLimits.VARIABLES);
                highest[0] = Math.max(highest[0], Math.abs(literal));
            }
            return true;
        });
        return highest[0];
    }

    /** Returns whether {@code w} lines follow the 2020 competition's rule, and not Cachet's. */
    boolean isWeighted() {
        return kind.equals("wcnf") || kind.equals("wpcnf");
    }

    boolean isProjected() {
        return kind.equals("pcnf") || kind.equals("wpcnf");
    }
}
