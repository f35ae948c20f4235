package dev.permsat.experiments.internal.report;

import dev.permsat.experiments.internal.bench.Result;
import dev.permsat.reconciler.Status;
import java.util.Collection;
import java.util.Comparator;

/**
 * How one route did on one input, over its repeats.
 *
 * @param median the run in the middle by time, where one without an exact count ranks last; the slower of two
 */
record Cell(Result median) {
    static Cell of(Collection<Result> repeats) {
        return new Cell(repeats.stream()
                .sorted(Comparator.comparingDouble(result -> new Cell(result).seconds()))
                .toList()
                .get(repeats.size() / 2));
    }

    boolean solved() {
        return median.outcome() == Status.OK;
    }

    /** Returns the time to an exact count, which is infinite if there was none. */
    double seconds() {
        return solved() ? median.seconds() : Double.POSITIVE_INFINITY;
    }

    double par2() {
        return solved() ? median.seconds() : 2 * median.setup().timeoutSeconds();
    }

    /** Returns what tells inputs apart: a file that was changed is another. */
    String instance() {
        return instanceOf(median);
    }

    static String instanceOf(Result result) {
        return result.setup().content() + " " + result.setup().input();
    }
}
