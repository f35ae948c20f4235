package dev.permsat.core.internal.text;

import dev.permsat.core.internal.base.Messages;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes a command's results, either atomically to a file or to standard output.
 *
 * @param standard supplies the writer for standard output
 * @param inputs the command's input files, which must not be overwritten
 */
public record Sink(Supplier<Writer> standard, List<String> inputs) {
    /** The file name that stands for a standard stream. */
    public static final String STANDARD = "-";

    /** Produces a text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public void write(String file, Content content) throws IOException {
        if (file.equals(STANDARD)) {
            content.writeTo(standard.get());
            return;
        }
        requireNoInput(file);
        try {
            OutputFile.write(Path.of(file), content);
        } catch (IOException e) {
            throw new IOException(file + ": " + Messages.cause(e), e);
        }
    }

    /**
     * Returns this sink, or throws an {@link IllegalArgumentException} if {@code output} is one of the inputs.
     * {@link #write} checks this too, but a command calls this first to fail before it does its work.
     */
    public Sink requireNoInput(String output) throws IOException {
        for (String input : inputs) {
            if (Files.isRegularFile(Path.of(output))
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(Path.of(output), Path.of(input))) {
                throw new IllegalArgumentException(output + " is an input, and would be lost");
            }
        }
        return this;
    }

    /** Creates a folder and its parents. A failure's message names the folder and gives the cause in plain words. */
    public static void createFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IOException(folder + ": " + Messages.cause(e), e);
        }
    }
}
