package dev.permsat.core.internal.format;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a bipartite graph, an edge to a line: a row's name, a column's name, and perhaps a weight. */
final class EdgeListReader {
    private static final Pattern HEADING = Pattern.compile("(?i)source target|from to|left right|row col(umn)?");

    private EdgeListReader() {}

    /** The two sides have separate names, each numbered in the order of first mention. */
    static Matrix read(Lines lines) {
        List<Line> data = Cells.dataLines(lines);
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
        Matrix.Builder matrix = Matrix.builder(rows.size(), columns.size());
        edges.forEach((ends, line) -> matrix.set(
                ends.get(0),
                ends.get(1),
                cells.split(line).stream()
                        .skip(2)
                        .findFirst()
                        .map(weight -> values.read(weight, line, 3))
                        .orElse(Rational.ONE)));
        return matrix.build();
    }
}
