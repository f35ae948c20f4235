package dev.permsat.cli;

import dev.permsat.reconciler.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;

/**
 * Generates the Bash completion and the man page from the commands. The build runs it with the output folder as its
 * argument.
 */
final class Manuals {
    private Manuals() {}

    public static void main(String[] args) throws IOException {
        Terminal terminal = Terminal.silent(InputStream.nullInputStream(), OutputStream.nullOutputStream());
        CommandLine permsat = new Permsat(terminal, Catalog::builtIn).parser("");
        Files.writeString(
                Files.createDirectories(Path.of(args[0], "bash-completion", "completions"))
                        .resolve("permsat"),
                picocli.AutoComplete.bash("permsat", permsat));

        StringBuilder page = new StringBuilder(
                ".TH PERMSAT 1\n.SH NAME\npermsat \\- exact permanents and model counts, cross-checked\n");
        page.append(section("SYNOPSIS", permsat));
        permsat.getSubcommands()
                .forEach((name, command) -> page.append(section("PERMSAT " + name.toUpperCase(Locale.ROOT), command)));
        Files.writeString(
                Files.createDirectories(Path.of(args[0], "man", "man1")).resolve("permsat.1"), page);
    }

    private static String section(String title, CommandLine command) {
        String help = command.setUsageHelpWidth(72).getUsageMessage(CommandLine.Help.Ansi.OFF);
        return ".SH " + title + "\n.nf\n"
                + help.lines()
                        .map(line -> "\\&"
                                + line.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq") + "\n")
                        .collect(Collectors.joining())
                + ".fi\n";
    }
}
