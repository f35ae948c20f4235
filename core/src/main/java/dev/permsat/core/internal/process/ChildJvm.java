package dev.permsat.core.internal.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one of our own classes in a JVM of its own. */
public final class ChildJvm {
    /** What a JVM needs beside the tables that a budget counts. */
    public static final long OVERHEAD_BYTES = 256 << 20;

    private ChildJvm() {}

    /** Returns a command whose heap fits a budget of so many bytes, with the collector that the start script picks. */
    public static List<String> command(Class<?> main, long memory, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + ((memory >> 20) * 6 / 5 + 160) + "m",
                "-Xmn96m",
                "-XX:MaxTenuringThreshold=1",
                "-XX:MinHeapFreeRatio=50",
                "-Xss64m",
                "-XX:FreqInlineSize=128",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-XX:-PrintWarnings"));
        // The child inherits these, and a JVM refuses to start with two collectors.
        if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .noneMatch(name -> System.getenv().getOrDefault(name, "").matches("(?s).*\\+Use\\w+GC\\b.*"))) {
            command.add("-XX:+UseParallelGC");
        }
        if (Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))) {
            command.add("-XX:+UseTransparentHugePages");
        }
        List<Path> classPath = classPath(main);
        Path archive = classPath.get(0).resolveSibling("permsat.jsa");
        if (Files.exists(archive)) {
            command.add("-XX:SharedArchiveFile=" + archive);
        }
        command.addAll(List.of(
                "-cp",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                main.getName()));
        command.addAll(arguments);
        return command;
    }

    /** Called in the child: ends it, with its own children, if its parent is killed outright. */
    @SuppressWarnings("SystemExitOutsideMain") // It serves only the main methods of child processes.
    public static void exitWithParent() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        Thread watcher = new Thread(() -> {
            while (ProcessHandle.current().parent().equals(parent)) {
                java.util.concurrent.locks.LockSupport.parkNanos(200_000_000);
            }
            System.exit(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    /** A host such as Spark loads our self-contained jar from outside the class path; then that jar is all it takes. */
    private static List<Path> classPath(Class<?> main) {
        if (ClassLoader.getSystemClassLoader().equals(main.getClassLoader())) {
            return Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                    .splitAsStream(System.getProperty("java.class.path"))
                    .map(entry -> Path.of(entry).toAbsolutePath())
                    .toList();
        }
        try {
            return List.of(Path.of(
                    main.getProtectionDomain().getCodeSource().getLocation().toURI()));
        } catch (java.net.URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
