package dev.permsat.counters.internal.output;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Magnitudes;
import dev.permsat.counters.internal.WeightRange;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the count in the output of a model counter. Output without a count is an error, and is never read as zero. */
public final class OutputParser {
    /** The competition's result line: exactness, precision, notation and value. */
    private static final Pattern RESULT = Pattern.compile("c s (exact|approx|heuristic) (\\S+) (\\S+) (.+)");

    /** The line of the 2020 competition and of D4, or one of ExactMC's. */
    private static final Pattern SOLUTION =
            Pattern.compile("(?:s (?:p?w?mc )?|Number of models: |Weighted model count: )([-+.\\d]\\S*)");

    private static final Pattern GUARANTEE = Pattern.compile("c s pac guarantees epsilon: (\\S+) delta: (\\S+)");

    /** The only sign that ApproxMC's {@code s mc} line is not exact. */
    private static final String APPROXMC = "[appmc] Number of solutions is";

    private final List<String> lines;
    private final Cnf cnf;
    private final CountLine counts;

    /** Prepares to read what a program printed for a problem. */
    public OutputParser(String output, Cnf cnf) {
        this.lines = lines(output);
        this.cnf = cnf;
        this.counts = new CountLine(WeightRange.of(cnf));
    }

    /** Returns the non-empty lines of an output, without terminal colour codes and with white space normalised. */
    public static List<String> lines(String output) {
        return output.replaceAll("\u001b\\[[\\d;]*m", "")
                .replaceAll("[ \t]+", " ")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns whether the program names the type of the problem correctly, and so claims to handle that type. */
    public boolean claimsType() {
        return matches(SideLines.TYPE)
                .anyMatch(line -> line.group(1).replace("wp", "pw").endsWith(DimacsWriter.problemType(cnf)));
    }

    /** Throws a {@link LimitException} if the program says {@code s UNKNOWN} and gives no count. */
    public void requireAttempt() {
        if (lines.contains("s UNKNOWN")
                && Stream.concat(matches(RESULT), matches(SOLUTION)).findAny().isEmpty()) {
            throw new LimitException(LimitException.Kind.REFUSED, "it gave up, with 's UNKNOWN'");
        }
    }

    /**
     * Returns the count. If several are printed, the most precise is returned, and the others must be consistent with
     * it.
     *
     * @param assumed the guarantee of an approximate count for which the output states none
     * @throws LimitException if the program gave up
     */
    public Answer answer(Accuracy.Approximate assumed) {
        requireAttempt();
        List<Answer> answers = Stream.concat(
                        matches(RESULT)
                                .map(line ->
                                        counts.stated(Precision.named(line.group(2)), line.group(3), line.group(4))),
                        matches(SOLUTION).map(line -> counts.unstated(line.group(1))))
                .toList();
        Answer sharpest = answers.stream()
                .min(Comparator.comparing((Answer each) -> !each.isExact()).thenComparing(OutputParser::errorOf))
                .orElseGet(this::bareCount);
        if (!answers.stream().allMatch(answer -> answer.allows(sharpest.value()))) {
            throw new ProgramException("printed counts that contradict each other");
        }
        boolean refuted = lines.contains("s UNSATISFIABLE")
                && sharpest.value().equals(Complex.ZERO)
                && sharpest.accuracy().tolerance().equals(Optional.of(Rational.ZERO));
        Answer answer = refuted
                ? Answer.exact(Complex.ZERO)
                : guarantee(assumed).map(claim -> approximate(sharpest, claim)).orElse(sharpest);
        SideLines side = new SideLines(cnf, counts.range(), answer);
        return new Answer(
                answer.value(),
                answer.accuracy(),
                Optional.empty(),
                lines.stream()
                        .flatMap(line -> side.check(line).stream())
                        .distinct()
                        .toList());
    }

    /** Reads an output without a result line: it says that there is no model, or its last line is a number. */
    private Answer bareCount() {
        if (lines.contains("s UNSATISFIABLE")) {
            return Answer.exact(Rational.ZERO);
        }
        return lines.stream()
                .filter(line -> !line.equals("c") && !line.startsWith("c "))
                .reduce((earlier, later) -> later)
                .filter(last -> last.matches("[-+.\\d]\\S*"))
                .map(counts::unstated)
                .orElseThrow(() -> new ProgramException("printed no count"));
    }

    /** Returns the guarantee of the count if it is approximate or heuristic. A result line overrules any other sign. */
    private Optional<Accuracy.Approximate> guarantee(Accuracy.Approximate assumed) {
        Optional<Accuracy.Approximate> stated = matches(GUARANTEE)
                .filter(line -> Numeral.isDecimal(line.group(1)) && Numeral.isDecimal(line.group(2)))
                .map(line -> Accuracy.Approximate.pac(
                        Magnitudes.abs(Rational.parse(line.group(1))), Double.parseDouble(line.group(2))))
                .findFirst();
        List<String> labels = matches(RESULT).map(line -> line.group(1)).toList();
        boolean approximate = labels.isEmpty()
                ? stated.filter(claim -> claim.epsilon().signum() > 0).isPresent()
                        || lines.stream().anyMatch(line -> line.contains(APPROXMC))
                : !labels.contains("exact");
        return approximate
                ? Optional.of(labels.contains("heuristic") ? Accuracy.Approximate.HEURISTIC : stated.orElse(assumed))
                : Optional.empty();
    }

    /** Without weights, an estimate may have been rounded to the nearest integer. */
    private Answer approximate(Answer printed, Accuracy.Approximate claim) {
        return new Answer(
                printed.value(),
                claim.withError(printed.isExact() && !cnf.isWeighted() ? Rational.parse("1/2") : errorOf(printed)));
    }

    private static Rational errorOf(Answer answer) {
        return answer.accuracy() instanceof Accuracy.Rounded rounded ? rounded.error() : Rational.ZERO;
    }

    private Stream<Matcher> matches(Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::matches);
    }
}
