package dev.permsat.cli;

import dev.permsat.reconciler.Catalog;

/** The entry point of the {@code permsat} command. It is public for the JVM's sake, and is no library interface. */
public final class Main {
    private Main() {}

    /** Runs a command line, and exits the JVM with its exit code. */
    public static void main(String[] args) {
        int code = Exit.FAILED.code;
        try {
            code = program().run(args);
        } catch (Throwable failure) {
            // A missing jar, for example, ends up here. Left uncaught it would give the exit code 1, which means that
            // counts disagree.
            System.err.println("permsat: internal error: " + failure);
        } finally {
            System.exit(code);
        }
    }

    /** Returns the program on this process's streams. */
    static Permsat program() {
        // Without these, picocli would slow the start by loading converters for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.net.*");
        System.setProperty("picocli.disable.closures", "true");
        return new Permsat(Terminal.system(), () -> Catalog.of(System.getenv()));
    }
}
