package dev.permsat.core.internal.process;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.base.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * The outcome of running an external program. {@link #of} starts the program without a shell, polls its time and memory
 * against a budget, and finally kills every process that it started.
 *
 * @param exitCode the exit status, which is 128 plus the signal's number after a signal, or -1 if the process survived
 * @param out its standard output, without the middle if it is very long
 * @param err its standard error, likewise
 * @param peakBytes the most resident memory that it and its descendants were seen to hold together
 * @param stopped the limit for which it was killed, if it was
 */
public record Execution(int exitCode, String out, String err, long peakBytes, Optional<LimitException> stopped) {
    private static final long LONGEST_PAUSE_MILLIS = 50;
    private static final long DRAIN_MILLIS = 2000;
    private static final int LAST_SIGNAL = 64;

    /**
     * The exit statuses after SIGHUP, SIGINT and SIGTERM. A terminal or a batch system sends these to a whole group of
     * processes, and the program may die of one some time before this JVM has noticed its own.
     */
    private static final Set<Integer> TOLD_TO_STOP = Set.of(129, 130, 143);

    private static final long SIGNAL_DELAY_MILLIS = 300;

    /** A whole output is held in three parts, each of which is copied several times before it has been parsed. */
    private static final int MEMORY_PER_PART = 32;

    private static final int LONGEST_PART = 1 << 28;

    /** Runs a command in a folder, which is also its {@code TMPDIR}, with a file or nothing on standard input. */
    public static Execution of(List<String> command, Path folder, Optional<Path> input, Budget budget)
            throws IOException {
        return of(command, folder, folder, input, budget);
    }

    /** Runs a command in one folder, with another for its temporary files. */
    public static Execution of(List<String> command, Path folder, Path temporary, Optional<Path> input, Budget budget)
            throws IOException {
        return run(command, folder, temporary, input, false, budget);
    }

    /** Runs a command whose whole standard output is needed. If that does not fit in memory, the program is stopped. */
    public static Execution unabridged(List<String> command, Path folder, Optional<Path> input, Budget budget)
            throws IOException {
        return run(command, folder, folder, input, true, budget);
    }

    private static Execution run(
            List<String> command, Path folder, Path temporary, Optional<Path> input, boolean whole, Budget budget)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("TMPDIR", temporary.toString());
        input.ifPresent(file -> builder.redirectInput(file.toFile()));
        ProcessTree tree = Cleanup.register(() -> new ProcessTree(builder));
        OutputCapture out;
        OutputCapture err;
        long peak = 0;
        LimitException stopped = null;
        try {
            out = OutputCapture.of(
                    tree.root.getInputStream(),
                    whole
                            ? (int) Math.min(
                                    LONGEST_PART, Math.max(OutputCapture.USUAL, budget.memory() / MEMORY_PER_PART))
                            : OutputCapture.USUAL);
            err = OutputCapture.of(tree.root.getErrorStream(), OutputCapture.USUAL);
            tree.root.getOutputStream().close();
            try {
                for (long pause = 10; !hasEnded(tree.root, pause); pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
                    budget.check();
                    peak = Math.max(peak, tree.residentBytes());
                    budget.requireMemory(whole && out.isCut() ? Long.MAX_VALUE : peak);
                }
            } catch (LimitException limit) {
                stopped = limit;
            }
        } finally {
            Cleanup.finish(tree);
        }
        if (!tree.root.isAlive() && TOLD_TO_STOP.contains(tree.root.exitValue())) {
            Cleanup.expectExit(SIGNAL_DELAY_MILLIS);
        }
        String text = textOf(out);
        return new Execution(
                tree.root.isAlive() ? -1 : tree.root.exitValue(),
                text,
                textOf(err),
                peak,
                Optional.ofNullable(stopped == null && whole && out.isCut() ? budget.exhausted() : stopped));
    }

    /**
     * Returns the exception for a failure of permsat or of the machine around a run, such as a full disk. It says
     * nothing about the program, which must not be blamed for it.
     */
    public static ProgramException ownFailure(String what, IOException cause) {
        ProgramException failure = new ProgramException(what + ": " + Messages.cause(cause));
        failure.initCause(cause);
        return failure;
    }

    /** Returns whether an exception is an {@link #ownFailure}. */
    public static boolean isOwnFailure(Throwable thrown) {
        return thrown instanceof ProgramException && thrown.getCause() instanceof IOException;
    }

    /** Returns this outcome, or throws the {@link LimitException} for which the program was killed. */
    public Execution withinLimits() {
        if (stopped.isPresent()) {
            throw stopped.get();
        }
        return this;
    }

    /**
     * Returns whether a signal ended the program. A status beyond the signals, such as that of exit(-1), is its own.
     */
    public boolean wasSignalled() {
        return exitCode > 128 && exitCode <= 128 + LAST_SIGNAL;
    }

    /** Describes how the program ended, for a message: its exit status or signal, and its last line of output. */
    public String ending() {
        String last = (err.isBlank() ? out : err)
                .lines()
                .filter(line -> !line.isBlank())
                .reduce((first, second) -> second)
                .orElse("");
        String words = last.replaceAll("\u001b\\[[\\d;]*m", "")
                .replaceAll("\\p{Cc}", " ")
                .strip();
        return (wasSignalled() ? "killed by signal " + (exitCode - 128) : "exit status " + exitCode)
                + (words.isEmpty() ? "" : ": " + words.substring(0, Math.min(120, words.length())));
    }

    private static boolean hasEnded(Process process, long millis) {
        try {
            return process.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static String textOf(OutputCapture capture) {
        try {
            capture.join(DRAIN_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Output that has not been read to its end may stop in the middle of a number.
        String text = capture.text();
        return capture.isAlive() ? text.substring(0, text.lastIndexOf('\n') + 1) : text;
    }
}
