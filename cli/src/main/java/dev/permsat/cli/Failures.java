package dev.permsat.cli;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.Names;
import dev.permsat.core.internal.text.IoFailures;
import dev.permsat.core.internal.text.Line;
import dev.permsat.counters.internal.external.DoubtfulCount;
import dev.permsat.reconciler.internal.Runner;
import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Gives each failure its one line on standard error, and its exit code. */
final class Failures {
    /** The user gave a circuit to count that is no d-DNNF. */
    static final class WrongCircuit extends RuntimeException {
        WrongCircuit(String message) {
            super(message);
        }
    }

    private Failures() {}

    /** The subject, if not empty, is the input that was being worked on. */
    static Exit report(Throwable thrown, String subject, Terminal terminal) {
        Throwable failure =
                thrown instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : thrown;
        String about = subject.isEmpty() ? "" : subject + ": ";
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof IOException io) {
            return message.contains("Broken pipe")
                    ? Exit.CLOSED_PIPE
                    : say(terminal, "cannot write: " + IoFailures.describe(io), Exit.BAD_INPUT);
        }
        if (failure instanceof ParameterException usage) {
            return say(terminal, describe(usage), Exit.BAD_INPUT);
        }
        if (failure instanceof InputException || failure instanceof IllegalArgumentException) {
            return say(terminal, message, Exit.BAD_INPUT);
        }
        if (failure instanceof ProgramException) {
            return say(terminal, about + message, Exit.FAILED);
        }
        if (failure instanceof DoubtfulCount doubtful) {
            boolean rounded = !doubtful.answer().isExact();
            return say(
                    terminal,
                    about + (rounded ? "rounded: about " + doubtful.answer().value() + "; " : "") + message,
                    rounded ? Exit.NO_ANSWER : Exit.DISAGREE);
        }
        if (failure instanceof WrongCircuit) {
            return say(terminal, message, Exit.DISAGREE);
        }
        if (failure instanceof LimitException limit) {
            return say(
                    terminal,
                    about
                            + (limit.kind() == LimitException.Kind.REFUSED ? "" : Runner.statusOf(limit) + ": ")
                            + message,
                    Exit.NO_ANSWER);
        }
        if (failure instanceof OutOfMemoryError) {
            return say(terminal, about + "memout: the Java heap is full; --memory sets its size", Exit.NO_ANSWER);
        }
        String place = failure.getStackTrace().length == 0 ? "" : " at " + failure.getStackTrace()[0];
        return say(terminal, about + "internal error: " + failure + place, Exit.FAILED);
    }

    private static String describe(ParameterException usage) {
        CommandLine command = usage.getCommandLine();
        String hint = " See '" + command.getCommandSpec().qualifiedName() + " --help'.";
        if (usage instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                return "unknown option " + Line.quote(word) + "."
                        + Names.suggestion(
                                word, command.getCommandSpec().optionsMap().keySet()) + hint;
            }
            if (command.getParent() == null) {
                return "unknown command " + Line.quote(word) + "."
                        + Names.suggestion(word, command.getSubcommands().keySet()) + hint;
            }
        }
        return usage.getMessage() + "." + hint;
    }

    private static Exit say(Terminal terminal, String message, Exit exit) {
        terminal.report("permsat: " + message);
        return exit;
    }
}
