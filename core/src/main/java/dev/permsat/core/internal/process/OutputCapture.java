package dev.permsat.core.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A thread that reads one output stream of a program, so that the program never blocks on a full pipe. It keeps only
 * the start and the end of a long output.
 */
final class OutputCapture extends Thread {
    /** The size of the start that is usually kept, and of each of the two parts of the end. */
    static final int USUAL = 2 << 20;

    private final int kept;

    private final InputStream source;
    /** The start of the output. The rest goes to {@code newer}, which replaces {@code older} whenever it is full. */
    private final ByteArrayOutputStream head = new ByteArrayOutputStream();

    private ByteArrayOutputStream older = new ByteArrayOutputStream();
    private ByteArrayOutputStream newer = new ByteArrayOutputStream();
    private boolean cut;

    private OutputCapture(InputStream source, int kept) {
        super("permsat-drain");
        this.source = source;
        this.kept = kept;
    }

    static OutputCapture of(InputStream source, int kept) {
        OutputCapture drain = new OutputCapture(source, kept);
        drain.setDaemon(true);
        drain.start();
        return drain;
    }

    @Override
    public void run() {
        byte[] buffer = new byte[1 << 16];
        try (source) {
            for (int count; (count = source.read(buffer)) >= 0; ) {
                keep(buffer, count);
            }
        } catch (IOException closed) {
            // The process is gone; what was read is all there is.
        }
    }

    /**
     * Returns the output so far. If its middle was dropped, the partial lines on both sides of the gap are dropped too,
     * because part of a number would read as a different number.
     */
    synchronized String text() {
        String start = head.toString(UTF_8);
        String end = older.toString(UTF_8) + newer.toString(UTF_8);
        return cut
                ? start.substring(0, start.lastIndexOf('\n') + 1) + "[output left out]\n"
                        + end.substring((end + "\n").indexOf('\n'))
                : start + end;
    }

    synchronized boolean isCut() {
        return cut;
    }

    private synchronized void keep(byte[] buffer, int count) {
        if (newer.size() >= kept) {
            ByteArrayOutputStream oldest = older;
            cut |= oldest.size() > 0;
            oldest.reset();
            older = newer;
            newer = oldest;
        }
        (head.size() < kept ? head : newer).write(buffer, 0, count);
    }
}
