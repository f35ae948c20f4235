package dev.permsat.experiments.internal.report;

import dev.permsat.reconciler.Status;
import java.util.List;
import java.util.Locale;

/**
 * How one route did on all inputs.
 *
 * @param route its name
 * @param cells one for each input that it was tried on
 */
record Standing(String route, List<Cell> cells) {
    long count(Status status) {
        return cells.stream().filter(cell -> cell.median().outcome() == status).count();
    }

    /** Returns the mean time, with twice the limit for each input that was not solved. */
    double par2() {
        return cells.stream().mapToDouble(Cell::par2).average().orElseThrow();
    }

    String par2Text() {
        return String.format(Locale.ROOT, "%.2f", par2());
    }
}
