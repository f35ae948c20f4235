package dev.permsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.InputException;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.text.Sink;
import dev.permsat.counters.CompiledFormula;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Answers {@code count --queries}: each line of literals gets a line with its count. A line that is not understood gets
 * a message and an empty line, so that answers and queries stay in step.
 */
record QuerySession(Terminal terminal, boolean json) {
    /** Opens the queries, and only then has the formula compiled. */
    Exit run(String file, Supplier<CompiledFormula> compiler, Budget budget) throws IOException {
        String name = file.equals(Sink.STANDARD) ? "standard input" : file;
        // Lines would wait for more input before it returned a line, to detect its format.
        try (BufferedReader in = new BufferedReader(new InputStreamReader(open(file), UTF_8))) {
            CompiledFormula formula = compiler.get();
            Exit exit = Exit.OK;
            int number = 0;
            for (String query; (query = in.readLine()) != null; ) {
                number++;
                Json answer = new Json().put("line", number);
                try {
                    Complex count = formula.count(budget, formula.literals(query.replace("\uFEFF", "")));
                    terminal.out().append(json ? answer.put("count", count).toString() : count.toString());
                } catch (IllegalArgumentException unknown) {
                    exit = Failures.report(
                            new InputException(name, number, String.valueOf(unknown.getMessage())), "", terminal);
                    terminal.out()
                            .append(
                                    json
                                            ? answer.put("count", null)
                                                    .put("error", unknown.getMessage())
                                                    .toString()
                                            : "");
                }
                terminal.out().append('\n');
                if (file.equals(Sink.STANDARD)) {
                    terminal.out().flush();
                }
            }
            return exit;
        }
    }

    private InputStream open(String file) {
        if (Files.isDirectory(Path.of(file))) {
            throw new InputException(file, "is a directory");
        }
        try {
            return file.equals(Sink.STANDARD) ? terminal.in() : Files.newInputStream(Path.of(file));
        } catch (IOException e) {
            throw new InputException(file, Messages.cause(e));
        }
    }
}
