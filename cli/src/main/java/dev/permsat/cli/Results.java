package dev.permsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.Backstop;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;

/**
 * Standard output, for text in lines. However a command ends, it gets every line that was finished, and no part of another.
 * Its writer throws on failure, which {@code System.out} would not do.
 */
final class Results {
    private final WholeLines lines;
    private final Writer writer;

    Results(OutputStream target) {
        lines = new WholeLines(target);
        writer = new BufferedWriter(new OutputStreamWriter(lines, UTF_8));
    }

    Writer writer() {
        return writer;
    }

    /** Writes the finished lines. A thread that is still printing gets no more through. */
    void finish() throws IOException {
        writer.flush();
        lines.close();
    }

    /** Finishes for a program that must end now, and so gives up on a reader that has stopped reading. */
    void finishWithin(Duration patience) {
        try {
            Backstop.within(Budget.standard().withTimeout(patience), budget -> {
                try {
                    finish();
                    return true;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (LimitException | UncheckedIOException lost) {
            // The exit code already says that the output is incomplete.
        }
    }
}
