package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.base.IntList;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.InputLimits;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the OPB format of the pseudo-Boolean competitions (Roussel and Manquinho), as far as it states cardinality
 * constraints: every coefficient must be 1, 0 or -1. A constraint may span lines. Variables may have names, and
 * literals PBCounter's weights.
 */
final class OpbReader {
    private static final String NAME = "[\\p{L}_][^\\s<>=;:~]*+";

    private static final Pattern HEADER =
            Pattern.compile("\\s*\\*\\s*#variable=\\s*(\\S+)\\s+#constraint=\\s*(\\S+).*");

    /** The number of variables in other words, such as gophersat's {@code nbvariable= 6 nbclause= 2}. */
    private static final Pattern OTHER_HEADER = Pattern.compile(
            "(?i)\\s*+\\*\\s*+(?:#\\s*+|nb|num_?|number of )?var(?:iable)?s?\\s*+[=:]\\s*+(\\d++)(?:[\\s,;]++[#\\w ]++[=:].*)?\\s*+");

    /** RustSAT's comment. */
    private static final Pattern HIGHEST = Pattern.compile("\\s*+\\*\\s*+maximum variable: x(\\d++)\\s*+");

    private static final String TERMS = "(?:[-+]?\\d++\\s++~?" + NAME + "\\s*+)++";

    /** A first statement. With names for its variables or without its semicolon, it must not pass for a title. */
    private static final Pattern START = Pattern.compile(String.join(
            "|",
            "m(?:in|ax):.*\\sx\\d.*",
            "m(?:in|ax):\\s*+" + TERMS + ";?",
            "[-+]?\\d++\\s++~?x\\d++\\b.*=\\s*+[-+]?\\d++\\s*+(?:;.*)?",
            TERMS + "(?:[<>]=\\s*+[-+]?\\d++|[<>]?=\\s*+[-+]?\\d++\\s*+;.*)"));

    private static final Pattern CONSTRAINT = Pattern.compile("\\s*+" + TERMS + "[<>]?=");
    private static final Pattern TOKEN = Pattern.compile("[<>!]?=|;|[^\\s<>=;!]++|[<>!]");
    private static final Pattern RELATION = Pattern.compile("[<>]?=");
    private static final Pattern LITERAL = Pattern.compile("(~?)(" + NAME + ")");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^x0+(?=\\d++$)");
    private static final Pattern WEIGHT = Pattern.compile("\\s*+w\\s++x(-?)(\\d++)\\s++(\\S++)\\s*+");
    private static final Pattern ANNOTATION = Pattern.compile("\\s*\\*\\s*(?:p\\s+(?:show|weight)|ind|w)\\s+-?x?\\d.*");

    /** A constraint whose literals are still {@linkplain OpbVariables mentions}. */
    private record Constraint(int[] mentions, String relation, int bound, Line line) {}

    private final Lines lines;
    private final ReadOptions options;
    private final OpbVariables variables = new OpbVariables();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<Integer, Rational> weights = new HashMap<>();

    /** The tokens of the statement being read. */
    private final Deque<String> tokens = new ArrayDeque<>();

    private Optional<Complex> claim = Optional.empty();
    private int statedVariables;
    private int statedHighest;

    /** The number of constraints in the standard header, or -1 without one. Only that header is binding. */
    private int promised = -1;

    private boolean semicolons;

    /** The last line, if it opened an objective and did not close it. A constraint on the next line does. */
    private @Nullable Line objective;

