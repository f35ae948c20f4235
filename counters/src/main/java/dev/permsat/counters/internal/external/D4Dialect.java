package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The three incompatible command lines that go by the name of D4.
 *
 * @param program the counter
 * @param version which of the three it speaks
 * @param compiler the separate program that compiles for the newest
 */
record D4Dialect(Path program, Version version, Optional<Path> compiler) implements Dialect {
    enum Version {
        FIRST,
        SECOND_WITH_METHODS,
        SECOND;

        /** Tells by a program's help text. */
        static Version of(String help, Version otherwise) {
            if (help.contains("-dDNNF")) {
                return FIRST;
            }
            return help.contains("--method ") ? SECOND_WITH_METHODS : help.contains("--input") ? SECOND : otherwise;
        }
    }

    @Override
    public List<String> count(Cnf cnf, Path folder, Budget budget) {
        return switch (version) {
            case FIRST -> List.of(program.toString(), "-mc", FORMULA);
            case SECOND_WITH_METHODS -> List.of(program.toString(), "-i", FORMULA, "-m", "counting");
            case SECOND -> List.of(program.toString(), "-i", FORMULA);
        };
    }

    @Override
    public Optional<List<String>> compile(Budget budget) {
        return version == Version.FIRST
                ? Optional.of(List.of(program.toString(), "-dDNNF", FORMULA, "-out=" + CIRCUIT))
                : compiler.map(path -> List.of(path.toString(), "-i", FORMULA, "--dump-file", CIRCUIT));
    }

    @Override
    public Optional<String> objection(Cnf cnf) {
        if (version != Version.SECOND) {
            return Dialect.super.objection(cnf);
        }
        return cnf.isWeighted() ? Optional.of("it takes weights only as floating-point numbers") : Optional.empty();
    }
}
