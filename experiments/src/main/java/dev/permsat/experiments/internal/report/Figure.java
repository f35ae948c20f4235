package dev.permsat.experiments.internal.report;

import java.util.Locale;

/**
 * A finished chart.
 *
 * @param kind the section of the report that it belongs in
 * @param title its title, as plain text
 * @param svg the picture, as an SVG element
 */
public record Figure(Kind kind, String title, String svg) {
    /** The sections of charts, in the order of the page. */
    enum Kind {
        CACTUS(
                "Inputs solved within a time",
                "Further right is better. Each line ends at the number of inputs that its route solved."),
        SCALING(
                "Median time against size",
                "An unsolved input counts as slower than any solved one. A median that falls on one is drawn above the dashed line."),
        ENCODINGS(
                "Encodings against size",
                "A chart for each counter or solver and each family, with the median time of each encoding."),
        SCATTER(
                "Route against route",
                "One point for each input; above the diagonal, the route on the bottom axis is faster. Beyond a dashed line means unsolved."),
        SIZE(
                "Diagram size against time",
                "Solved runs only. For add, all nodes made; for ddnnf, its decisions; for a circuit, its nodes.");

        final String heading;
        final String caption;

        Kind(String heading, String caption) {
            this.heading = heading;
            this.caption = caption;
        }
    }

    /**
     * Returns a file name made of the figure's number and kind. The title is left out, as it may not be safe in a path.
     */
    public String fileName(int number) {
        return String.format(Locale.ROOT, "%02d-%s.svg", number, kind.name().toLowerCase(Locale.ROOT));
    }
}
