package dev.permsat.reconciler.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.DimacsFile;
import dev.permsat.core.Input;
import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.format.Source;
import dev.permsat.core.internal.process.ShellWords;
import dev.permsat.core.internal.text.Lines;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * @param relation the relation by which the counter is to be judged, if the file names one
 * @param tries how often the counter is to be run, which is more than once for a fault that comes and goes
 */
public record FindingFile(
        Listing listing, List<String> flags, Optional<Complex> claim, Optional<Relation> relation, int tries) {
    private static final String OPENING = "permsat finding ";

    /** Version 2 adds the lines {@code relation} and {@code reproduces}, and may lack a count. */
    private static final int VERSION = 2;

    private static final String FLAGS = "flags: ";
    private static final String RELATION = "relation: ";
    private static final String REPRODUCES = "reproduces: ";
    private static final Pattern HEAD = Pattern.compile("c " + OPENING + "(\\d++)\\h*+\\R"
            + "(?:c (?:counter|fault|needs|flags|relation|expected|actual|reproduces|replay): .*+\\R)*+");
    private static final Pattern RATE = Pattern.compile("(\\d{1,4}) of (\\d{1,4}) runs");

    /** An intermittent fault is tried until it should have shown so many times, which allows for a rate that is off. */
    private static final double SHOWINGS = 10;

    /** Estimates of the memory that a listing takes, with its text and its problem. */
    private static final long BYTES_PER_CHARACTER = 4;

    private static final long BYTES_PER_LITERAL = 32;
    private static final long BYTES_PER_ITEM = 96;

    private static final int CHUNK = 1 << 16;

    FindingFile(Listing listing, List<String> flags, Optional<Complex> claim) {
        this(listing, flags, claim, Optional.empty(), 1);
    }

    /** Returns this file, to be tried so many times. */
    public FindingFile tried(int times) {
        return new FindingFile(listing, flags, claim, relation, times);
    }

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
        Matcher opening = HEAD.matcher(text);
        String head = opening.lookingAt() ? opening.group() : "";
        if (!head.isEmpty() && !opening.group(1).matches("[1-" + VERSION + "]")) {
            throw new InputException(
                    given.name(),
                    "this is version " + opening.group(1) + " of a finding, and this permsat reads versions 1 to "
                            + VERSION);
        }
        DimacsFile file = source.dimacs();
        long items = Math.max(
                file.cnf().clauses(),
                text.lines().filter(line -> !line.isBlank()).count());
        budget.requireMemory(copies
                * (BYTES_PER_CHARACTER * text.length()
                        + BYTES_PER_LITERAL * file.cnf().literals()
                        + BYTES_PER_ITEM * items));
        return new FindingFile(
                ListingReader.read(text.substring(head.length()), file.cnf(), budget),
                field(head, FLAGS).map(ShellWords::split).orElse(List.of()),
                file.claim(),
                field(head, RELATION)
                        .map(words -> Relation.parse(words)
                                .orElseThrow(() -> new InputException(
                                        given.name(), "no relation is named " + Messages.quote(words)))),
                field(head, REPRODUCES)
                        .map(RATE::matcher)
                        .filter(Matcher::matches)
                        .map(rate -> new Rate(
                                        Integer.parseInt(rate.group(1)), Integer.parseInt(rate.group(2)), Duration.ZERO)
                                .runsFor(SHOWINGS))
                        .orElse(1));
    }

    private static Optional<String> field(String head, String label) {
        return head.lines()
                .filter(line -> line.startsWith("c " + label))
                .map(line -> line.substring(label.length() + 2).strip())
                .findFirst();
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
        dimacs.comment("fault: " + fault.symptom());
        dimacs.comment("needs: "
                + (fault.causes().isEmpty()
                        ? fault.triaged() && !fault.rate().isIntermittent() ? "no particular feature" : "not known"
                        : String.join(", ", fault.needs())));
        if (!fault.test().flags().isEmpty()) {
            dimacs.comment(FLAGS + ShellWords.join(fault.test().flags()));
        }
        if (fault.test().relation().isPresent()) {
            dimacs.comment(RELATION + fault.test().relation().get());
        }
        dimacs.comment("expected: " + fault.truth().map(Complex::toString).orElse("not known"));
        dimacs.comment("actual: " + fault.actual());
        if (fault.rate().runs() > 0) {
            dimacs.comment(REPRODUCES + fault.rate());
        }
        dimacs.comment("replay: " + ShellWords.join(replay));
        if (fault.truth().isPresent()) {
            dimacs.claim(fault.truth().get());
        }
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
