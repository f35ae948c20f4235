package dev.permsat.sylvan.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.Matrix;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.MatrixMarketWriter;
import dev.permsat.core.internal.process.ChildJvm;
import dev.permsat.core.internal.process.Execution;
import dev.permsat.core.internal.process.Scratch;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.add.AddBackend;
import dev.permsat.rysersadd.internal.add.AddOptions;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The engine {@code sylvan}: RysersADD on the multi-core decision diagram package Sylvan (van Dijk and van de Pol,
 * Software Tools for Technology Transfer, 2017). Sylvan keeps global state and exits when its node table fills, so each
 * matrix is computed in a child process.
 *
 * @param planning the choice of clustering and orders
 */
public record SylvanEngine(AddOptions planning) implements AddBackend {
    /** The share of the memory that Sylvan's tables get. The rest is for the leaves, which GMP allocates separately. */
    private static final double TABLE_SHARE = 0.8;

    public SylvanEngine() {
        this(AddOptions.AUTO);
    }

    @Override
    public String name() {
        return "sylvan";
    }

    @Override
    public Algorithm with(Map<String, String> settings) {
        return new SylvanEngine(new AddOptions(settings));
    }

    @Override
    public Rational permanent(Matrix matrix, Budget budget) {
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.folder().resolve("matrix.mtx");
            try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
                MatrixMarketWriter.write(matrix, "for Sylvan", out);
            }
            List<String> arguments =
                    new ArrayList<>(List.of(file.toString(), Integer.toString(budget.threads()), Long.toString((long)
                            (TABLE_SHARE * budget.memory()))));
            planning.settings().forEach((name, value) -> arguments.add(name + "=" + value));
            Execution run = Execution.of(
                    ChildJvm.command(SylvanProcess.class, budget.memory(), List.of(), arguments),
                    scratch.folder(),
                    Optional.empty(),
                    budget.withMemory(budget.memory() + ChildJvm.OVERHEAD_BYTES));
            budget.measure(Measures.PROGRAM_BYTES, run.usage().peakBytes());
            boolean killedForMemory = run.stopped()
                    .filter(limit -> limit.kind() == LimitException.Kind.MEMORY)
                    .isPresent();
            if (killedForMemory
                    || Pattern.compile("(?i)table full|unable to allocate|memory cap|OutOfMemory|Task stack overflow")
                            .matcher(run.err())
                            .find()) {
                throw budget.exhausted();
            }
            if (run.withinLimits().exitCode() != 0) {
                throw new ProgramException("Sylvan failed with " + run.ending());
            }
            return Rational.parse(run.out().strip());
        } catch (IOException e) {
            throw new ProgramException("Sylvan could not be run: " + Messages.cause(e));
        }
    }
}
