package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.process.Programs;
import dev.permsat.core.internal.process.ShellWords;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The dialect of a counter that the user defines by a command line. Nothing is known about the program, so it objects
 * to no problem here, and {@link ExternalCounter} uses a {@link Probe} to learn whether it obeys projection and
 * weights.
 *
 * @param words the program and its arguments
 */
record DefinedDialect(List<String> words) implements Dialect {
    private static final String PLACEHOLDER = "{cnf}";

    /** Parses a command line. The program will run in a scratch folder, so words that name files are made absolute. */
    static DefinedDialect of(String commandLine, Map<String, String> environment) {
        List<String> words = new ArrayList<>(ShellWords.split(commandLine));
        if (words.isEmpty()) {
            throw new IllegalArgumentException("a counter's definition needs a program: 'NAME=PROGRAM ARGS {cnf}'");
        }
        String program = words.get(0);
        words.replaceAll(word -> new File(word).isFile() || (word.contains("/") && new File(word).exists())
                ? new File(word).getAbsolutePath()
                : word);
        Programs.find(program, environment).ifPresent(path -> words.set(0, path.toString()));
        return new DefinedDialect(List.copyOf(words));
    }

    @Override
    public List<String> count(Cnf cnf, Path folder, Budget budget) {
        return words.stream()
                .map(word -> word.replace(PLACEHOLDER, folder.resolve(FORMULA).toString()))
                .toList();
    }

    @Override
    public boolean readsStandardInput() {
        return words.stream().noneMatch(word -> word.contains(PLACEHOLDER));
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        return Optional.empty();
    }
}
