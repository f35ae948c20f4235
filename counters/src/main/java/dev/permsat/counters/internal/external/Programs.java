package dev.permsat.counters.internal.external;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds programs. */
final class Programs {
    private Programs() {}

    /** Finds a program by its path, or by its name if that has no folder in it. */
    static Optional<Path> find(String name, Map<String, String> environment) {
        return new File(name).getParent() == null
                ? onPath(name, environment).or(() -> runnable(new File(name)))
                : runnable(new File(name));
    }

    static Optional<Path> onPath(String name, Map<String, String> environment) {
        return Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                .splitAsStream(environment.getOrDefault("PATH", environment.getOrDefault("Path", "")))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .flatMap(file -> runnable(file).stream())
                .findFirst();
    }

    private static Optional<Path> runnable(File file) {
        return file.isFile() && file.canExecute() ? Optional.of(file.toPath().toAbsolutePath()) : Optional.empty();
    }
}
