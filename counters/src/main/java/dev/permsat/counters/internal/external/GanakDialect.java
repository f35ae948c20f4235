package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ProgramException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The dialect of Ganak (Sharma, Roy, Soos and Meel, IJCAI 2019). Its component cache is probabilistic by default, so it
 * is run with {@code --prob 0} to make its counts exact.
 *
 * @param program the path of the program
 * @param compiles whether this version can write circuits
 */
record GanakDialect(Path program, boolean compiles) implements Dialect {
    /** Recognises the version by the flags in the help text, because Ganak prints no version number. */
    static GanakDialect of(Path program, String help) {
        if (!Stream.of("--prob ", "--mode ", "--maxcache ").allMatch(help::contains)) {
            throw new ProgramException(
                    "Ganak 2.5.0 or later is needed; " + program + " cannot be told to count exactly");
        }
        return new GanakDialect(program, help.contains("--compile "));
    }

    @Override
    public List<String> count(Cnf cnf, Path folder, Budget budget) {
        return command("--mode", cnf.isComplex() ? "2" : cnf.isWeighted() ? "1" : "0", budget);
    }

    @Override
    public Optional<List<String>> compile(Path folder, Budget budget) {
        return compiles ? Optional.of(command("--compile", CIRCUIT, budget)) : Optional.empty();
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        return Optional.empty();
    }

    private List<String> command(String flag, String value, Budget budget) {
        return List.of(
                program.toString(), "--prob", "0", "--maxcache", Dialect.cacheMegabytes(budget), flag, value, FORMULA);
    }
}
