package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.Backstop;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * The count that {@code encode --with-count} states.
 *
 * @param value the count
 * @param computed whether it was computed, or else copied from the input
 * @param warning what the user should know about the count that the input states
 */
record StatedCount(Complex value, boolean computed, Optional<String> warning) {
    /** A file may state a count from a published table, which no counter can reach. */
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(3);

    /** Computes a count. If the input claims one, that stands in after a few seconds, or half of a time limit. */
    static StatedCount of(Optional<Complex> claim, Function<Budget, Complex> counter, Budget budget) {
        if (claim.isEmpty()) {
            return new StatedCount(counter.apply(budget), true, Optional.empty());
        }
        String stated = "the file states the count " + Table.brief(claim.get());
        Duration patience = budget.remaining().map(left -> left.dividedBy(2)).orElse(USUAL_PATIENCE);
        try {
            Complex count = Backstop.within(budget.withTimeout(patience), counter);
            return new StatedCount(
                    count,
                    true,
                    count.equals(claim.get())
                            ? Optional.empty()
                            : Optional.of(stated + ", but ddnnf counts " + Table.brief(count) + ", which is written"));
        } catch (LimitException limit) {
            String remedy = limit.kind() == LimitException.Kind.TIME
                    ? "ddnnf needs a longer --timeout to check it"
                    : "ddnnf could not check it: " + limit.getMessage();
            return new StatedCount(claim.get(), false, Optional.of(stated + ", which is copied unchecked; " + remedy));
        }
    }
}
