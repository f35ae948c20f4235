package dev.permsat.reconciler;

import dev.permsat.reconciler.RegressionSuite.Entry;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes the results of a regression suite in JUnit's XML format. A message is both an attribute and the element's
 * text, because servers differ in which of the two they show.
 */
final class JUnitReport {
    private final XMLStreamWriter xml;

    private JUnitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(String counter, List<Entry> entries, Writer out) throws IOException {
        try {
            new JUnitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).suite(counter, entries);
            out.write("\n");
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void suite(String counter, List<Entry> entries) throws XMLStreamException {
        xml.writeStartDocument();
        open("testsuite");
        attribute("name", counter);
        attribute("tests", entries.size());
        attribute("failures", count("failure", entries));
        attribute("errors", count("error", entries));
        attribute("skipped", count("skipped", entries));
        time(entries.stream().mapToDouble(Entry::seconds).sum());
        for (Entry entry : entries) {
            testCase(counter, entry);
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void testCase(String counter, Entry entry) throws XMLStreamException {
        open("testcase");
        attribute("classname", counter);
        attribute("name", entry.file());
        time(entry.seconds());
        Optional<String> element = element(entry);
        if (element.isPresent()) {
            open(element.get());
            attribute("message", entry.message());
            xml.writeCharacters(legal(entry.message()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static Optional<String> element(Entry entry) {
        return switch (entry.ending()) {
            case PASSED -> Optional.empty();
            case FAILED -> Optional.of("failure");
            case SKIPPED -> Optional.of("skipped");
            case UNREADABLE -> Optional.of("error");
        };
    }

    private static long count(String element, List<Entry> entries) {
        return entries.stream()
                .filter(entry -> element(entry).equals(Optional.of(element)))
                .count();
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void time(double seconds) throws XMLStreamException {
        attribute("time", String.format(Locale.ROOT, "%.3f", seconds));
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value.toString()));
    }

    /** XML cannot hold control characters. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
