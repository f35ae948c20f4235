package dev.permsat.core.internal.format;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Parts;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a bipartite graph, an edge to a line: a row's name, a column's name, and perhaps a weight. */
final class EdgeListReader {
    /** The first two cells of a heading, with a blank between. */
    static final Pattern HEADING =
            Pattern.compile("(?i)(source|src) (target|dst|dest|destination)|from to|left right|row col(umn)?");

    /** What NetworkX writes after the two names. */
    private static final Pattern ATTRIBUTES =
            Pattern.compile("\\{(?:['\"]weight['\"]: (?:np\\.\\w++\\()?([^,()}]++)\\)?)?}\\s*+");

    private EdgeListReader() {}

    /** The two sides have separate names, each numbered in the order of first mention. */
    static ComplexMatrix read(Lines lines) {
        List<Line> data = Cells.dataLines(lines).stream()
                .map(EdgeListReader::withoutAttributes)
                .toList();
        if (data.isEmpty()) {
            throw lines.errorAtEnd("the file holds no edges");
        }
        Cells cells = Cells.of(data);
        List<String> first = cells.split(data.get(0));
        boolean headed = first.size() >= 2
                && (HEADING.matcher(first.get(0) + " " + first.get(1)).matches()
                        || (first.size() == 3 && first.get(2).matches("(?i)weight|value")));

        Map<String, Integer> rows = new HashMap<>();
        Map<String, Integer> columns = new HashMap<>();
        Map<List<Integer>, Line> edges = new LinkedHashMap<>();
        for (Line line : data.subList(headed ? 1 : 0, data.size())) {
            List<String> edge = cells.split(line);
            if (edge.size() < 2
                    || edge.size() > 3
                    || edge.get(0).isEmpty()
                    || edge.get(1).isEmpty()) {
                throw line.error("an edge is two names and perhaps a weight");
            }
            Line earlier = edges.put(
                    List.of(
                            rows.computeIfAbsent(edge.get(0), name -> rows.size()),
                            columns.computeIfAbsent(edge.get(1), name -> columns.size())),
                    line);
            if (earlier != null) {
                throw line.error("this edge was already given on line " + earlier.number());
            }
        }
        CellValues values = new CellValues(cells.usesSemicolons());
        Parts matrix = new Parts(rows.size(), columns.size());
        edges.forEach((ends, line) -> matrix.set(
                ends.get(0),
                ends.get(1),
                cells.split(line).stream()
                        .skip(2)
                        .findFirst()
                        .map(weight -> values.read(weight, line, 3))
                        .orElse(Complex.of(Rational.ONE))));
        return matrix.build();
    }

    /** Leaves the weight, if there is one, as a third cell. */
    private static Line withoutAttributes(Line line) {
        int brace = line.text().indexOf('{');
        if (brace < 2
                || !line.text().strip().endsWith("}")
                || " ,;\t".indexOf(line.text().charAt(brace - 1)) < 0) {
            return line;
        }
        Matcher attributes = ATTRIBUTES.matcher(line.text().substring(brace));
        if (!attributes.matches()) {
            throw line.error(
                    "an edge may have no attribute but 'weight'; NetworkX leaves the others out with data=['weight']");
        }
        return new Line(
                line.file(),
                line.number(),
                attributes.group(1) == null
                        ? line.text().substring(0, brace - 1)
                        : line.text().substring(0, brace) + attributes.group(1));
    }
}
