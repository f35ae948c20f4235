package dev.permsat.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.process.Scratch;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A queue of lines in a temporary file, for look-ahead that is too long for memory. Detecting a format has to look past
 * any number of opening comments. They must be kept, because a pipe cannot be read twice, and what looks like a comment
 * may turn out to be a weight or a labelled row.
 */
final class DiskLineQueue implements AutoCloseable {
    private final String name;
    private final Scratch scratch;
    private final Path file;
    private final DataOutputStream tail;
    private final DataInputStream head;
    private long added;
    private long removed;

    /** Makes an empty queue for the lines of the input with this name. */
    DiskLineQueue(String name) {
        this.name = name;
        try {
            scratch = new Scratch();
            file = scratch.folder().resolve("lines");
            tail = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
            head = open();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    boolean isEmpty() {
        return removed == added;
    }

    void add(Line line) {
        byte[] text = line.text().getBytes(UTF_8);
        try {
            tail.writeInt(line.number());
            tail.writeInt(text.length);
            tail.write(text);
            added++;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    Line remove() {
        try {
            tail.flush();
            removed++;
            return read(head);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the first line of the queue that {@code skip} does not match, or null. No line is removed. */
    @Nullable
    Line peekPast(Predicate<Line> skip) {
        try (DataInputStream in = open()) {
            tail.flush();
            for (long at = 0; at < added; at++) {
                Line line = read(in);
                if (at >= removed && !skip.test(line)) {
                    return line;
                }
            }
            return null;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private DataInputStream open() throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    private Line read(DataInputStream in) throws IOException {
        int number = in.readInt();
        byte[] text = new byte[in.readInt()];
        in.readFully(text);
        return new Line(name, number, new String(text, UTF_8));
    }

    private InputException failure(IOException cause) {
        return new InputException(
                name, "its opening comments need a temporary file, under TMPDIR: " + Messages.cause(cause));
    }

    @Override
    public void close() {
        try (scratch;
                head) {
            tail.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
