package dev.permsat.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * Writes a file atomically, so that it appears whole or not at all. The text goes to a temporary file in the same
 * folder, which is then renamed.
 */
public final class OutputFile {
    private static final Map<String, String> COMPRESSIONS = Map.of(
            ".gz",
            CompressorStreamFactory.GZIP,
            ".bz2",
            CompressorStreamFactory.BZIP2,
            ".xz",
            CompressorStreamFactory.XZ);

    private OutputFile() {}

    /** Writes a file in UTF-8, compressed if its name ends in .gz, .bz2 or .xz. An existing file keeps its permissions, and a symbolic link to one is followed. */
    public static void write(Path file, Sink.Content content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // Renaming would replace a device or a named pipe instead of writing to it.
            writeDirectly(file, file, content);
            return;
        }
        boolean replaces = Files.exists(file);
        Path target = replaces ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling(
                ".permsat-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        draft.toFile().deleteOnExit(); // This follows the shutdown hooks, which may still write a file.
        try {
            Files.createFile(draft);
            if (replaces && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            writeDirectly(draft, file, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeDirectly(Path file, Path name, Sink.Content content) throws IOException {
        String compression =
                COMPRESSIONS.get(name.toString().replaceFirst("(?s).*\\.", ".").toLowerCase(Locale.ROOT));
        try (OutputStream bytes = Files.newOutputStream(file, StandardOpenOption.WRITE);
                Writer out = new BufferedWriter(new OutputStreamWriter(
                        compression == null
                                ? bytes
                                : new CompressorStreamFactory()
                                        .createCompressorOutputStream(compression, new BufferedOutputStream(bytes)),
                        UTF_8))) {
            content.writeTo(out);
        }
    }
}
