package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.process.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The dialect of sharpSAT-TD (Korhonen and Järvisalo, CP 2021). The program starts its tree decomposer, FlowCutter,
 * from the working folder through a shell, without quoting. So the decomposer is linked into that folder, and all paths
 * in the arguments are relative.
 *
 * @param program the path of the program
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
        // The flag -decot gives the seconds for tree decomposition. Below 0.1, sharpSAT-TD does not run the decomposer.
        List<String> command = new ArrayList<>(
                List.of(program.toString(), "-decot", decomposer.isPresent() ? "1" : "0.01", "-decow", "100"));
        command.addAll(cnf.isWeighted() ? List.of("-WE", "-prec", "20") : List.of());
        command.addAll(List.of("-tmpdir", ".", "-cs", Dialect.cacheMegabytes(budget), FORMULA));
        return command;
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        return cnf.isProjected() ? Dialect.super.objection(cnf) : Dialect.ifComplex(cnf);
    }
}
