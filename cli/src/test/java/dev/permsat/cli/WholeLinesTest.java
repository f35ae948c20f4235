package dev.permsat.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WholeLinesTest {
    @Test
    void aTextCutAnywhereArrivesAsItsWholeLinesInWritesThatAPipeTakesAtOnce() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String text = IntStream.range(0, 100)
                    .mapToObj(line -> line + " ".repeat(random.nextInt(random.nextInt(30) == 0 ? 40_000 : 300)) + "\n")
                    .collect(Collectors.joining());
            String written = text.substring(0, random.nextInt(text.length()));
            List<String> writes = new ArrayList<>();
            WholeLines lines = new WholeLines(new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] bytes, int offset, int length) {
                    writes.add(new String(bytes, offset, length, US_ASCII));
                }
            });

            byte[] bytes = written.getBytes(US_ASCII);
            for (int from = 0, length; from < bytes.length; from += length) {
                length = Math.min(bytes.length - from, random.nextInt(9000));
                lines.write(bytes, from, length);
                if (random.nextInt(4) == 0) {
                    lines.flush();
                }
            }
            lines.close();
            lines.write('\n');
            lines.flush();

            assertThat(String.join("", writes)).isEqualTo(written.substring(0, written.lastIndexOf('\n') + 1));
            assertThat(writes)
                    .allMatch(write -> write.endsWith("\n"))
                    .allMatch(write -> write.length() <= 4096 || write.lines().count() == 1);
        }
    }
}
