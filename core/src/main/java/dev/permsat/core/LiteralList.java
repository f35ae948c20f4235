package dev.permsat.core;

import dev.permsat.core.internal.base.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text of literals by number or by name, in the syntax that {@link VariableNames} describes. */
final class LiteralList {
    /** Stands for the literal of a name that several variables have, or of words that mean none. */
    static final int NO_LITERAL = 0;

    /** A word in double quotes, with or without a sign, or else a word without blanks and commas. */
    private static final Pattern WORD = Pattern.compile("([-+]?)\"((?:[^\"]|\"\")*+)\"|[^\\s,]++");

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d++");
    private static final Pattern NUMBERS = Pattern.compile("(?:[\\s,]*+[-+]?\\d++(?![^\\s,]))*+");
    private static final Pattern LITERAL = Pattern.compile("[-+]?[1-9]\\d{0,8}");

    /** A name, and the literal that it stands for under the sign before it. */
    private record Meaning(String name, int literal) {}

    private final String text;
    private final List<MatchResult> all;
    private final Map<String, Integer> byName;
    private final int variables;

    LiteralList(String text, Map<String, Integer> byName, int variables) {
        this.text = text;
        this.all = WORD.matcher(text).results().toList();
        this.byName = byName;
        this.variables = variables;
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    int[] read() {
        if (!isClosed()) {
            return read(all).toArray();
        }
        List<MatchResult> words = all.subList(0, all.size() - 1);
        // A printed list ends in a blank and 0. Each of its words is a literal, whatever they may name together.
        boolean printed = !words.isEmpty() && !followsComma(all, words.size());
        return (printed ? words.stream().mapToInt(this::require) : read(words)).toArray();
    }

    /** Reads words that may together be one name, as may those between two commas. */
    private IntStream read(List<MatchResult> words) {
        int whole = phrase(words);
        if (whole == NO_LITERAL) {
            List<List<MatchResult>> parts = betweenCommas(words);
            return parts.size() > 1
                    ? parts.stream().flatMapToInt(this::read)
                    : words.stream().mapToInt(this::require);
        }
        if (isList(words)) {
            throw new IllegalArgumentException(Messages.quote(textOf(words))
                    + " is one name, and also a list of literals; put the name, or each name of the list,"
                    + " in double quotes, which a shell keeps inside single ones");
        }
        return IntStream.of(whole);
    }

    /** Returns whether the text, which starts with a letter, can be read only as one name. */
    boolean isOneName() {
        return textOf(all).equals(text) && !isClosed() && (all.size() == 1 || !isList(all));
    }

    /** Returns whether several words have a reading other than as one name. */
    private boolean isList(List<MatchResult> words) {
        List<List<MatchResult>> parts = betweenCommas(words);
        return parts.stream()
                .allMatch(part -> (parts.size() > 1 && phrase(part) != NO_LITERAL)
                        || part.stream().allMatch(word -> literal(word) != NO_LITERAL));
    }

    /** Returns the literal that several words name together, if any. */
    private int phrase(List<MatchResult> words) {
        return words.size() < 2
                        || byName.isEmpty()
                        || NUMBERS.matcher(textOf(words)).matches()
                ? NO_LITERAL
                : meaning(textOf(words)).literal;
    }

    private int literal(MatchResult word) {
        if (LITERAL.matcher(word.group()).matches()) {
            int literal = Integer.parseInt(word.group());
            return Math.abs(literal) <= variables ? literal : NO_LITERAL;
        }
        return NUMBER.matcher(word.group()).matches() ? NO_LITERAL : meaning(word).literal;
    }

    private int require(MatchResult word) {
        int literal = literal(word);
        if (literal != NO_LITERAL) {
            return literal;
        }
        String name = meaning(word).name;
        if (NUMBER.matcher(word.group()).matches() || (byName.isEmpty() && word.group(2) == null)) {
            throw new IllegalArgumentException(Messages.quote(word.group())
                    + " is not a literal over the variables 1.." + variables
                    + (byName.containsKey(name) ? "; as a name it is written " + quoted(name) : ""));
        }
        throw new IllegalArgumentException(
                byName.containsKey(name)
                        ? "several variables are named " + Messages.quote(name) + "; give the number"
                        : "no variable is named " + Messages.quote(name) + "."
                                + Messages.suggestion(name, byName.keySet()));
    }

    private Meaning meaning(MatchResult word) {
        return word.group(2) == null
                ? meaning(word.group())
                : meaning(word.group(2).replace("\"\"", "\""), word.group(1).equals("-"));
    }

    /** Reads a name without quotes. A minus negates what follows, unless only the whole is a name. */
    private Meaning meaning(String bare) {
        boolean negated = bare.startsWith("-");
        String rest = bare.length() > 1 && (negated || bare.startsWith("+")) ? bare.substring(1) : bare;
        boolean whole = byName.containsKey(bare) && !(negated && byName.containsKey(rest));
        return whole || rest.equals(bare) ? meaning(bare, false) : meaning(rest, negated);
    }

    private Meaning meaning(String name, boolean negated) {
        return new Meaning(name, (negated ? -1 : 1) * byName.getOrDefault(name, NO_LITERAL));
    }

    private List<List<MatchResult>> betweenCommas(List<MatchResult> words) {
        List<List<MatchResult>> parts = new ArrayList<>();
        for (int from = 0, to = 1; to <= words.size(); to++) {
            if (to == words.size() || followsComma(words, to)) {
                parts.add(words.subList(from, to));
                from = to;
            }
        }
        return parts;
    }

    private boolean followsComma(List<MatchResult> words, int index) {
        return text.substring(words.get(index - 1).end(), words.get(index).start())
                .contains(",");
    }

    private boolean isClosed() {
        return !all.isEmpty() && all.get(all.size() - 1).group().equals("0");
    }

    /** Returns the stretch of the text from the first of the words to the last. */
    private String textOf(List<MatchResult> words) {
        return text.substring(words.get(0).start(), words.get(words.size() - 1).end());
    }
}
