package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * sharpSAT-TD. It runs its tree decomposer from the working folder through a shell, so it is given only relative names.
 *
 * @param program where it is
 */
record SharpSatDialect(Path program) implements Dialect {
    private static final String DECOMPOSER = "flow_cutter_pace17";

    @Override
    public List<String> count(Cnf cnf, Path folder, Budget budget) throws IOException {
        Optional<Path> decomposer = Optional.of(program.toRealPath().resolveSibling(DECOMPOSER))
                .filter(Files::isExecutable)
                .or(() -> Programs.onPath(DECOMPOSER, System.getenv()));
        if (decomposer.isPresent()) {
            Files.createSymbolicLink(folder.resolve(DECOMPOSER), decomposer.get());
        }
        // Under a tenth of a second it does without the decomposer.
        return List.of(
                program.toString(),
                "-decot",
                decomposer.isPresent() ? "1" : "0.01",
                "-decow",
                "100",
                "-tmpdir",
                ".",
                "-cs",
                Dialect.cacheMegabytes(budget),
                FORMULA);
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        return cnf.isWeighted()
                ? Optional.of("it takes weights only as floating-point numbers")
                : Dialect.super.objection(cnf);
    }
}
