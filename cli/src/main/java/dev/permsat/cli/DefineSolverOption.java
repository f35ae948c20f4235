package dev.permsat.cli;

import dev.permsat.reconciler.Catalog;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag {@code --define-solver}, by which users add SAT solvers of their own. */
final class DefineSolverOption {
    @Option(
            names = "--define-solver",
            paramLabel = "NAME=COMMAND",
            order = 703,
            description =
                    "Add a SAT solver, as in 'mine=./mine {cnf}'. It runs only if a route names it, as cadical and kissat do.")
    private List<String> definitions = new ArrayList<>();

    Catalog extend(Catalog catalog) {
        return catalog.definingSolvers(definitions, System.getenv());
    }

    List<String> definitions() {
        return definitions;
    }
}
