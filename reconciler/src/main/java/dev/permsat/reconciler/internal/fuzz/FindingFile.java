package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.process.ShellWords;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A fault as a DIMACS file. Its comments start with no word that a counter obeys, and any counter can read it as it is. */
public final class FindingFile {
    private static final int VERSION = 1;

    private FindingFile() {}

    public static void write(Fault fault, String counter, List<String> replay, Writer out) throws IOException {
        DimacsWriter dimacs = new DimacsWriter(out);
        dimacs.comment("permsat finding " + VERSION);
        dimacs.comment("counter: " + counter);
        dimacs.comment("fault: " + fault.kind());
        dimacs.comment("expected: " + fault.expected());
        dimacs.comment("actual: " + fault.actual());
        dimacs.comment("replay: " + ShellWords.join(replay));
        dimacs.claim(fault.expected());
        dimacs.write(fault.cnf());
    }
}
