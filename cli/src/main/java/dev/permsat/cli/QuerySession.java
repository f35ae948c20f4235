package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.Input;
import dev.permsat.core.InputException;
import dev.permsat.core.internal.format.Source;
import dev.permsat.counters.CompiledFormula;
import java.io.IOException;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Answers {@code count --queries}: each line of literals gets a line with its count. A line that is not understood gets
 * a message and an empty line, so that answers and queries stay in step.
 */
record QuerySession(Input queries, boolean interactive, Terminal terminal, boolean json) {
    /** Opens the queries, and only then has the formula compiled. */
    Exit run(Supplier<CompiledFormula> compiler, Budget budget) throws IOException {
        try (Stream<String> lines = Source.of(queries).texts(interactive)) {
            CompiledFormula formula = compiler.get();
            Exit exit = Exit.OK;
            Iterator<String> each = lines.iterator();
            for (int number = 1; each.hasNext(); number++) {
                exit = exit.worse(answer(each.next(), number, formula, budget));
                if (interactive) {
                    terminal.out().flush();
                }
            }
            return exit;
        }
    }

    private Exit answer(String query, int number, CompiledFormula formula, Budget budget) throws IOException {
        Json fields = new Json().put("line", number);
        try {
            Complex count = formula.count(budget, formula.literals(query));
            terminal.out().write((json ? fields.put("count", count) : count) + "\n");
            return Exit.OK;
        } catch (IllegalArgumentException unknown) {
            String cause = String.valueOf(unknown.getMessage());
            Exit exit = Failures.report(new InputException(queries.name(), number, cause), "", terminal);
            terminal.out().write((json ? fields.put("count", null).put("error", cause) : "") + "\n");
            return exit;
        }
    }
}
