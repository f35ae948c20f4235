package dev.permsat.core.internal.format;

import dev.permsat.core.VariableNames;
import dev.permsat.core.internal.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects the names that DIMACS comments give to variables. Prose may start with a number too, so a variable can have
 * several candidates. The likeliest becomes its name, and the others are aliases, which are read but not printed.
 */
final class DimacsNames {
    /**
     * A literal and its name, which is not several numbers. CNFgen writes {@code varname} first, and Kconfig tools mark
     * the variables that they add with a dollar sign.
     */
    private static final Pattern NAME = Pattern.compile(
            "\\s*+c\\s++(?:varname\\s++)?(-?[1-9]\\d{0,8})\\$?\\s++(?![-+.\\d]++\\s++[-+.\\d][-+.\\d\\s]*+$)(\\S.*)");

    /** Kclause writes a type after each name, and perhaps a default value. */
    private static final Pattern TYPED = Pattern.compile("(\\S++) ++(?:hidden_|choice_)?(?:non)?bool(?: .*)?");

    private static final Pattern NUMBER = Pattern.compile("[-+.\\d]++");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private record Candidate(int literal, String text, boolean isNumber) {
        Candidate(int literal, String text) {
            this(literal, text, NUMBER.matcher(text).matches());
        }

        boolean isOneWord() {
            return text.indexOf(' ') < 0;
        }
    }

    private final int variables;
    private final List<Candidate> candidates = new ArrayList<>();

    DimacsNames(int variables) {
        this.variables = variables;
    }

    static boolean mayBeName(Line comment) {
        return NAME.matcher(comment.text()).matches();
    }

    void read(Line comment) {
        Matcher name = NAME.matcher(comment.text());
        if (name.matches() && Math.abs(Integer.parseInt(name.group(1))) <= variables) {
            candidates.add(new Candidate(
                    Integer.parseInt(name.group(1)),
                    CONTROL.matcher(name.group(2)).replaceAll(" ").strip()));
        }
    }

    VariableNames build() {
        long typed = candidates.stream()
                .filter(each -> !each.isOneWord() && TYPED.matcher(each.text).matches())
                .count();
        boolean worded = !candidates.stream().allMatch(Candidate::isNumber);
        Map<Integer, String> names = new HashMap<>();
        Map<Integer, Integer> ranks = new HashMap<>();
        Map<Integer, List<String>> aliases = new HashMap<>();
        for (int at = 0; at < candidates.size(); at++) {
            Candidate candidate = candidates.get(at);
            // A number is a name only in a list of names. Elsewhere it is a statistic, or a clause that is commented
            // out.
            if (candidate.isNumber() && !(worded && isListed(at))) {
                continue;
            }
            String name = 2 * typed > candidates.size() ? withoutType(candidate.text) : candidate.text;
            aliases.computeIfAbsent(candidate.literal, literal -> new ArrayList<>())
                    .addAll(List.of(name, candidate.text));
            int rank = rank(at);
            if (candidate.literal > 0 && ranks.merge(candidate.literal, rank, Math::max) == rank) {
                names.put(candidate.literal, name);
            }
        }
        return new VariableNames(names, aliases);
    }

    private static String withoutType(String text) {
        Matcher typed = TYPED.matcher(text);
        return typed.matches() ? typed.group(1) : text;
    }

    /** Returns how likely a candidate is to be a name. Of a variable's likeliest candidates, the last is taken. */
    private int rank(int at) {
        Candidate candidate = candidates.get(at);
        boolean another = literalAt(at - 1) == candidate.literal && candidate.isOneWord();
        return candidate.isNumber() ? 0 : (isListed(at) || another ? 3 : 1) + (candidate.isOneWord() ? 1 : 0);
    }

    /** Returns whether a candidate follows one for the variable before, or precedes one for the next. */
    private boolean isListed(int at) {
        int variable = candidates.get(at).literal;
        return variable > 0 && ((at > 0 && literalAt(at - 1) == variable - 1) || literalAt(at + 1) == variable + 1);
    }

    private int literalAt(int at) {
        return at >= 0 && at < candidates.size() ? candidates.get(at).literal : 0;
    }
}
