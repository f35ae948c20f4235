package dev.permsat.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Passes on only whole lines, so that output that is stopped at any moment does not end inside a number or a model. Even
 * {@link #flush} holds back a line that lacks its end.
 */
final class WholeLines extends OutputStream {
    /**
     * Linux writes up to this many bytes to a pipe at once or not at all ({@code PIPE_BUF}). So the program may end while it
     * waits for a slow reader, and leave no part of a line in the pipe, unless that line is longer.
     */
    private static final int ATOMIC_BYTES = 4096;

    private final OutputStream target;
    private byte[] held = new byte[4 * ATOMIC_BYTES];
    private int size;

    /** How many of the held bytes are whole lines. */
    private int whole;

    private boolean closed;

    WholeLines(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (closed) {
            return;
        }
        if (size + length > held.length) {
            held = Arrays.copyOf(held, Math.max(size + length, size + size / 2));
        }
        System.arraycopy(bytes, offset, held, size, length);
        int end = lastLineEnd(size, size + length);
        whole = end > size ? end : whole;
        size += length;
        if (whole >= ATOMIC_BYTES) {
            flush();
        }
    }

    @Override
    public synchronized void flush() throws IOException {
        int sent = 0;
        try {
            while (sent < whole) {
                int end = lastLineEnd(sent, Math.min(whole, sent + ATOMIC_BYTES));
                while (end == sent || held[end - 1] != '\n') {
                    end++;
                }
                target.write(held, sent, end - sent);
                sent = end;
            }
        } finally {
            // After a failure nothing is sent again: a part of it may have arrived.
            System.arraycopy(held, whole, held, 0, size - whole);
            size -= whole;
            whole = 0;
        }
    }

    /** Passes on the whole lines, and drops whatever is written later. The target stays open. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        flush();
    }

    /** Returns the position after the last line feed in a range of the held bytes, or the range's start if it has none. */
    private int lastLineEnd(int from, int to) {
        int end = to;
        while (end > from && held[end - 1] != '\n') {
            end--;
        }
        return end;
    }
}
