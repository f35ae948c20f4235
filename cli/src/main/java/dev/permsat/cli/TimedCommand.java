package dev.permsat.cli;

import dev.permsat.core.Budget;
import java.io.IOException;

/** A command with one input, whose reading, work and printing all fall under one {@code --timeout}. */
abstract class TimedCommand extends ReadingCommand {

    abstract Exit run(Budget budget) throws IOException;

    @Override
    Exit run() {
        return limits.within(terminal(), this::run);
    }
}
