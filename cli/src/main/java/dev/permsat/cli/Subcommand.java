package dev.permsat.cli;

import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.text.Sink;
import dev.permsat.reconciler.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The base class of every command, with the help option, the standard streams, and the handling of several inputs. */
@Command(sortOptions = false, abbreviateSynopsis = true, parameterListHeading = "%n", footerHeading = "%nExample:%n")
abstract class Subcommand {
    static final String STANDARD_STREAM = Sink.STANDARD;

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

    private List<Path> inputs = List.of();

    abstract Exit run() throws IOException;

    /** Runs the command, unless it is told to write to one of its inputs. */
    final Exit runOn(NamedFiles files) throws IOException {
        inputs = files.inputs();
        for (String output : files.outputs()) {
            sink().requireNoInput(output);
        }
        return run();
    }

    final Terminal terminal() {
        return permsat.terminal;
    }

    /** Prints a line of results on standard output. */
    final void println(Object line) {
        terminal().println(line.toString());
    }

    /** Prints a line on standard error, after the program's name. */
    final void remark(String line) {
        terminal().report("permsat: " + line);
    }

    final Catalog catalog() {
        return permsat.catalog.get();
    }

    /** Returns the writer of output files, which refuses to overwrite any of the command's inputs. */
    final Sink sink() {
        return new Sink(terminal()::out, inputs);
    }

    /** Runs a job on each input. One that is malformed or too hard is reported, and the others are still run. */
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
