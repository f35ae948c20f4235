package dev.permsat.cli;

import dev.permsat.reconciler.internal.Catalog;

/** The entry point of the {@code permsat} command. It is public for the JVM's sake, and is no library interface. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new Permsat(Terminal.system(), Catalog::builtIn).run(args));
    }
}
