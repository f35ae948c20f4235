package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Ganak, with its probabilistic cache turned off.
 *
 * @param program where it is
 */
record GanakDialect(Path program) implements Dialect {
    @Override
    public List<String> count(Cnf cnf, Path folder, Budget budget) {
        return cnf.isWeighted()
                ? List.of(program.toString(), "--prob", "0", "--mode", "1", FORMULA)
                : List.of(program.toString(), "--prob", "0", FORMULA);
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        return Optional.empty();
    }
}
