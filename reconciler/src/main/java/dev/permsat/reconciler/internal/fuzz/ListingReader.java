package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a user's DIMACS file with its layout, so that a fault that depends on the layout can be replayed and shrunk.
 */
public final class ListingReader {
    private static final Pattern SHOW = Pattern.compile("c\\s+p\\s+show((?:\\s+[1-9]\\d*+)*+)(?:\\s+0)?\\s*");
    private static final Pattern WEIGHT = Pattern.compile("c\\s+p\\s+weight\\s+(-?\\d+)\\s+(\\S+)(?:\\s+0)?\\s*");
    private static final Pattern TOKEN = Pattern.compile("(\\S+)(\\s*)");

    /** The type, which a listing works out for itself, and the claimed count, which a counter must not see. */
    private static final Pattern LEFT_OUT = Pattern.compile("(?s)c\\s+(t\\s+\\S+\\s*|permsat\\s+count\\s.*)");

    private final List<Item> items = new ArrayList<>();
    private final List<Item.Token> clause = new ArrayList<>();

    /** The last literal or closing 0 that was read, for as long as its gap may still grow. */
    private OptionalInt open = OptionalInt.empty();

    private final StringBuilder gap = new StringBuilder();

    /** One copy of each gap, since most are the same blank or line break. */
    private final Map<String, String> gaps = new HashMap<>();

    private ListingReader() {}

    /**
     * Returns the listing of a text whose problem is known. If the text is in another dialect than the competition's,
     * or leaves a weight to a rule on which counters differ, the listing has the plainest layout instead.
     */
    public static Listing read(String text, Cnf cnf, Budget budget) {
        try {
            Listing listing = new Listing(cnf.variables(), new ListingReader().items(text, budget));
            if (same(listing.cnf(), cnf)
                    && same(Feature.COMMENT.removeFrom(listing).cnf(), cnf)
                    && listing.loneWeights()
                            .allMatch(weight -> !cnf.isComplex()
                                    && cnf.weight(weight.literal()).signum() > 0
                                    && cnf.weight(-weight.literal()).signum() > 0)) {
                return listing;
            }
        } catch (NumberFormatException | InputException otherDialect) {
            // The plainest layout follows.
        }
        budget.check();
        return Listing.of(cnf);
    }

    /** Returns whether two problems over the same variables have the same clauses, projection and weights. */
    private static boolean same(Cnf one, Cnf other) {
        return one.clauses() == other.clauses()
                && one.isProjected() == other.isProjected()
                && one.isWeighted() == other.isWeighted()
                && IntStream.range(0, one.clauses()).allMatch(k -> Arrays.equals(one.clause(k), other.clause(k)))
                && IntStream.rangeClosed(1, one.variables()).allMatch(v -> one.isShown(v) == other.isShown(v))
                && IntStream.rangeClosed(-one.variables(), one.variables())
                        .filter(literal -> one.isWeighted() && literal != 0 && one.isShown(Math.abs(literal)))
                        .allMatch(literal -> one.complexWeight(literal).equals(other.complexWeight(literal)));
    }

    private List<Item> items(String text, Budget budget) {
        for (int start = 0, end; start < text.length(); start = end) {
            budget.check();
            int lineBreak = text.indexOf('\n', start);
            end = lineBreak < 0 ? text.length() : lineBreak + 1;
            add(text.substring(start, end));
        }
        closeToken();
        return items;
    }

    private void add(String line) {
        String rest = line.stripLeading();
        if (rest.startsWith("c") && open.orElse(0) != 0) {
            gap.append(rest);
        } else if (rest.startsWith("c") || rest.startsWith("p")) {
            closeToken();
            item(rest.strip()).ifPresent(items::add);
        } else {
            gap.append(line, 0, line.length() - rest.length());
            for (Matcher token = TOKEN.matcher(rest); token.find(); ) {
                closeToken();
                open = OptionalInt.of(Integer.parseInt(token.group(1)));
                gap.append(token.group(2));
            }
        }
    }

    /** Reads a line that is no part of a clause. */
    private static Optional<Item> item(String line) {
        Matcher show = SHOW.matcher(line);
        Matcher weight = WEIGHT.matcher(line);
        if (show.matches()) {
            return Optional.of(new Item.Show(TOKEN.matcher(show.group(1))
                    .results()
                    .map(v -> Integer.valueOf(v.group(1)))
                    .toList()));
        }
        if (weight.matches()) {
            return Optional.of(new Item.Weight(Integer.parseInt(weight.group(1)), weight.group(2)));
        }
        if (line.startsWith("p")) {
            return Optional.of(new Item.Header());
        }
        return LEFT_OUT.matcher(line).matches() ? Optional.empty() : Optional.of(new Item.Comment(line));
    }

    /** Ends the open token's gap, and its clause if it is a 0. White space that follows no token is dropped. */
    private void closeToken() {
        open.ifPresent(literal -> {
            clause.add(new Item.Token(literal, gaps.computeIfAbsent(gap.toString(), first -> first)));
            if (literal == 0) {
                items.add(new Item.Clause(List.copyOf(clause)));
                clause.clear();
            }
        });
        open = OptionalInt.empty();
        gap.setLength(0);
    }
}
