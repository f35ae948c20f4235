package dev.permsat.core;

import dev.permsat.core.internal.base.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The names of a formula's variables, as its comments {@code c 17 Name} give them. It is immutable. */
public final class VariableNames {
    /** No variable has a name. */
    public static final VariableNames NONE = new VariableNames(Map.of());

    /** A word in double quotes, with or without a sign, or else a word without blanks and commas. */
    private static final Pattern WORD = Pattern.compile("([-+]?)\"((?:[^\"]|\"\")*+)\"|[^\\s,]++");

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d++");
    private static final Pattern PLAIN = Pattern.compile("[^-+\\s,\"][^\\s,]*+");

    /** Stands for the variable of a name that several variables have. */
    private static final int SEVERAL = 0;

    private final Map<Integer, String> names;
    private final Map<String, Integer> variables = new HashMap<>();

    /** Creates the names from a map by variable. */
    public VariableNames(Map<Integer, String> names) {
        this.names = Map.copyOf(names);
        names.forEach((variable, name) -> variables.merge(name, variable, (first, second) -> SEVERAL));
    }

    /** Returns a variable's name, if it has one. */
    public Optional<String> of(int variable) {
        return Optional.ofNullable(names.get(variable));
    }

    /**
     * Returns a literal as {@link #parse} reads it: by its variable's name if that has one of its own, and else by
     * number.
     */
    public String spell(int literal) {
        String name = names.get(Math.abs(literal));
        if (name == null || variables.getOrDefault(name, SEVERAL) == SEVERAL) {
            return Integer.toString(literal);
        }
        return (literal < 0 ? "-" : "")
                + (PLAIN.matcher(name).matches() && !NUMBER.matcher(name).matches()
                        ? name
                        : '"' + name.replace("\"", "\"\"") + '"');
    }

    /**
     * Parses literals such as {@code 3,-7} or {@code Disk -Cache}, perhaps with a closing 0. A name with blanks or
     * commas stands in double quotes.
     *
     * @param count the number of variables
     * @throws IllegalArgumentException if a name or a variable is unknown
     */
    public int[] parse(String text, int count) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        boolean closed = !words.isEmpty() && words.get(words.size() - 1).group().equals("0");
        return words.stream()
                .limit(words.size() - (closed ? 1L : 0L))
                .mapToInt(word -> word.group(2) == null
                        ? literal(word.group(), count)
                        : (word.group(1).equals("-") ? -1 : 1)
                                * variable(word.group(2).replace("\"\"", "\"")))
                .toArray();
    }

    private int literal(String word, int count) {
        if (!NUMBER.matcher(word).matches() && !names.isEmpty()) {
            return variables.containsKey(word) || !word.matches("[-+].+")
                    ? variable(word)
                    : (word.startsWith("-") ? -1 : 1) * variable(word.substring(1));
        }
        if (!word.matches("[-+]?[1-9]\\d{0,8}") || Math.abs(Integer.parseInt(word)) > count) {
            throw new IllegalArgumentException(
                    Messages.quote(word) + " is not a literal over the variables 1.." + count);
        }
        return Integer.parseInt(word);
    }

    private int variable(String name) {
        Integer variable = variables.get(name);
        if (variable == null) {
            throw new IllegalArgumentException("no variable is named " + Messages.quote(name) + "."
                    + Messages.suggestion(name, variables.keySet()));
        }
        if (variable == SEVERAL) {
            throw new IllegalArgumentException(
                    "several variables are named " + Messages.quote(name) + "; give the number");
        }
        return variable;
    }
}
