package dev.permsat.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Inputs;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.text.Sink;
import dev.permsat.counters.ModelCounter;
import dev.permsat.encoders.Encoding;
import dev.permsat.encoders.Encodings;
import dev.permsat.encoders.MatchingFormula;
import dev.permsat.fixtures.RandomFormulas;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Gives our proofs to the formally verified checker of rebryant/scpog, if {@code CAKE_SCPOG} names it. */
@EnabledIfEnvironmentVariable(named = "CAKE_SCPOG", matches = ".+")
@Tag("full")
class VerifiedCheckerTest {
    @TempDir
    Path folder;

    private void assertAccepted(Cnf cnf, Object name) throws IOException {
        Sink sink = new Sink(Writer::nullWriter, List.of());
        sink.write(folder.resolve("f.cnf").toString(), out -> new DimacsWriter(out).write(cnf));
        sink.write(
                folder.resolve("f.scpog").toString(),
                out -> ModelCounter.certified(out).count(cnf, Budget.standard()));
        Program.Ran ran = new Program(folder)
                .with("CML_HEAP_SIZE", cnf.variables() < 30 ? 64 : 6000)
                .with("CML_STACK_SIZE", cnf.variables() < 30 ? 64 : 1000)
                .command(System.getenv("CAKE_SCPOG"), "f.cnf", "f.scpog");
        assertThat(ran.out()).as("%s: %s", name, ran.err()).startsWith("s VERIFIED");
    }

    @Test
    void aThousandMixedFormulas() throws IOException {
        for (int seed = 0; seed < 1000; seed++) {
            assertAccepted(RandomFormulas.any(seed), seed);
        }
    }

    @Test
    void c20UnderTheSixEncodings() throws IOException {
        for (Encoding encoding : Encodings.standard()) {
            assertAccepted(
                    MatchingFormula.of(Inputs.readMatrix(Path.of(Program.C20)), encoding, Budget.standard())
                            .toCnf(Budget.standard()),
                    encoding.name());
        }
    }
}
