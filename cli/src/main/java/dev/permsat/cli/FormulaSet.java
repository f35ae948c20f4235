package dev.permsat.cli;

import dev.permsat.core.internal.text.Csv;
import dev.permsat.core.internal.text.Sink;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output of {@code encode}: either one formula in one file, or several in a folder with a CSV manifest. The manifest gets each line as soon as its formula is written, so a set that is cut short has one too. */
final class FormulaSet {
    private static final String HEADINGS =
            Csv.line("file", "matrix", "encoding", "rows", "columns", "entries", "variables", "clauses", "count");

    private final String output;
    private final Sink sink;
    private final boolean intoFolder;
    private final Set<String> taken = new HashSet<>();
    private boolean hasManifest;

    /** Prepares the output, and creates its folder if it needs one. */
    FormulaSet(int formulas, String output, Sink sink) throws IOException {
        this.output = output;
        this.sink = sink;
        intoFolder = formulas > 1 || output.endsWith("/") || Files.isDirectory(Path.of(output));
        if (intoFolder && output.equals(Sink.STANDARD)) {
            throw new IllegalArgumentException("several formulas need a folder: -o DIR");
        }
        if (intoFolder) {
            Sink.createFolder(Path.of(output));
        }
    }

    /** Writes the formula of an input under an encoding. The other cells of its line in the manifest follow. */
    void add(String source, String encoding, Sink.Content formula, @Nullable Object... cells) throws IOException {
        String file = fileName(source, encoding);
        sink.write(intoFolder ? Path.of(output, file).toString() : output, formula);
        if (intoFolder) {
            Files.writeString(
                    manifest(),
                    Csv.line(Stream.concat(Stream.of(file, source, encoding), Arrays.stream(cells))
                            .toArray()),
                    StandardOpenOption.APPEND);
        }
    }

    /** Gives a folder its manifest even if it got no formula. */
    void finish() throws IOException {
        if (intoFolder) {
            manifest();
        }
    }

    /** Returns the manifest's file, which the first call replaces by the headings. */
    private synchronized Path manifest() throws IOException {
        Path file = Path.of(output, "manifest.csv");
        if (!hasManifest) {
            sink.write(file.toString(), out -> out.write(HEADINGS));
            hasManifest = true;
        }
        return file;
    }

    /** Returns a name for a formula's file that no earlier formula of this set has. */
    private String fileName(String source, String encoding) {
        String stem = source.equals(Sink.STANDARD)
                ? "stdin"
                : new File(source).getName().replaceFirst("(\\.[A-Za-z]+)?(\\.(gz|xz|bz2))?$", "");
        String file = stem + "." + encoding + ".cnf";
        // Some file systems ignore case.
        for (int copy = 2; !taken.add(file.toLowerCase(Locale.ROOT)); copy++) {
            file = stem + "-" + copy + "." + encoding + ".cnf";
        }
        return file;
    }
}
