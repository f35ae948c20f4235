package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The dialect of D4 (Lagniez and Marquis, IJCAI 2017), whose versions have three incompatible command lines.
 *
 * @param program the program that counts
 * @param version which command line the program takes
 * @param compiler the separate program with which d4v2 writes circuits, if it is installed
 */
record D4Dialect(Path program, Version version, Optional<Path> compiler) implements Dialect {
    enum Version {
        /** The original D4, from crillab/d4. */
        FIRST,
        /** Older revisions of d4v2, which need {@code -m counting}. */
        SECOND_WITH_METHODS,
        /** Current d4v2, the only version that is given projected problems. */
        SECOND;

        /**
         * Recognises the version from a program's help text, or returns {@code otherwise} if the text is unfamiliar.
         */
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
    public Optional<String> objection(Cnf cnf) {
        if (version != Version.SECOND) {
            return Dialect.super.objection(cnf);
        }
        return cnf.isWeighted() ? Optional.of("it takes weights only as floating-point numbers") : Optional.empty();
    }
}
