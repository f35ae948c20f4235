package dev.permsat.reconciler.internal.encoding;

import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.text.Csv;
import dev.permsat.encoders.MatchingFormula;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The list of a benchmark set's formulas, which also gives each a file name of its own. */
public final class Manifest {
    public static final String FILE = "manifest.csv";

    private final StringBuilder text = new StringBuilder(
            Csv.line("file", "matrix", "encoding", "rows", "columns", "entries", "variables", "clauses", "count"));
    private final Set<String> taken = new HashSet<>();

    /** Lists a formula, and returns the name for its file. */
    public String add(
            String source, Matrix matrix, EncodingPair encoding, MatchingFormula formula, Optional<Rational> count) {
        String stem = source.equals("-")
                ? "stdin"
                : new File(source).getName().replaceFirst("(\\.[A-Za-z]+)?(\\.(gz|xz|bz2))?$", "");
        String file = stem + "." + encoding.name() + ".cnf";
        // Some file systems ignore case.
        for (int copy = 2; !taken.add(file.toLowerCase(Locale.ROOT)); copy++) {
            file = stem + "-" + copy + "." + encoding.name() + ".cnf";
        }
        text.append(Csv.line(
                file,
                source,
                encoding.name(),
                matrix.rows(),
                matrix.columns(),
                matrix.entries(),
                formula.variables(),
                formula.clauses(),
                count.orElse(null)));
        return file;
    }

    public void writeTo(Writer out) throws IOException {
        out.append(text);
    }
}
