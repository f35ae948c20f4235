package dev.permsat.reconciler;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.Input;
import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.Parallel;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.reconciler.internal.fuzz.FindingFile;
import dev.permsat.reconciler.internal.fuzz.TestOracle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Tests a counter on a folder of formulas that state their counts in a {@code c permsat count} line, as findings and
 * benchmark sets do. Get a suite from {@link Trial#suite()}.
 */
public final class RegressionSuite {
    /** How the test of one file ended. */
    public enum Ending {
        /** The counter was right. */
        PASSED,
        /** The counter has a fault. */
        FAILED,
        /** The file states no count, or the counter declined it or met a limit. */
        SKIPPED,
        /** The file is malformed. */
        UNREADABLE
    }

    /**
     * The test of one file.
     *
     * @param file the file
     * @param ending how the test ended
     * @param message the fault, or why the file was not tested; empty if it passed
     * @param seconds the wall-clock time
     */
    public record Entry(Path file, Ending ending, String message, double seconds) {}

    private static final Pattern FORMULA = Pattern.compile("(?i).*\\.(p?w?cnf|dimacs)(\\.(gz|xz|bz2|lzma))?");

    private final String counter;
    private final TestOracle oracle;

    RegressionSuite(String counter, TestOracle oracle) {
        this.counter = counter;
        this.oracle = oracle;
    }

    /**
     * Tests each file in a folder and its subfolders that is named like a formula, and returns the results by name.
     *
     * @param folder the folder, or a single file
     * @param opener opens a file with the options for reading it
     * @param budget the threads and the time for the whole suite
     * @throws InputException if there is no such file
     */
    public List<Entry> run(Path folder, Function<Path, Input> opener, Budget budget) {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            files = all.filter(file -> Files.isRegularFile(file)
                            && (file.equals(folder)
                                    || FORMULA.matcher(file.toString()).matches()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder.toString(), Messages.cause(e));
        } catch (UncheckedIOException e) {
            throw new InputException(folder.toString(), Messages.cause(requireNonNull(e.getCause())));
        }
        if (files.isEmpty()) {
            throw new InputException(folder.toString(), "holds no file that ends in .cnf or .dimacs");
        }
        Entry[] entries = new Entry[files.size()];
        AtomicInteger done = new AtomicInteger();
        int workers = Math.min(entries.length, budget.threads());
        Budget share = budget.withMemory(Math.max(1, budget.memory() / workers));
        Parallel.forEach(entries.length, workers, index -> {
            entries[index] = test(files.get(index), opener, share);
            budget.report((double) done.incrementAndGet() / entries.length);
        });
        return List.of(entries);
    }

    private Entry test(Path file, Function<Path, Input> opener, Budget budget) {
        long start = System.nanoTime();
        BiFunction<Ending, @Nullable String, Entry> ended = (ending, message) ->
                new Entry(file, ending, String.valueOf(message), (System.nanoTime() - start) / 1e9);
        try {
            budget.check();
            FindingFile read = oracle.read(opener.apply(file), 1, budget);
            Complex truth = read.claim()
                    .orElseThrow(
                            () -> new LimitException(LimitException.Kind.REFUSED, "it has no 'c permsat count' line"));
            return oracle.examine(read, truth, budget)
                    .map(fault -> ended.apply(Ending.FAILED, fault.toString()))
                    .orElseGet(() -> ended.apply(Ending.PASSED, ""));
        } catch (LimitException limit) {
            return ended.apply(Ending.SKIPPED, limit.getMessage());
        } catch (InputException malformed) {
            return ended.apply(Ending.UNREADABLE, malformed.getMessage());
        }
    }

    /**
     * Writes the results in JUnit's XML format, which continuous integration servers read. The writer must use UTF-8.
     */
    public void writeJUnit(List<Entry> entries, Writer out) throws IOException {
        Map<Ending, Long> totals =
                entries.stream().collect(Collectors.groupingBy(Entry::ending, Collectors.counting()));
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument();
            open(
                    xml,
                    "testsuite",
                    "name",
                    counter,
                    "tests",
                    entries.size(),
                    "failures",
                    totals.getOrDefault(Ending.FAILED, 0L),
                    "errors",
                    totals.getOrDefault(Ending.UNREADABLE, 0L),
                    "skipped",
                    totals.getOrDefault(Ending.SKIPPED, 0L));
            for (Entry entry : entries) {
                open(
                        xml,
                        "testcase",
                        "classname",
                        counter,
                        "name",
                        entry.file,
                        "time",
                        String.format(Locale.ROOT, "%.3f", entry.seconds));
                if (entry.ending != Ending.PASSED) {
                    open(
                            xml,
                            entry.ending == Ending.FAILED
                                    ? "failure"
                                    : entry.ending == Ending.SKIPPED ? "skipped" : "error",
                            "message",
                            entry.message);
                    xml.writeEndElement();
                }
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.flush();
            out.write("\n");
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Starts an element with attributes, given as names and values in turn. XML cannot hold control characters. */
    private static void open(XMLStreamWriter xml, String element, Object... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int k = 0; k < attributes.length; k += 2) {
            xml.writeAttribute(
                    attributes[k].toString(),
                    attributes[k + 1].toString().replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "));
        }
    }
}
