package dev.permsat.cli;

import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.Format;
import dev.permsat.core.internal.text.IoFailures;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.core.internal.text.OutputFile;
import dev.permsat.reconciler.internal.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What every command has: its help option, the standard streams, and ways to open inputs and write outputs. */
@Command(sortOptions = false, abbreviateSynopsis = true, parameterListHeading = "%n", footerHeading = "%nExample:%n")
abstract class Subcommand {
    static final String STANDARD_STREAM = "-";

    /** Work on one of several inputs. */
    @FunctionalInterface
    interface Job {
        Exit run(String file) throws IOException;
    }

    @ParentCommand
    private Permsat permsat;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1000,
            description = "Show this help.")
    boolean help;

    abstract Exit run() throws IOException;

    final Terminal terminal() {
        return permsat.terminal;
    }

    final Catalog catalog() {
        return permsat.catalog.get();
    }

    final <T> T read(String file, Function<Lines, T> reader) {
        try (Lines lines = file.equals(STANDARD_STREAM)
                ? Lines.open("standard input", terminal().in())
                : Lines.open(Path.of(file))) {
            return reader.apply(lines);
        }
    }

    final Matrix readMatrix(String file, InputOptions input) {
        return read(file, lines -> Format.readMatrix(lines, input.options(terminal())));
    }

    /** Reads a formula. A format that the user has named is that of the matrices. */
    final Cnf readCnf(String file, InputOptions input) {
        return read(
                file,
                lines -> DimacsReader.read(lines, input.options(terminal())).cnf());
    }

    /** Writes to a file, whole or not at all, or to standard output. */
    final void write(String file, OutputFile.Content content) throws IOException {
        if (file.equals(STANDARD_STREAM)) {
            content.writeTo(terminal().out());
            return;
        }
        try {
            OutputFile.write(Path.of(file), content);
        } catch (IOException e) {
            throw new IOException(file + ": " + IoFailures.describe(e), e);
        }
    }

    static void createFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IOException(folder + ": " + IoFailures.describe(e), e);
        }
    }

    /** Refuses an output that would replace an input. */
    static void requireDistinct(String output, String... inputs) throws IOException {
        for (String input : inputs) {
            if (Files.isRegularFile(Path.of(output))
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(Path.of(output), Path.of(input))) {
                throw new IllegalArgumentException(output + " is an input, and would be lost");
            }
        }
    }

    /** Works through several inputs. One that is bad or too hard is reported, and the rest go on. */
    final Exit forEach(List<String> files, Job job) throws IOException {
        Exit exit = Exit.OK;
        for (String file : files) {
            try {
                exit = exit.worse(job.run(file));
            } catch (InputException | LimitException | ProgramException | OutOfMemoryError e) {
                exit = exit.worse(Failures.report(e, file, terminal()));
            }
        }
        return exit;
    }
}
