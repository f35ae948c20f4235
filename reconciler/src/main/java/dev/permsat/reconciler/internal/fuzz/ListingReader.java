package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    private ListingReader() {}

    /**
     * Returns the listing of a text whose problem is known. If the text is in another dialect than the competition's,
     * or leaves a weight to a rule on which counters differ, the listing has the plainest layout instead.
     */
    public static Listing read(String text, Cnf cnf) {
        Listing plain = Listing.of(cnf);
        try {
            ListingReader reader = new ListingReader();
            Stream.of(text.split("(?<=\n)", -1)).forEach(reader::add);
            Listing listing = new Listing(cnf.variables(), reader.items);
            boolean same = Stream.of(listing, Feature.COMMENT.removeFrom(listing))
                    .allMatch(each -> Listing.of(each.cnf()).items.equals(plain.items));
            return same
                            && listing.loneWeights()
                                    .allMatch(weight -> !cnf.isComplex()
                                            && cnf.weight(weight.literal()).signum() > 0
                                            && cnf.weight(-weight.literal()).signum() > 0)
                    ? listing
                    : plain;
        } catch (NumberFormatException | InputException otherDialect) {
            return plain;
        }
    }

    private void add(String line) {
        String text = line.strip();
        Matcher show = SHOW.matcher(text);
        Matcher weight = WEIGHT.matcher(text);
        if (!clause.isEmpty() && text.startsWith("c")) {
            widenLastGap(line.stripLeading());
        } else if (show.matches()) {
            items.add(new Item.Show(TOKEN.matcher(show.group(1))
                    .results()
                    .map(v -> Integer.valueOf(v.group(1)))
                    .toList()));
        } else if (weight.matches()) {
            items.add(new Item.Weight(Integer.parseInt(weight.group(1)), weight.group(2)));
        } else if (text.startsWith("p")) {
            items.add(new Item.Header());
        } else if (!text.startsWith("c")) {
            widenLastGap(line.substring(0, line.length() - line.stripLeading().length()));
            TOKEN.matcher(line)
                    .results()
                    .forEach(token -> add(new Item.Token(Integer.parseInt(token.group(1)), token.group(2))));
        } else if (!LEFT_OUT.matcher(text).matches()) {
            items.add(new Item.Comment(text));
        }
    }

    private void add(Item.Token token) {
        clause.add(token);
        if (token.literal() == 0) {
            items.add(new Item.Clause(List.copyOf(clause)));
            clause.clear();
        }
    }

    /** Adds text to the gap after the last literal or closing 0, unless another line has come between. */
    private void widenLastGap(String more) {
        if (!clause.isEmpty()) {
            Item.Token last = clause.remove(clause.size() - 1);
            clause.add(last.spaced(last.gap() + more));
        } else if (!more.isEmpty() && !items.isEmpty() && items.get(items.size() - 1) instanceof Item.Clause last) {
            items.set(
                    items.size() - 1,
                    last.map(token -> token.literal() == 0 ? token.spaced(token.gap() + more) : token));
        }
    }
}
