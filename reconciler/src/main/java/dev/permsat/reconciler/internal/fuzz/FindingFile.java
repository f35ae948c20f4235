package dev.permsat.reconciler.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Input;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.process.ShellWords;
import dev.permsat.core.internal.text.Lines;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The file of a finding: DIMACS, under comments that describe the fault and give the command that replays it. No
 * comment starts with a word that a counter would take for a directive. Any other DIMACS file reads as one without such
 * comments.
 *
 * @param listing the formula as it is written, without those comments
 * @param flags the flags with which the fault was found, if the counter offers choices
 * @param claim the true count, if the file states it
 */
public record FindingFile(Listing listing, List<String> flags, Optional<Complex> claim) {
    private static final String OPENING = "permsat finding ";
    private static final int VERSION = 1;
    private static final String FLAGS = "flags: ";
    private static final Pattern HEAD = Pattern.compile(
            "c " + OPENING + "\\d+\\R(?:c (?:counter|fault|needs|flags|expected|actual|replay): .*+\\R)*+");

    /** Estimates of the memory that a listing takes, with its text and its problem. */
    private static final long BYTES_PER_CHARACTER = 4;

    private static final long BYTES_PER_LITERAL = 32;
    private static final long BYTES_PER_ITEM = 96;

    private static final int CHUNK = 1 << 16;

    /**
     * Reads a file, which may be compressed.
     *
     * @param copies the number of listings of its size that must fit in the budget's memory
     */
    static FindingFile read(Input input, int copies, Budget budget) {
        Source given = Source.of(input);
        byte[] bytes = given.bytes();
        Source source = new Source(given.name(), () -> new ByteArrayInputStream(bytes), given.options());
        String text = source.read(lines -> unpacked(lines, budget));
        DimacsFile file = source.dimacs();
        long items = Math.max(
                file.cnf().clauses(),
                text.lines().filter(line -> !line.isBlank()).count());
        budget.requireMemory(copies
                * (BYTES_PER_CHARACTER * text.length()
                        + BYTES_PER_LITERAL * file.cnf().literals()
                        + BYTES_PER_ITEM * items));
        Matcher head = HEAD.matcher(text);
        int body = head.lookingAt() ? head.end() : 0;
        List<String> flags = text.substring(0, body)
                .lines()
                .filter(line -> line.startsWith("c " + FLAGS))
                .flatMap(line -> ShellWords.split(line.substring(FLAGS.length() + 2)).stream())
                .toList();
        return new FindingFile(ListingReader.read(text.substring(body), file.cnf(), budget), flags, file.claim());
    }

    /** Returns the whole text of an input, with its line ends as they are. */
    private static String unpacked(Lines lines, Budget budget) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte[] chunk; (chunk = lines.bytes(CHUNK)).length > 0; ) {
            budget.check();
            budget.requireMemory(BYTES_PER_CHARACTER * text.size());
            text.writeBytes(chunk);
        }
        return text.toString(UTF_8);
    }

    public static void write(Fault fault, String counter, List<String> replay, Writer out) throws IOException {
        DimacsWriter dimacs = new DimacsWriter(out);
        dimacs.comment(OPENING + VERSION);
        dimacs.comment("counter: " + counter);
        dimacs.comment("fault: " + fault.kind());
        dimacs.comment("needs: "
                + (fault.needs().isEmpty()
                        ? fault.triaged() ? "no particular feature" : "not known"
                        : fault.needs().stream().map(Feature::toString).collect(Collectors.joining(", "))));
        if (!fault.test().flags().isEmpty()) {
            dimacs.comment(FLAGS + ShellWords.join(fault.test().flags()));
        }
        dimacs.comment("expected: " + fault.expected());
        dimacs.comment("actual: " + fault.actual());
        dimacs.comment("replay: " + ShellWords.join(replay));
        dimacs.claim(fault.expected());
        out.write(fault.test().listing().text());
    }

    /**
     * Returns the test cases that this file stands for. It is one if the counter still offers the recorded flags.
     * Otherwise the defaults come first, and then each other alternative by itself.
     */
    List<TestCase> cases(List<List<String>> choices) {
        if (flags.size() == choices.size()
                && IntStream.range(0, flags.size()).allMatch(k -> choices.get(k).contains(flags.get(k)))) {
            return List.of(new TestCase(listing, flags));
        }
        List<String> defaults =
                choices.stream().map(alternatives -> alternatives.get(0)).toList();
        return Stream.concat(
                        Stream.of(defaults),
                        IntStream.range(0, choices.size())
                                .boxed()
                                .flatMap(k -> choices.get(k).stream().skip(1).map(flag -> {
                                    List<String> changed = new ArrayList<>(defaults);
                                    changed.set(k, flag);
                                    return changed;
                                })))
                .map(each -> new TestCase(listing, each))
                .toList();
    }
}
