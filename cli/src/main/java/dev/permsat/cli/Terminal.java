package dev.permsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The three standard streams, with colour and a progress display. */
final class Terminal {
    /** Prints or saves what a command has so far. */
    @FunctionalInterface
    interface Salvage {
        void run() throws IOException;
    }

    private static final String ERASE_LINE = "\r\u001b[K";
    private static final String ERASE_LINE_ABOVE = "\u001b[A\u001b[K";

    /**
     * The most lines shown above the progress line. More might scroll off the screen, where they could not be erased.
     */
    private static final int MOST_PENDING = 20;

    // How long a program that must end waits for a reader that has stopped reading.
    private static final Duration AFTER_A_LIMIT = Duration.ofMillis(100);
    private static final Duration AFTER_A_SIGNAL = Duration.ofSeconds(1);

    private final InputStream in;
    private final OutputStream out;
    private final PrintWriter err;
    private final boolean colour;
    private final boolean showsProgress;
    private final List<String> pending = new ArrayList<>();
    private int linesShown;
    private volatile Results results;
    private volatile boolean finished;
    private volatile Salvage salvage = () -> {};

    /** The thread that handles a signal. From then on it alone prints results. */
    private volatile @Nullable Thread stopper;

    Terminal(InputStream in, OutputStream out, Writer err, boolean colour, boolean showsProgress) {
        this.in = in;
        this.out = out;
        this.results = new Results(out);
        this.err = new PrintWriter(err, true);
        this.colour = colour;
        this.showsProgress = showsProgress;
    }

    /** Returns streams that are no terminal, and that drop all diagnostics. */
    static Terminal silent(InputStream in, OutputStream out) {
        return new Terminal(in, out, Writer.nullWriter(), false, false);
    }

    /**
     * Returns the streams of this process. Java cannot tell which are terminals, so the start script sets properties
     * that say so.
     */
    static Terminal system() {
        boolean capable = !"dumb".equals(System.getenv("TERM"));
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new OutputStreamWriter(System.err, UTF_8),
                capable
                        && Boolean.getBoolean("permsat.tty.out")
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty(),
                capable && Boolean.getBoolean("permsat.tty.err"));
        Runtime.getRuntime().addShutdownHook(new Thread(terminal::stop));
        return terminal;
    }

    InputStream in() {
        return in;
    }

    /**
     * Erases the progress display and returns standard output. On an interrupted thread it throws instead: work that
     * was abandoned at its time limit has been reported as a timeout, and must not print a result later.
     */
    Writer out() {
        Budget.standard().check();
        progress("");
        Results current = results;
        while (stopper != null && !Thread.currentThread().equals(stopper)) {
            LockSupport.park(); // The JVM is about to halt.
        }
        return current.writer();
    }

    /** Sets what is done if a signal ends the program before the command returns. A later call replaces it. */
    void ifStopped(Salvage action) {
        salvage = action;
    }

    /** Ends the results of a command. One that ends early, as at a limit, does not wait long for the reader. */
    void finish(boolean early) throws IOException {
        salvage = () -> {};
        progress("");
        if (early) {
            results.finishWithin(AFTER_A_LIMIT);
        } else {
            results.finish();
        }
        finished = true;
    }

    /** Writes all that is finished, when a signal ends the program. */
    private void stop() {
        if (finished) {
            return;
        }
        stopper = Thread.currentThread();
        results.finishWithin(AFTER_A_SIGNAL);
        results = new Results(out);
        try {
            salvage.run();
        } catch (IOException | RuntimeException e) {
            Failures.report(e, "", this);
        }
        results.finishWithin(AFTER_A_SIGNAL);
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

    /** On a terminal, shows a line above the progress until the next result or message replaces it. */
    synchronized void showPending(String line) {
        if (showsProgress) {
            pending.add(line);
            pending.subList(0, Math.max(0, pending.size() - MOST_PENDING)).clear();
            progress(" ");
        }
    }

    /** Replaces the line of progress; an empty one removes it, with the pending lines. */
    synchronized void progress(String line) {
        if (linesShown > 0) {
            err.append(ERASE_LINE).append(ERASE_LINE_ABOVE.repeat(linesShown - 1));
        }
        if (line.isEmpty()) {
            pending.clear();
        }
        pending.forEach(err::println);
        err.append(line).flush();
        linesShown = line.isEmpty() ? 0 : pending.size() + 1;
    }
}
