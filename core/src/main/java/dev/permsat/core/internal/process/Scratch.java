package dev.permsat.core.internal.process;

import dev.permsat.core.ProgramException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** A private temporary folder, removed on closing or when the JVM exits. */
public final class Scratch implements AutoCloseable {
    private record Removal(Path folder) implements Runnable {
        @Override
        public void run() {
            remove(folder.toFile());
        }

        private static void remove(File file) {
            if (Files.isDirectory(file.toPath(), java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
                file.setReadable(true);
                file.setWritable(true);
                file.setExecutable(true);
                Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0]))
                        .forEach(Removal::remove);
            }
            file.delete();
        }
    }

    private final Removal removal;

    /** Creates the folder under {@code TMPDIR} if that is set, and otherwise under {@code java.io.tmpdir}. */
    public Scratch() throws IOException {
        removal = Cleanup.register(() -> new Removal(Files.createTempDirectory(base(), "permsat-")));
    }

    /** Returns the exception for a folder that cannot be made or used, which is an {@link Execution#ownFailure}. */
    public static ProgramException failure(IOException cause) {
        return Execution.ownFailure("no files can be made under TMPDIR, " + base(), cause);
    }

    private static Path base() {
        return Path.of(Optional.ofNullable(System.getenv("TMPDIR"))
                        .filter(name -> !name.isEmpty())
                        .orElse(System.getProperty("java.io.tmpdir")))
                .toAbsolutePath();
    }

    /** Throws if the disk is full, since a program that fails in this folder may then have failed for that reason. */
    public void requireSpace() {
        File place = folder().toFile();
        // A file system that has no fixed size reports zero for both.
        if (place.getTotalSpace() > 0 && place.getUsableSpace() == 0) {
            throw failure(new IOException("No space left on device"));
        }
    }

    public Path folder() {
        return removal.folder;
    }

    @Override
    public void close() {
        Cleanup.finish(removal);
    }
}
