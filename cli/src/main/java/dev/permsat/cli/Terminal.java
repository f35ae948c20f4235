package dev.permsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** The three standard streams. Unlike {@code System.out}, results go through a writer that reports its failures. */
final class Terminal {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final boolean colour;
    private final boolean showsProgress;
    private boolean progressShown;

    Terminal(InputStream in, Writer out, Writer err, boolean colour, boolean showsProgress) {
        this.in = in;
        this.out = out;
        this.err = new PrintWriter(err, true);
        this.colour = colour;
        this.showsProgress = showsProgress;
    }

    /** Java cannot tell which stream is a terminal, so the start script says. */
    static Terminal system() {
        boolean capable = !"dumb".equals(System.getenv("TERM"));
        return new Terminal(
                System.in,
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16),
                new OutputStreamWriter(System.err, UTF_8),
                capable
                        && Boolean.getBoolean("permsat.tty.out")
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty(),
                capable && Boolean.getBoolean("permsat.tty.err"));
    }

    InputStream in() {
        return in;
    }

    /** Work that was left behind at its limit has been reported as a timeout, and must not print a result later. */
    Writer out() {
        Budget.standard().check();
        progress("");
        return out;
    }

    boolean colour() {
        return colour;
    }

    boolean showsProgress() {
        return showsProgress;
    }

    /** Writes a line of results at once. */
    void println(String line) {
        try {
            out().append(line).append('\n').flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a line of diagnostics. */
    void report(String line) {
        progress("");
        err.println(line);
    }

    /** Replaces the line of progress; an empty one removes it. */
    synchronized void progress(String line) {
        if (progressShown || !line.isEmpty()) {
            err.append(ERASE_LINE).append(line).flush();
        }
        progressShown = !line.isEmpty();
    }
}
