package dev.permsat.experiments.internal.report;

import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.text.Csv;
import dev.permsat.experiments.internal.bench.EncodingFacts;
import dev.permsat.experiments.internal.bench.Result;
import dev.permsat.experiments.internal.bench.Setup;
import dev.permsat.reconciler.Comparison;
import dev.permsat.reconciler.Status;
import dev.permsat.reconciler.internal.RouteName;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a study's tables as rows of plain text with the headings first, and writes CSV and LaTeX. */
public final class Tables {
    private static final String CSV_HEADER = "input,family,size,sha256,route,repeat,status,count,seconds,"
            + "startup_seconds,cpu_seconds,peak_bytes,variables,clauses,nodes,timeout_seconds,note\n";

    private Tables() {}

    /** Writes a line for each run. */
    public static void writeCsv(Study study, Writer out) throws IOException {
        out.write(CSV_HEADER);
        for (Result run : study.results) {
            Setup setup = run.setup();
            out.write(Csv.line(
                    setup.input(),
                    run.family(),
                    run.size(),
                    setup.sha256(),
                    setup.route(),
                    setup.repeat(),
                    run.status(),
                    run.count() == null ? null : Rational.parse(run.count()),
                    run.seconds(),
                    run.startupSeconds(),
                    run.cpuSeconds(),
                    run.peakBytes(),
                    run.measures().get(Measures.VARIABLES),
                    run.measures().get(Measures.CLAUSES),
                    run.measures().get(Measures.NODES),
                    setup.timeoutSeconds(),
                    run.note()));
        }
    }

    /** Writes the routes' scores, and then any disagreements, as LaTeX tabulars that need no package. */
    public static void writeLatex(Study study, Writer out) throws IOException {
        writeTabular(scores(study), out);
        if (!study.disagreements.isEmpty()) {
            out.write("\n");
            List<List<String>> rows = new ArrayList<>(List.of(List.of("disagreement on", "answers")));
            for (Comparison.Labelled found : study.disagreements) {
                int answers = found.comparison().routesByAnswer().size();
                rows.add(List.of(found.label(), Integer.toString(answers)));
            }
            writeTabular(rows, out);
        }
    }

    /**
     * Returns a row for each route with its solved count and PAR-2 score, its timeouts, and any other failures that
     * occur.
     */
    static List<List<String>> scores(Study study) {
        List<Status> failures = Stream.of(Status.values())
                .filter(status -> status == Status.TIMEOUT
                        || (status != Status.OK && study.scores.stream().anyMatch(score -> score.count(status) > 0)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                List.of("route", "inputs", "solved", "PAR-2"), failures.stream().map(Status::toString)));
        for (RouteScore score : study.scores) {
            rows.add(row(
                    List.of(
                            score.route(),
                            Integer.toString(score.medians().size()),
                            Long.toString(score.count(Status.OK)),
                            score.par2Text()),
                    failures.stream().map(status -> Long.toString(score.count(status)))));
        }
        return rows;
    }

    /**
     * Returns a row for each counter and a column for each encoding. A cell holds the solved count and the PAR-2 score.
     */
    static List<List<String>> byEncoding(Study study) {
        Map<String, Map<String, String>> byCounter = new LinkedHashMap<>();
        Set<String> encodings = new LinkedHashSet<>();
        for (RouteScore score : study.scores) {
            RouteName name = RouteName.parse(score.route());
            name.encoding().ifPresent(encoding -> {
                encodings.add(encoding);
                byCounter
                        .computeIfAbsent(name.method() + name.options(), counter -> new HashMap<>())
                        .put(encoding, score.count(Status.OK) + " (" + score.par2Text() + ")");
            });
        }
        List<List<String>> rows = new ArrayList<>(List.of(row(List.of("counter"), encodings.stream())));
        byCounter.forEach((counter, cells) ->
                rows.add(row(List.of(counter), encodings.stream().map(encoding -> cells.getOrDefault(encoding, "")))));
        return rows;
    }

    /** Returns the size and the properties of each encoding that a route names. */
    static List<List<String>> properties(Study study) {
        return Stream.concat(
                        Stream.of(EncodingFacts.HEADINGS),
                        study.scores.stream()
                                .flatMap(score -> RouteName.parse(score.route()).encodings().stream())
                                .distinct()
                                .flatMap(name -> EncodingFacts.rows(name, study.results).stream()))
                .toList();
    }

    private static List<String> row(List<String> first, Stream<String> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }

    private static void writeTabular(List<List<String>> rows, Writer out) throws IOException {
        out.write("\\begin{tabular}{l" + "r".repeat(rows.get(0).size() - 1) + "}\n\\hline\n");
        for (int k = 0; k < rows.size(); k++) {
            out.write(rows.get(k).stream()
                    .map(Tables::latex)
                    .collect(Collectors.joining(
                            " & ", "", k == 0 || k == rows.size() - 1 ? " \\\\\n\\hline\n" : " \\\\\n")));
        }
        out.write("\\end{tabular}\n");
    }

    private static String latex(String text) {
        return text.chars().mapToObj(c -> latex((char) c)).collect(Collectors.joining());
    }

    /**
     * Escapes a character. A bracket or a star is in braces because it would otherwise modify a preceding line break.
     */
    private static String latex(char c) {
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            case '[', '*' -> "{" + c + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> Character.isISOControl(c) ? " " : String.valueOf(c);
        };
    }
}
