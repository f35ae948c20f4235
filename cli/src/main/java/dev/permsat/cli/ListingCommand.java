package dev.permsat.cli;

import dev.permsat.core.VariableNames;
import dev.permsat.counters.CompiledFormula;
import java.io.IOException;
import java.util.Iterator;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** A command that prints literals or variables, by number or by name, or else matchings. */
abstract class ListingCommand extends QueryCommand {
    @Option(
            names = "--names",
            order = 103,
            description = "Print variables by the names in the formula's 'c 17 Name' comments.")
    private boolean named;

    /** Returns the names to print. */
    final VariableNames names(CompiledFormula formula) {
        return named ? formula.names() : VariableNames.NONE;
    }

    /** Returns literals as a line, with a closing 0. */
    final String line(int[] literals, CompiledFormula formula) {
        StringBuilder line = new StringBuilder();
        for (int literal : literals) {
            (named ? line.append(formula.names().spell(literal)) : line.append(literal)).append(' ');
        }
        return line.append('0').toString();
    }

    /** Returns a matching as a line, with each row's column from 1. */
    static String line(int[] columns) {
        StringBuilder line = new StringBuilder();
        for (int column : columns) {
            line.append(line.isEmpty() ? "" : " ").append(column + 1);
        }
        return line.toString();
    }

    /** Prints lines as they come, and returns whether there were any. */
    final boolean print(Stream<String> lines) throws IOException {
        Iterator<String> each = lines.iterator();
        boolean any = each.hasNext();
        while (each.hasNext()) {
            terminal().out().append(each.next()).append('\n');
        }
        return any;
    }
}
