package dev.permsat.core.internal.format;

import dev.permsat.core.internal.text.Line;
import dev.permsat.core.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The lines of a DIMACS file above its header. Besides comments, they may be WAPS's weights, or the log
 * of a program that printed the formula on its standard output.
 *
 * @param annotations the lines above the header that may change what is counted
 * @param logLines the number of other lines above the header that are not comments
 * @param end the {@code p} line, or the first line of data if that comes first; it is not consumed
 */
record DimacsPreamble(List<Line> annotations, int logLines, Line end) {
    private static final Pattern ANNOTATION = Pattern.compile("\\s*+(?:w|vp)\\s++[-+]?\\d.*");

    /**
     * A line of numbers, perhaps after one letter. It may be a clause, a constraint or a matrix row, but not a log
     * line.
     */
    private static final Pattern DATA = Pattern.compile("\\s*+[a-z]?\\s*+[-+]?\\d[-+.,;<=>\\deE\\s]*+");

    /**
     * How many characters to search for a header. Without a limit, a whole table with row labels would be taken for a
     * log.
     */
    private static final int LONGEST_LOG = 1 << 20;

    /** Returns whether a header comes before any data. It consumes nothing. */
    static boolean leadsToHeader(Lines lines) {
        long[] log = {0};
        Line end = lines.peekPast(line -> {
            log[0] +=
                    ANNOTATION.matcher(line.text()).matches() ? 0 : line.text().length();
            return log[0] < LONGEST_LOG && !ends(line);
        });
        return end != null && DimacsHeader.isOfFormula(end);
    }

    static DimacsPreamble read(Lines lines) {
        List<Line> annotations = new ArrayList<>();
        int logLines = 0;
        for (Line line; (line = lines.peek(0)) != null; lines.next()) {
            if (ends(line)) {
                return new DimacsPreamble(annotations, logLines, line);
            }
            if (line.initial() == 'c'
                    ? DimacsAnnotations.mayMatter(line)
                    : ANNOTATION.matcher(line.text()).matches()) {
                annotations.add(line);
            } else if (line.initial() != 'c') {
                logLines++;
            }
        }
        throw lines.errorAtEnd("the file ends before the 'p cnf' line");
    }

    /** Returns whether a line ends the preamble, by being a header or data. */
    private static boolean ends(Line line) {
        return line.initial() != 'c'
                && (DimacsHeader.isOfFormula(line)
                        || (DATA.matcher(line.text()).matches()
                                && !ANNOTATION.matcher(line.text()).matches()));
    }
}
