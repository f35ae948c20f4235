package dev.permsat.cli;

import dev.permsat.core.internal.text.OutputFile;
import dev.permsat.experiments.internal.report.Figure;
import dev.permsat.experiments.internal.report.Figures;
import dev.permsat.experiments.internal.report.HtmlReport;
import dev.permsat.experiments.internal.report.Study;
import dev.permsat.experiments.internal.report.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Turn result files into a page of tables and charts. Exits with 1 if counts disagree.",
        footer = "  permsat report results.jsonl -o report.html --csv runs.csv --latex routes.tex --svg figures")
final class ReportCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "RESULTS", description = "Files that bench wrote, such as its shards.")
    private List<String> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The page; or CSV or LaTeX, if the name ends in .csv or .tex.")
    private @Nullable String output;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a line for each run.")
    private @Nullable String csv;

    @Option(names = "--latex", paramLabel = "FILE", description = "Write the table of routes.")
    private @Nullable String latex;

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
        System.setProperty("java.awt.headless", "true");
        Study study = Study.read(files.stream().map(Path::of).toList());
        OutputFile.Content runs = out -> Tables.writeCsv(study, out);
        OutputFile.Content table = out -> Tables.writeLatex(study, out);
        boolean page = output != null && !output.matches("(?is).*\\.(csv|tex)");
        List<Figure> figures = page || svg != null ? Figures.of(study, Optional.ofNullable(baseline)) : List.of();

        if (output != null) {
            save(
                    output,
                    page
                            ? out -> HtmlReport.write(study, figures, out)
                            : output.matches("(?is).*\\.csv") ? runs : table);
        }
        save(csv, runs);
        save(latex, table);
        if (svg != null) {
            createFolder(svg);
            for (int k = 0; k < figures.size(); k++) {
                Figure figure = figures.get(k);
                save(svg.resolve(figure.fileName(k + 1)).toString(), out -> out.write(figure.svg() + "\n"));
            }
        }
        if (!study.disagreements().isEmpty()) {
            terminal()
                    .report("permsat: the counts disagree on "
                            + study.disagreements().size() + " of the inputs, first on "
                            + study.disagreements().get(0).input());
        }
        return study.disagreements().isEmpty() ? Exit.OK : Exit.DISAGREE;
    }

    private void save(@Nullable String file, OutputFile.Content content) throws IOException {
        if (file != null) {
            requireDistinct(file, files.toArray(new String[0]));
            write(file, content);
        }
    }
}
