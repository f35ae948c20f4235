package dev.permsat.reconciler.internal.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random choices that the fuzzer's generators share. */
final class Draws {
    private Draws() {}

    static <T> T oneOf(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    static int signed(Random random, int variable) {
        return random.nextBoolean() ? variable : -variable;
    }

    /** Returns some of the options, in their order, and at least one if there is any. */
    static <T> List<T> someOf(Random random, List<T> options) {
        double share = random.nextDouble(0.1, 0.9);
        int certain = random.nextInt(Math.max(1, options.size()));
        return IntStream.range(0, options.size())
                .filter(k -> k == certain || random.nextDouble() < share)
                .mapToObj(options::get)
                .toList();
    }

    /** Moves the annotations of a kind behind the clauses, or scatters them among the clauses. */
    static Listing movedDown(Random random, Listing listing, Class<? extends Item> kind) {
        Listing rest = listing.without(kind, item -> true);
        List<Item> items = new ArrayList<>(rest.items);
        int first = random.nextBoolean() ? items.size() : Math.min(items.size(), rest.firstClause() + 1);
        listing.all(kind)
                .forEach(item -> items.add(
                        first == rest.items.size() ? items.size() : random.nextInt(first, items.size() + 1), item));
        return listing.with(items);
    }
}
