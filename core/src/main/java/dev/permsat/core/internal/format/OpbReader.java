package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.VariableNames;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the OPB format of the pseudo-Boolean competitions (Roussel and Manquinho), as far as it states cardinality
 * constraints: every coefficient must be 1, 0 or -1. A constraint may span lines.
 */
final class OpbReader {
    private static final Pattern HEADER =
            Pattern.compile("\\s*\\*\\s*#variable=\\s*(\\S+)\\s+#constraint=\\s*(\\S+).*");
    private static final Pattern START =
            Pattern.compile("\\s*+(?:m(?:in|ax):.*\\sx\\d.*|[-+]?\\d++\\s++~?x\\d++\\b.*=\\s*+[-+]?\\d++\\s*+;.*)");
    private static final Pattern TOKEN = Pattern.compile("[<>]?=|;|[^\\s<>=;]++|[<>]");
    private static final Pattern LITERAL = Pattern.compile("(~?)x(\\d++)");
    private static final Pattern ANNOTATION = Pattern.compile("\\s*\\*\\s*(?:p\\s+(?:show|weight)|ind|w)\\s+-?x?\\d.*");

    private final Lines lines;
    private final ReadOptions options;
    private final List<FormulaFile.Extra> bounds = new ArrayList<>();

    /** The tokens of the statement being read. */
    private final Deque<String> tokens = new ArrayDeque<>();

    private Optional<Complex> claim = Optional.empty();
    private int variables;
    private int mostVariables = InputLimits.VARIABLES;
    private int promised = -1;

    private OpbReader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
    }

    /** Returns whether an input opens with OPB's header, or with an objective or a constraint after its comments. */
    static boolean isAhead(Lines lines) {
        Line line = lines.peekPast(comment ->
                comment.initial() == '*' && !HEADER.matcher(comment.text()).matches());
        return line != null
                && (line.initial() == '*' || START.matcher(line.text()).matches());
    }

    static FormulaFile read(Lines lines, ReadOptions options) {
        return new OpbReader(lines, options).read();
    }

    private FormulaFile read() {
        for (Line line; (line = lines.next()) != null; ) {
            if (line.initial() == '*') {
                readComment(line);
                continue;
            }
            for (Matcher token = TOKEN.matcher(line.text()); token.find(); ) {
                if (token.group().equals(";")) {
                    readStatement(line);
                } else {
                    tokens.add(token.group());
                }
            }
        }
        if (!tokens.isEmpty()) {
            throw lines.errorAtEnd("the last constraint lacks its ';'");
        }
        if (promised >= 0 && promised != bounds.size()) {
            String mismatch = "found " + bounds.size() + " constraints where the header promises " + promised;
            if (!options.lenient()) {
                throw lines.errorAtEnd(mismatch + "; --lenient accepts that");
            }
            options.warn(lines.name(), mismatch);
        }
        return new FormulaFile(
                Cnf.builder(variables).build(), bounds, claim, DimacsWriter::problemType, VariableNames.NONE);
    }

    private void readComment(Line line) {
        Matcher header = HEADER.matcher(line.text());
        Tokens words = line.tokens();
        if (header.matches() && promised < 0 && bounds.isEmpty()) {
            variables =
                    line.withText(header.group(1)).tokens().integer("number of variables", 0, InputLimits.VARIABLES);
            mostVariables = variables;
            promised = line.withText(header.group(2)).tokens().integer("number of constraints", 0, InputLimits.ITEMS);
        } else if (words.accept("*") && words.accept("permsat") && words.accept("count")) {
            claim = Optional.of(DimacsAnnotations.readClaim(line, words.word("count")));
        } else if (ANNOTATION.matcher(line.text()).matches()) {
            throw line.error("a projection or weights are not read in OPB; write the problem as 'p cnf+'");
        }
    }

    /** Reads the tokens of one statement. A term -x is read as ¬x - 1. */
    private void readStatement(Line line) {
        if (!tokens.isEmpty() && tokens.peek().matches("m(in|ax):.*")) {
            options.warn(
                    lines.name(),
                    "line " + line.number() + ": the objective is left out, and all solutions are counted");
            tokens.clear();
            return;
        }
        IntList literals = new IntList();
        int negated = 0;
        while (tokens.size() > 2) {
            String coefficient = tokens.pop();
            Matcher literal = LITERAL.matcher(tokens.pop());
            if (!coefficient.matches("[-+]?\\d++") || !literal.matches()) {
                throw line.error("expected terms such as '+1 x3' or '-1 ~x4', then '>=', '<=' or '=', a bound and ';'");
            }
            if (!coefficient.matches("[-+]?0*[01]")) {
                throw line.error("the coefficient " + Messages.quote(coefficient)
                        + " is not 1 or -1, so this is no cardinality constraint");
            }
            int variable = line.withText(literal.group(2)).tokens().integer("variable", 1, mostVariables);
            int sign = Integer.parseInt(coefficient);
            variables = Math.max(variables, variable);
            negated += sign < 0 ? 1 : 0;
            if (sign != 0) {
                literals.add(literal.group(1).isEmpty() ? sign * variable : -sign * variable);
            }
        }
        if (tokens.size() < 2 || !tokens.peek().matches("[<>]?=")) {
            throw line.error("expected '>=', '<=' or '=' and a bound before the ';'");
        }
        String relation = tokens.pop();
        bounds.add(FormulaFile.Bound.of(
                literals.toArray(),
                relation,
                negated + line.withText(tokens.pop()).tokens().integer("bound", -InputLimits.ITEMS, InputLimits.ITEMS),
                line));
    }
}
