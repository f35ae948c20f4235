package dev.permsat.reconciler.internal.fuzz;

import java.util.List;

/**
 * What a counter is given in one test.
 *
 * @param listing the formula, as it is written
 * @param flags an alternative for each of the counter's choices of flags, or none at all for the defaults
 */
public record TestCase(Listing listing, List<String> flags) {
    TestCase with(Listing other) {
        return new TestCase(other, flags);
    }
}
