package dev.permsat.core.internal.format;

import dev.permsat.core.Cnf;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.InputException;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.text.IoFailures;
import dev.permsat.core.internal.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * An input that is yet to be read.
 *
 * @param name for messages
 * @param opener of its bytes
 * @param options what the user has said about it
 */
public record Source(String name, Opener opener, ReadOptions options) {
    /** Opens a file or a stream. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Source of(Path file, ReadOptions options) {
        return new Source(file.toString(), () -> Files.newInputStream(file), options);
    }

    public <T> T read(Function<Lines, T> reader) {
        try (Lines lines = Lines.open(name, opener.open())) {
            return reader.apply(lines);
        } catch (IOException e) {
            throw new InputException(name, IoFailures.describe(e));
        }
    }

    public Matrix matrix() {
        return read(lines -> Format.readMatrix(lines, options));
    }

    public ComplexMatrix complexMatrix() {
        return read(lines -> Format.readComplexMatrix(lines, options));
    }

    /** Reads a formula. A format that the user has named is that of the matrices. */
    public Cnf cnf() {
        return read(lines -> DimacsReader.read(lines, options).cnf());
    }

    public byte[] bytes() {
        try (InputStream in = opener.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new InputException(name, IoFailures.describe(e));
        }
    }
}
