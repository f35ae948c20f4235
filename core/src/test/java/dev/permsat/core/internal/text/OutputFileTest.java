package dev.permsat.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.cnf"), "old");
        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write("half");
                    out.flush();
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.cnf");
    }

    @ParameterizedTest
    @CsvSource({"f.cnf.gz,1f8b", "f.BZ2,425a68", "f.cnf.xz,fd377a585a", "gz,7020", "f.gz.cnf,7020"})
    void theNameSaysHowAFileIsCompressed(String name, String magicNumber, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(name);
        OutputFile.write(file, out -> out.write("p cnf 2 1\n1 -2 0\n"));
        assertThat(Files.readAllBytes(file)).startsWith(HexFormat.of().parseHex(magicNumber));
        assertThat(Inputs.readCnf(file).clause(0)).containsExactly(1, -2);
    }

    @Test
    void writesThroughASymbolicLink(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        OutputFile.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }
}
