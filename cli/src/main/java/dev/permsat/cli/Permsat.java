package dev.permsat.cli;

import dev.permsat.reconciler.Catalog;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The top-level command: finds the subcommand, runs it, and turns whatever it throws into a message and an exit code.
 */
@Command(
        name = "permsat",
        description =
                "Counts the perfect matchings of a matrix (its permanent) along independent routes, and checks that they agree.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        footer = {
            "",
            "Example:",
            "  permsat check examples/c20.mtx",
            "",
            "Exit codes: 0 done, or the counts agree; 1 they disagree; 2 bad usage or input; 3 no answer within the limits; 4 a program failed."
        })
final class Permsat {
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            CheckCommand.class,
            PermCommand.class,
            EncodeCommand.class,
            DecodeCommand.class,
            CountCommand.class,
            SimplifyCommand.class,
            CompileCommand.class,
            VerifyCommand.class,
            StatsCommand.class,
            MarginalsCommand.class,
            SampleCommand.class,
            ModelsCommand.class,
            BackboneCommand.class,
            GenerateCommand.class,
            EncodingsCommand.class,
            CountersCommand.class,
            FuzzCommand.class,
            ShrinkCommand.class,
            BenchCommand.class,
            ReportCommand.class);

    final Terminal terminal;
    final Supplier<Catalog> catalog;

    Permsat(Terminal terminal, Supplier<Catalog> catalog) {
        this.terminal = terminal;
        this.catalog = catalog;
    }

    int run(String... args) {
        try {
            Exit exit = Exit.NO_ANSWER;
            try {
                exit = execute(Arguments.of(args));
            } finally {
                terminal.finish(exit == Exit.NO_ANSWER);
            }
            return exit.code;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            return Failures.report(e, "", terminal).code;
        }
    }

    private Exit execute(Arguments arguments) throws IOException {
        String[] args = arguments.words();
        CommandLine parser = parser(args.length == 0 ? "" : args[0]);
        StringWriter help = new StringWriter();
        parser.setOut(new PrintWriter(help));
        CommandLine.ParseResult parsed = parser.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            terminal.out().write(help.toString());
            return Exit.OK;
        }
        if (parsed.hasSubcommand()) {
            Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
            return command.runOn(NamedFiles.of(parsed.subcommand(), arguments.files()));
        }
        terminal.report(parser.getUsageMessage().stripTrailing());
        return Exit.BAD_INPUT;
    }

    /**
     * Returns the parser. Picocli is slow to inspect each command, so if the first argument names one, only that one is
     * added.
     */
    CommandLine parser(String first) {
        CommandLine parser = new CommandLine(this);
        List<Class<? extends Subcommand>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(first))
                .limit(1)
                .toList();
        // This must stay a loop. A method reference to CommandLine, whose bytecode is old, would keep that class out
        // of the JVM's class data sharing archive, and slow every start.
        for (Class<? extends Subcommand> command : named.isEmpty() ? COMMANDS : named) {
            parser.addSubcommand(command);
        }
        return parser.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    }
}
