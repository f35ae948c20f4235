package dev.permsat.cli;

import dev.permsat.core.internal.base.Messages;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Shows on the terminal how much of a long computation is done, and estimates the time left from its pace so far. */
final class Progress implements DoubleConsumer {
    private static final double QUIET_SECONDS = 1;
    private static final double REDRAW_SECONDS = 0.25;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private double nextDraw = QUIET_SECONDS;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(double fraction) {
        double elapsed = (System.nanoTime() - start) / 1e9;
        if (elapsed >= nextDraw && fraction > 0) {
            nextDraw = elapsed + REDRAW_SECONDS;
            terminal.progress(String.format(
                    Locale.ROOT,
                    "%.1f%% done, about %s left",
                    100 * fraction,
                    Messages.duration(elapsed * (1 - fraction) / fraction)));
        }
    }
}
