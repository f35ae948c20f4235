package dev.permsat.experiments.internal.report;

import dev.permsat.core.internal.text.Sink;
import dev.permsat.experiments.internal.bench.Disagreement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to write of a study.
 *
 * @param output the page; or CSV or LaTeX, if the name ends in .csv or .tex
 * @param csv a line for each run
 * @param latex the table of routes
 * @param svg a folder for the charts
 * @param baseline the route that the others are plotted against
 */
public record Reporting(
        @Nullable String output,
        @Nullable String csv,
        @Nullable String latex,
        @Nullable Path svg,
        @Nullable String baseline) {
    /** Reports on the result files that are the sink's inputs, and returns the inputs on which counts disagree. */
    public List<String> write(Sink sink) throws IOException {
        Study study = Study.read(sink.inputs().stream().map(Path::of).toList());
        Sink.Content runs = out -> Tables.writeCsv(study, out);
        Sink.Content table = out -> Tables.writeLatex(study, out);
        boolean page = output != null && !output.matches("(?is).*\\.(csv|tex)");
        List<Figure> figures = page || svg != null ? Figures.of(study, Optional.ofNullable(baseline)) : List.of();
        if (output != null) {
            sink.write(
                    output,
                    page
                            ? out -> HtmlReport.write(study, figures, out)
                            : output.matches("(?is).*\\.csv") ? runs : table);
        }
        if (csv != null) {
            sink.write(csv, runs);
        }
        if (latex != null) {
            sink.write(latex, table);
        }
        if (svg != null) {
            Sink.createFolder(svg);
            for (int k = 0; k < figures.size(); k++) {
                Figure figure = figures.get(k);
                sink.write(svg.resolve(figure.fileName(k + 1)).toString(), out -> out.write(figure.svg() + "\n"));
            }
        }
        return study.disagreements.stream().map(Disagreement::input).toList();
    }
}