    private OpbReader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
    }

    /** Returns whether an input opens with OPB's header, or with an objective or a constraint after its comments. */
    static boolean isAhead(Lines lines) {
        Line line = lines.peekPast(comment -> comment.initial() == '*'
                ? !HEADER.matcher(comment.text()).matches()
                : comment.text().startsWith("models:"));
        return line != null
                && (line.initial() == '*' || START.matcher(line.text().strip()).matches());
    }

    static FormulaFile read(Lines lines, ReadOptions options) {
        return new OpbReader(lines, options).read();
    }

    private FormulaFile read() {
        for (Line line; (line = lines.next()) != null; ) {
            Matcher weight = WEIGHT.matcher(line.text());
            if (line.initial() == '*') {
                readComment(line);
            } else if (tokens.isEmpty() && weight.matches()) {
                readWeight(weight, line);
            } else {
                readTokens(line);
            }
        }
        if (!tokens.isEmpty()) {
            throw lines.errorAtEnd("the last constraint lacks its ';'");
        }
        OpbVariables.Numbering numbering = variables.number(
                statedVariables,
                promised < 0 ? statedHighest : 0,
                promised < 0 ? InputLimits.VARIABLES : statedVariables);
        if (promised >= 0 && promised != constraints.size()) {
            String mismatch = "found " + constraints.size() + " constraints where the header promises " + promised;
            if (!options.lenient()) {
                throw lines.errorAtEnd(mismatch + "; --lenient accepts that");
            }
            options.warn(lines.name(), mismatch);
        }
        return numbered(numbering);
    }

    private FormulaFile numbered(OpbVariables.Numbering numbering) {
        if (!weights.isEmpty() && weights.size() != 2L * numbering.count()) {
            throw lines.errorAtEnd("only " + weights.size() + " of the " + 2L * numbering.count()
                    + " literals have a 'w' line, and this format has no default weight");
        }
        Cnf.Builder cnf = Cnf.builder(numbering.count());
        weights.forEach((mention, weight) -> cnf.weight(numbering.literal(mention), weight));
        List<FormulaFile.Extra> bounds = constraints.stream()
                .<FormulaFile.Extra>map(each -> FormulaFile.Bound.of(
                        IntStream.of(each.mentions).map(numbering::literal).toArray(),
                        each.relation,
                        each.bound,
                        each.line))
                .toList();
        return new FormulaFile(cnf.build(), bounds, claim, DimacsWriter::problemType, numbering.names());
    }

    private void readComment(Line line) {
        Matcher header = HEADER.matcher(line.text());
        Matcher other = OTHER_HEADER.matcher(line.text());
        Matcher highest = HIGHEST.matcher(line.text());
        Tokens words = line.tokens();
        boolean opening = promised < 0 && constraints.isEmpty();
        if (opening && header.matches()) {
            statedVariables = variableCount(header.group(1), line);
            promised = line.withText(header.group(2)).tokens().integer("number of constraints", 0, InputLimits.ITEMS);
        } else if (opening && other.matches()) {
            statedVariables = variableCount(other.group(1), line);
        } else if (opening && highest.matches()) {
            statedHighest = variableCount(highest.group(1), line);
        } else if (words.accept("*") && words.accept("permsat") && words.accept("count")) {
            claim = Optional.of(DimacsAnnotations.readClaim(line, words.word("count")));
        } else if (ANNOTATION.matcher(line.text()).matches()) {
            throw line.error("a projection or weights are not read in OPB's comments; write the problem as 'p cnf+'");
        }
    }

    private static int variableCount(String digits, Line line) {
        return line.withText(digits).tokens().integer("number of variables", 0, InputLimits.VARIABLES);
    }

    private void readWeight(Matcher parts, Line line) {
        int variable = mention("x" + parts.group(2), line);
        Rational weight = line.number(parts.group(3));
        Rational earlier = weights.put(parts.group(1).isEmpty() ? variable : -variable, weight);
        if (earlier != null && !earlier.equals(weight)) {
            throw line.error("this literal already has another weight");
        }
    }

    /**
     * Reads a line of statements. In a file without semicolons, a constraint ends with the line that has its bound. In
     * other files a missing one may mean that the file was cut short.
     */
    private void readTokens(Line line) {
        if (objective != null && CONSTRAINT.matcher(line.text()).lookingAt()) {
            readObjective(objective);
        }
        boolean opens = tokens.isEmpty();
        String beforeLast = "";
        for (Matcher token = TOKEN.matcher(line.text()); token.find(); ) {
            if (token.group().equals(";")) {
                readStatement(line);
                semicolons = true;
            } else {
                beforeLast = tokens.isEmpty() ? "" : tokens.getLast();
                tokens.add(token.group());
            }
        }
        objective = opens && isObjective() ? line : null;
        if (!semicolons && RELATION.matcher(beforeLast).matches()) {
            Line next = lines.peekPast(comment -> comment.initial() == '*');
            if (next == null || next.initial() != ';') {
                readStatement(line);
            }
        }
    }

    private void readStatement(Line line) {
        if (tokens.size() <= 2 && String.join("", tokens).equals("models:count")) {
            tokens.clear();
        } else if (isObjective()) {
            readObjective(line);
        } else {
            readConstraint(line);
        }
    }

    private boolean isObjective() {
        return !tokens.isEmpty() && tokens.peek().matches("m(in|ax):.*");
    }

    /** Leaves out an objective. Its variables count, where no header says how many there are. */
    private void readObjective(Line line) {
        for (String token : tokens) {
            Matcher literal = LITERAL.matcher(token);
            if (RELATION.matcher(token).matches()) {
                throw line.error("the objective lacks its ';', and it is unclear where this constraint starts");
            } else if (promised < 0 && literal.matches()) {
                mention(literal.group(2), line);
            }
        }
        tokens.clear();
        options.warn(
                lines.name(), "line " + line.number() + ": the objective is left out, and all solutions are counted");
    }

    /** Reads the tokens of one constraint. A term -x is read as ¬x - 1. */
    private void readConstraint(Line line) {
        IntList literals = new IntList();
        int negated = 0;
        while (tokens.size() > 2) {
            String coefficient = tokens.pop();
            Matcher literal = LITERAL.matcher(tokens.pop());
            if (RELATION.matcher(coefficient).matches()) {
                throw line.error("the constraint before this one lacks its ';'");
            }
            if (!coefficient.matches("[-+]?\\d++") || !literal.matches()) {
                throw line.error("expected terms such as '+1 x3' or '-1 ~x4', then '>=', '<=' or '=', a bound and ';'");
            }
            if (!coefficient.matches("[-+]?0*[01]")) {
                throw line.error("the coefficient " + Messages.quote(coefficient)
                        + " is not 1 or -1, so this is no cardinality constraint");
            }
            int variable = mention(literal.group(2), line);
            int sign = Integer.parseInt(coefficient);
            negated += sign < 0 ? 1 : 0;
            if (sign != 0) {
                literals.add(literal.group(1).isEmpty() ? sign * variable : -sign * variable);
            }
        }
        if (tokens.size() < 2 || !RELATION.matcher(tokens.peek()).matches()) {
            throw line.error("expected '>=', '<=' or '=' and a bound before the ';'");
        }
        String relation = tokens.pop();
        int bound = line.withText(tokens.pop()).tokens().integer("bound", -InputLimits.ITEMS, InputLimits.ITEMS);
        constraints.add(new Constraint(literals.toArray(), relation, negated + bound, line.withText("")));
    }

    private int mention(String variable, Line line) {
        return variables.mention(LEADING_ZEROS.matcher(variable).replaceFirst("x"), line);
    }
}
