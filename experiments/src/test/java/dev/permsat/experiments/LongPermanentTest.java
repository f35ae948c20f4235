package dev.permsat.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomMatrices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongPermanentTest {
    private static final Budget BUDGET = Budget.standard();
    private static final Matrix DERANGEMENTS = RandomMatrices.of(16, (i, j) -> i == j ? 0 : 1);

    private static Rational permanent(Matrix matrix, Path file) throws IOException {
        return LongPermanent.permanent(matrix, Optional.empty(), Optional.of(file), BUDGET);
    }

    @Test
    void resumesFromFinishedRangesAndRefusesWrongOnes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("checkpoint");
        assertThat(permanent(DERANGEMENTS, file)).hasToString("7697064251745");
        List<String> lines = Files.readAllLines(file);

        Files.writeString(
                file,
                String.join("\n", lines.subList(0, 5)) + "\n" + lines.get(5).substring(0, 60));
        assertThat(permanent(DERANGEMENTS, file)).hasToString("7697064251745");
        assertThat(Files.readAllLines(file)).containsExactlyInAnyOrderElementsOf(lines);

        assertThatThrownBy(() -> permanent(RandomMatrices.of(16, (i, j) -> 1), file))
                .hasMessageContaining("different matrix");
        Files.writeString(file, lines.get(0).replace("\"sum\":\"", "\"sum\":\"1") + "\n");
        assertThatThrownBy(() -> permanent(DERANGEMENTS, file)).hasMessageContaining("damaged");
    }

    @Test
    void rangesCarryAnyExactMatrix() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Matrix matrix = RandomMatrices.any(seed, 6);
            assertThat(LongPermanent.permanent(matrix, Optional.empty(), Optional.empty(), BUDGET))
                    .isEqualTo(BruteForce.permanent(matrix));
        }
    }

    /** Half the ranges of the 13 x 13 derangement matrix, as version 1 wrote them. */
    @Test
    void aStoredCheckpointStillResumes(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Path.of("src/test/resources/checkpoint-v1.jsonl"), folder.resolve("checkpoint"));
        assertThat(permanent(RandomMatrices.of(13, (i, j) -> i == j ? 0 : 1), file))
                .hasToString("2290792932");
        assertThat(Files.readAllLines(file)).hasSize(4);
    }

    @Test
    void aRangeOfAnotherMatrixIsNoticedWhenItArrives(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("checkpoint");
        permanent(RandomMatrices.of(16, (i, j) -> 1), file);
        String foreign = Files.readAllLines(file).get(0) + "\n";
        Files.delete(file);
        Budget disturbed = BUDGET.withThreads(1).withProgress(fraction -> {
            try {
                Files.writeString(file, foreign, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThatThrownBy(() -> LongPermanent.permanent(DERANGEMENTS, Optional.empty(), Optional.of(file), disturbed))
                .hasMessageContaining("different matrix");
        assertThat(file).content().hasLineCount(2).endsWith(foreign);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 20})
    void theCheckpointOfAnotherMatrixIsNotEvenMended(int lostBytes, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("checkpoint");
        permanent(RandomMatrices.of(13, (i, j) -> 1), file);
        byte[] content = Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - lostBytes);
        Files.write(file, content);
        assertThatThrownBy(() -> permanent(DERANGEMENTS, file)).hasMessageContaining("different matrix");
        assertThat(file).hasBinaryContent(content);
    }

    @Test
    void aResultFileIsNoCheckpoint(@TempDir Path folder) throws IOException {
        Path results = Path.of("src/test/resources/results-v1.jsonl");
        Path file = Files.copy(results, folder.resolve("results"));
        assertThatThrownBy(() -> permanent(DERANGEMENTS, file)).hasMessageContaining("permsat-checkpoint");
        assertThat(file).hasSameBinaryContentAs(results);
    }

    @Test
    void anEntryMayBeLongerThanAFileCouldSpellIt(@TempDir Path folder) throws IOException {
        Rational tiny = new Rational(BigInteger.ONE, BigInteger.TEN.pow(10_000));
        Matrix matrix = RandomMatrices.of(2, (i, j) -> 1).withValues((i, j) -> i == 0 ? tiny : Rational.ONE);
        Path file = folder.resolve("checkpoint");
        assertThat(permanent(matrix, file)).isEqualTo(tiny.add(tiny));
        assertThat(permanent(matrix, file)).as("resumed").isEqualTo(tiny.add(tiny));
    }

    /** The hashes are from checkpoints that version 1 wrote. */
    @ParameterizedTest
    @CsvSource({
        "1 2 3 4,     3750874df8e24344982e9f9e590923495fde21aec8f9e6fc04f8737534160679",
        "1/3 0.5 3 5, 86c4bfc793a69c626f906d1d4a0d118f79f275df648ef612d6564b0e04d83cf3"
    })
    void aMatrixKeepsItsHash(String entries, String hash) {
        Matrix matrix = RandomMatrices.of(2, (i, j) -> 1)
                .withValues((i, j) -> Rational.parse(entries.split(" ", -1)[2 * i + j]));
        assertThat(PortableMatrix.of(matrix).hash()).isEqualTo(hash);
    }
}
