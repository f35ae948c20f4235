package dev.permsat.experiments.internal.report;

import dev.permsat.experiments.internal.bench.Result;
import dev.permsat.reconciler.Comparison;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the report on a study as one HTML page, which needs no network and runs no script. */
public final class HtmlReport {
    private static final int MAX_DISAGREEMENTS = 200;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>permsat report</title>
            <style>
            body { font: 16px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff; max-width: 72rem; margin: auto; padding: 1rem }
            h2 { margin: 2.2rem 0 .3rem; border-bottom: 1px solid #ddd }
            p, li, h3 { overflow-wrap: anywhere }
            .note { color: #555; margin-top: 0 }
            .good, .bad { padding: .6rem 1rem; border-left: 5px solid #009e73; background: #eefaf5 }
            .bad { border-color: #c22; background: #fdf0f0 }
            .scroll, figure { overflow-x: auto; max-width: 100%; margin: 0 0 1rem }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .2rem .7rem; text-align: right; white-space: nowrap; border-bottom: 1px solid #e8e8e8 }
            th:first-child { text-align: left }
            tbody th { font-weight: normal }
            .charts { display: flex; flex-wrap: wrap; gap: 0 1rem }
            figure svg { max-width: 100%; min-width: 22rem; height: auto }
            figure { content-visibility: auto; contain-intrinsic-size: auto 360px }
            </style>
            <h1>permsat report</h1>
            """;

    private final Study study;
    private final Writer out;

    private HtmlReport(Study study, Writer out) {
        this.study = study;
        this.out = out;
    }

    public static void write(Study study, List<Figure> figures, Writer out) throws IOException {
        HtmlReport page = new HtmlReport(study, out);
        out.write(HEAD);
        page.disagreements();
        page.scores();
        page.encodings();
        for (Figure.Kind kind : Figure.Kind.values()) {
            page.charts(
                    kind,
                    figures.stream().filter(figure -> figure.kind() == kind).toList());
        }
        page.environments();
        out.write("</html>\n");
    }

    private void disagreements() throws IOException {
        long inputs = study.results.stream()
                .map(result -> result.setup().inputKey())
                .distinct()
                .count();
        out.write("<p class=\"note\">" + study.results.size() + " runs of " + study.scores.size() + " routes on "
                + inputs + " inputs.</p>\n<h2>Disagreements</h2>\n");
        if (study.disagreements.isEmpty()) {
            out.write("<p class=\"good\">None: no two runs gave different counts for one input.</p>\n");
            return;
        }
        out.write("<div class=\"bad\"><p>The counts differ on " + study.disagreements.size() + " of the inputs.</p>\n");
        for (Comparison.Labelled disagreement :
                study.disagreements.subList(0, Math.min(MAX_DISAGREEMENTS, study.disagreements.size()))) {
            out.write("<h3>" + escape(disagreement.label()) + "</h3><ul>\n");
            for (Map.Entry<String, List<String>> answer :
                    disagreement.comparison().routesByAnswer().entrySet()) {
                out.write("<li><b>" + answer.getKey() + "</b>: " + escape(String.join(", ", answer.getValue()))
                        + "</li>\n");
            }
            out.write("</ul>\n");
        }
        out.write((study.disagreements.size() > MAX_DISAGREEMENTS
                        ? "<p>These are the first " + MAX_DISAGREEMENTS + "; the CSV has every run.</p>"
                        : "")
                + "</div>\n");
    }

    private void scores() throws IOException {
        section(
                "Routes",
                "PAR-2 is the mean time in seconds, with twice the limit for each input that has no exact count. Of repeated runs the median counts. Times leave out the start of the JVM.");
        table(Tables.scores(study));
    }

    private void encodings() throws IOException {
        List<List<String>> rows = Tables.byEncoding(study);
        if (rows.size() > 1) {
            section(
                    "Counters by encoding",
                    "Inputs solved, and PAR-2 in brackets. A SAT solver has solved an input once it has decided it.");
            table(rows);
        }
        List<List<String>> properties = Tables.properties(study);
        if (properties.size() > 1) {
            section("Properties of the encodings", "As permsat encodings computes them.");
            table(properties);
        }
    }

    private void charts(Figure.Kind kind, List<Figure> figures) throws IOException {
        if (figures.isEmpty()) {
            return;
        }
        section(kind.heading, kind.caption);
        out.write("<div class=\"charts\">\n");
        for (Figure figure : figures) {
            out.write("<figure role=\"img\" aria-label=\"" + escape(kind.heading + ": " + figure.title()) + "\">"
                    + figure.svg() + "</figure>\n");
        }
        out.write("</div>\n");
    }

    private void environments() throws IOException {
        section("Inputs and machines", "");
        List<String> inputs = study.results.stream()
                .map(result -> result.setup().input())
                .distinct()
                .sorted()
                .toList();
        out.write("<details><summary>" + inputs.size() + " files</summary><p>" + escape(String.join(", ", inputs))
                + "</p></details>\n<ul>\n");
        for (String machine : study.results.stream()
                .map(Result::environment)
                .distinct()
                .map(facts -> Stream.of("processor", "cores", "os", "java", "permsat")
                        .filter(facts::containsKey)
                        .map(name -> name + " " + facts.get(name))
                        .collect(Collectors.joining(", ")))
                .distinct()
                .toList()) {
            out.write("<li>" + escape(machine) + "</li>\n");
        }
        out.write("</ul>\n");
    }

    private void section(String heading, String note) throws IOException {
        out.write("<h2>" + heading + "</h2>\n<p class=\"note\">" + note + "</p>\n");
    }

    private void table(List<List<String>> rows) throws IOException {
        out.write("<div class=\"scroll\"><table><thead><tr>" + cells("th", rows.get(0)) + "</tr></thead><tbody>\n");
        for (List<String> row : rows.subList(1, rows.size())) {
            out.write("<tr>" + cells("th", row.subList(0, 1)) + cells("td", row.subList(1, row.size())) + "</tr>\n");
        }
        out.write("</tbody></table></div>\n");
    }

    private static String cells(String tag, List<String> texts) {
        return texts.stream()
                .map(text -> "<" + tag + ">" + escape(text) + "</" + tag + ">")
                .collect(Collectors.joining());
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
