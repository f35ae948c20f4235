package dev.permsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.reconciler.Catalog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/**
 * The training run for class data sharing (CDS). It runs the common commands on tiny inputs, so that
 * {@code permsat-warm} can archive the classes that they load, which shortens later starts.
 */
final class Rehearsal {
    private static final String GRID = "1 1 1 0\n1 1 1 1\n0 1 1 1\n1 1 0 1\n";
    private static final String MARKET = "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 0.5\n2 1 3\n";
    private static final String CNF = "p cnf 6 5\n1 2 3 0\n-1 4 5 0\n-2 -4 6 0\n3 -5 -6 0\n1 -3 4 0\n";

    private Rehearsal() {}

    public static void main(String[] args) {
        Main.configure();
        Catalog.of(System.getenv()); // Loads the search for external counters, which the commands below skip.
        run(GRID, "check", "-");
        run("", "perm", System.getProperty("java.class.path")); // Fails, but loads the file reader.
        run(MARKET, "check", "-", "--json", "--timeout", "9", "--memory", "64M", "--threads", "2");
        run(MARKET, "perm", "-");
        run("name,a,b\n\"x, y\",1,2\nz,3,4\n", "perm", "-");
        run(run("", "generate", "fullerene", "--size", "20"), "perm", "-");
        run(run(GRID, "encode", "-"), "count", "-");
        run("c 1 Disk\n" + CNF, "count", "-");
        run("c p show 1 2 3 0\n" + CNF, "count", "-");
        run(CNF, "check", "-", "--quick");
        run(run(CNF, "compile", "-"), "marginals", "-");
    }

    private static String run(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Permsat(Terminal.silent(new ByteArrayInputStream(input.getBytes(UTF_8)), out), Catalog::builtIn).run(args);
        return out.toString(UTF_8);
    }
}
