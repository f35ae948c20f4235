package dev.permsat.cli;

import dev.permsat.core.internal.text.Sink;
import dev.permsat.experiments.StudyReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code report}: writes the tables and charts of a {@link StudyReport}. */
@Command(
        name = "report",
        description = "Turn result files into a page of tables and charts. Exits with 1 if counts disagree.",
        footer = "  permsat report results.jsonl -o report.html --csv runs.csv --latex routes.tex --svg figures")
final class ReportCommand extends Subcommand {
    /** Formats that a name may promise, and that a report does not have. Any other name gets the page. */
    private static final Set<String> OTHER_FORMATS = Set.of(
            "pdf", "ps", "eps", "svg", "png", "jpg", "jpeg", "doc", "docx", "odt", "xls", "xlsx", "ods", "tsv", "json",
            "jsonl");

    @Parameters(arity = "1..*", paramLabel = "RESULTS", description = "Files that bench wrote, such as its shards.")
    private List<String> files;

    @Written
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The page; or CSV or LaTeX, if the name ends in .csv or .tex.")
    private @Nullable String output;

    @Written
    @Option(names = "--csv", paramLabel = "FILE", description = "Write a line for each run.")
    private @Nullable String csv;

    @Written
    @Option(names = "--latex", paramLabel = "FILE", description = "Write the table of routes.")
    private @Nullable String latex;

    @Written
    @Option(names = "--svg", paramLabel = "DIR", description = "Write each chart to a file.")
    private @Nullable Path svg;

    @Option(
            names = "--baseline",
            paramLabel = "ROUTE",
            description = "The route that the others are plotted against. Default: the best.")
    private @Nullable String baseline;

    @Override
    Exit run() throws IOException {
        if (Stream.of(output, csv, latex, svg).allMatch(Objects::isNull)) {
            throw new IllegalArgumentException("say what to write: -o report.html, --csv, --latex or --svg");
        }
        if (output != null && OTHER_FORMATS.contains(extension(output))) {
            throw new IllegalArgumentException("report cannot write " + output
                    + ": -o takes .html, .csv or .tex, and --svg a folder for the charts");
        }
        System.setProperty("java.awt.headless", "true");
        StudyReport report = StudyReport.read(files.stream().map(Path::of).toList(), Optional.ofNullable(baseline));
        write(report, sink());
        List<String> disputed = report.disputed();
        if (!disputed.isEmpty()) {
            remark("the counts disagree on " + disputed.size() + " of the inputs, first on " + disputed.get(0));
        }
        return disputed.isEmpty() ? Exit.OK : Exit.DISAGREE;
    }

    private void write(StudyReport report, Sink sink) throws IOException {
        Map<String, String> charts = svg == null ? Map.of() : report.charts();
        if (output != null) {
            sink.write(
                    output,
                    switch (extension(output)) {
                        case "csv" -> report::writeCsv;
                        case "tex" -> report::writeLatex;
                        default -> report::writeHtml;
                    });
        }
        if (csv != null) {
            sink.write(csv, report::writeCsv);
        }
        if (latex != null) {
            sink.write(latex, report::writeLatex);
        }
        if (svg != null) {
            Sink.createFolder(svg);
            for (Map.Entry<String, String> chart : charts.entrySet()) {
                sink.write(svg.resolve(chart.getKey()).toString(), out -> out.write(chart.getValue()));
            }
        }
    }

    /** Returns the end of a name that says its format, before that of any compression. */
    private static String extension(String file) {
        String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|xz|bz2)$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
