package dev.permsat.core;

import static dev.permsat.core.LiteralList.NO_LITERAL;
import static dev.permsat.core.LiteralList.quoted;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The names of a formula's variables, as its comments {@code c 17 Name} give them, and the syntax of literals by name.
 * It is immutable.
 *
 * <p>A literal is a variable's number or name, after a minus if it is negated. Blanks or commas separate literals. Any
 * name may stand in double quotes, inside which a double quote is doubled. A number without quotes is never a name.
 */
public final class VariableNames {
    /** No variable has a name. */
    public static final VariableNames NONE = new VariableNames(Map.of());

    private static final Pattern PLAIN = Pattern.compile("(?!\\+|\\d++$)[^-\\s,\"]++");

    private final Map<Integer, String> names;

    /** It is linked because a suggestion reads all the names, which is several times faster in the order of memory. */
    private final Map<String, Integer> literals = new LinkedHashMap<>();

    /** Creates the names from a map by variable. */
    public VariableNames(Map<Integer, String> names) {
        this(names, Map.of());
    }

    /**
     * Creates the names from a map by variable, with further names by literal that are read but never written. An alias
     * that is also a variable's name stands for that variable.
     */
    public VariableNames(Map<Integer, String> names, Map<Integer, List<String>> aliases) {
        this.names = Map.copyOf(names);
        aliases.forEach((literal, others) -> others.forEach(alias -> define(alias, literal)));
        names.values().forEach(literals::remove);
        names.forEach((variable, name) -> define(name, variable));
    }

    private void define(String name, int literal) {
        literals.merge(name, literal, (first, second) -> first.equals(second) ? literal : NO_LITERAL);
    }

    /** Returns a variable's name, if it has one. */
    public Optional<String> of(int variable) {
        return Optional.ofNullable(names.get(variable));
    }

    /**
     * Returns a literal as {@link #parse} reads it in a list with a closing 0: by its variable's name if that has one of
     * its own, and else by number. The name is quoted if it has a blank, a comma, a minus or a quote, starts with a
     * plus, or is a number.
     */
    public String spell(int literal) {
        String name = names.get(Math.abs(literal));
        if (name == null || literals.getOrDefault(name, NO_LITERAL) == NO_LITERAL) {
            return Integer.toString(literal);
        }
        return (literal < 0 ? "-" : "") + (PLAIN.matcher(name).matches() ? name : quoted(name));
    }

    /**
     * Returns a variable as {@link #parse} reads it when it stands alone, as in the cell of a table. That is
     * {@link #spell}, without the quotes where the name has no other reading.
     */
    public String label(int variable) {
        String spelt = spell(variable);
        String name = names.getOrDefault(variable, "");
        boolean bare = spelt.equals(quoted(name))
                && !name.isEmpty()
                && Character.isLetter(name.charAt(0))
                && new LiteralList(name, literals, Integer.MAX_VALUE).isOneName();
        return bare ? name : spelt;
    }

    /**
     * Parses literals such as {@code 3,-7} or {@code Disk -"Read cache"}, perhaps with a closing 0. A name with blanks
     * needs no quotes if only commas stand beside it, and one with commas if it stands alone.
     *
     * @param count the number of variables
     * @throws IllegalArgumentException if a name or a variable is unknown, or a name without quotes is also a list
     */
    public int[] parse(String text, int count) {
        return new LiteralList(text, literals, count).read();
    }
}
