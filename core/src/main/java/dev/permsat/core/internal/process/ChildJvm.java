package dev.permsat.core.internal.process;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the command that runs a permsat class in a separate JVM, and ties that JVM's life to its parent's. */
public final class ChildJvm {
    /** The memory that a JVM needs in addition to the tables that a budget counts. */
    public static final long OVERHEAD_BYTES = 256 << 20;

    /**
     * A counter runs much code for a short time each, so the JIT compilers wait until a method is hotter than usual, and an inner
     * loop leaves the interpreter sooner.
     */
    private static final List<String> FOR_COUNTING = List.of(
            "-XX:Tier3InvocationThreshold=1000",
            "-XX:Tier3CompileThreshold=5000",
            "-XX:Tier3BackEdgeThreshold=10000",
            "-XX:Tier4InvocationThreshold=125000",
            "-XX:Tier4CompileThreshold=375000",
            "-XX:Tier4BackEdgeThreshold=1000000");

    private ChildJvm() {}

    /** Returns the options with which the start script runs a counter on so many threads. */
    public static List<String> forCounting(int threads) {
        return Stream.concat(
                        FOR_COUNTING.stream(), threads == 1 ? Stream.of("-XX:ParallelGCThreads=1") : Stream.empty())
                .toList();
    }

    /**
     * Returns the command that runs {@code main} with a heap large enough for a budget of {@code memory} bytes. It
     * selects the same garbage collector as the {@code permsat} start script.
     */
    public static List<String> command(Class<?> main, long memory, List<String> options, List<String> arguments) {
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
        command.addAll(options);
        // The child inherits these variables. If one selects a collector, a second choice would stop the JVM starting.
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
            command.addAll(List.of(
                    "-XX:SharedArchiveFile=" + archive,
                    "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:ArchiveRelocationMode=0"));
        }
        command.addAll(List.of("-cp", joined(classPath)));
        if (main.getModule().isNamed()) {
            command.addAll(List.of("-p", joined(paths("jdk.module.path")), "-m"));
            command.add(main.getModule().getName() + "/" + main.getName());
        } else {
            command.add(main.getName());
        }
        command.addAll(arguments);
        return command;
    }

    /**
     * Makes this JVM exit when its parent process dies, even if the parent had no chance to clean up. A child calls
     * this from its main method. The exit also ends the programs that the child has started.
     */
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

    /**
     * Returns the class path for the child, which is normally that of this JVM. A host such as Spark loads permsat's
     * self-contained jar and the user's jars with a class loader of its own, and then those are the class path.
     */
    public static List<Path> classPath(Class<?> main) {
        if (ClassLoader.getSystemClassLoader().equals(main.getClassLoader())) {
            return paths("java.class.path");
        }
        URL own = main.getProtectionDomain().getCodeSource().getLocation();
        URL[] beside = main.getClassLoader() instanceof URLClassLoader host ? host.getURLs() : new URL[0];
        return Stream.concat(Stream.of(own), Stream.of(beside))
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> Path.of(URI.create(url.toString())))
                .distinct()
                .toList();
    }

    private static List<Path> paths(String property) {
        return Stream.of(System.getProperty(property, "").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
