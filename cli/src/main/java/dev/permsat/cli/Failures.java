package dev.permsat.cli;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.InputException;
import dev.permsat.core.InvalidCircuitException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.base.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns each kind of exception into one line on standard error and an exit code. */
final class Failures {

    private Failures() {}

    /** Reports a failure and returns its exit code. The subject is the name of the input being worked on, or empty. */
    static Exit report(Throwable thrown, String subject, Terminal terminal) {
        Throwable failure =
                thrown instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : thrown;
        String about = subject.isEmpty() ? "" : subject + ": ";
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof IOException) {
            return message.contains("Broken pipe")
                    ? Exit.CLOSED_PIPE
                    : say(terminal, "cannot write: " + message, Exit.BAD_INPUT);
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
        if (failure instanceof InvalidCircuitException) {
            return say(terminal, message, Exit.DISAGREE);
        }
        if (failure instanceof LimitException limit) {
            String status =
                    switch (limit.kind()) {
                        case TIME -> "timeout: ";
                        case MEMORY -> "memout: ";
                        case REFUSED -> "";
                    };
            return say(terminal, about + status + message, Exit.NO_ANSWER);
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
                return "unknown option " + Messages.quote(word) + "."
                        + Messages.suggestion(
                                word, command.getCommandSpec().optionsMap().keySet()) + hint;
            }
            if (command.getParent() == null) {
                return "unknown command " + Messages.quote(word) + "."
                        + Messages.suggestion(word, command.getSubcommands().keySet()) + hint;
            }
        }
        return usage.getMessage() + "." + hint;
    }

    private static Exit say(Terminal terminal, String message, Exit exit) {
        terminal.report("permsat: " + message);
        return exit;
    }
}
