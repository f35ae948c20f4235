package dev.permsat.cli;

import dev.permsat.core.Budget;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "marginals",
        description = "Print as CSV the models with each variable true, or the matchings through each entry.",
        footer = "  permsat marginals examples/c20.mtx")
final class MarginalsCommand extends QueryCommand {
    @Override
    Exit run(Budget budget) throws IOException {
        query().marginals(budget).writeTo(terminal().out());
        return Exit.OK;
    }
}
