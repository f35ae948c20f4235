package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.format.DimacsWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The dialect of GPMC (Suzuki, Hashimoto and Sakai, 2017), which must be told the type of the problem.
 *
 * @param program the path of the program
 * @param longOptions whether this version names the type, and can count weights exactly; older ones number the types
 */
record GpmcDialect(Path program, boolean longOptions) implements Dialect {
    private static final List<String> TYPES = List.of("mc", "wmc", "pmc", "pwmc");

    static GpmcDialect of(Path program, String help) {
        return new GpmcDialect(program, help.contains("--mode"));
    }

    @Override
    public List<String> count(Cnf cnf, Path folder, Budget budget) {
        String type = DimacsWriter.problemType(cnf);
        String cache = Dialect.cacheMegabytes(budget);
        if (!longOptions) {
            return List.of(program.toString(), "-mode=" + TYPES.indexOf(type), "-cs=" + cache, FORMULA);
        }
        List<String> command = new ArrayList<>(List.of(program.toString(), "--mode", type, "--cache-mb", cache));
        command.addAll(cnf.isWeighted() ? List.of("--frac", FORMULA) : List.of(FORMULA));
        return command;
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        return Dialect.ifComplex(cnf);
    }
}
