package dev.permsat.cli;

import dev.permsat.reconciler.internal.Catalog;
import dev.permsat.reconciler.internal.Comparison;
import dev.permsat.reconciler.internal.Instance;
import dev.permsat.reconciler.internal.Route;
import dev.permsat.reconciler.internal.Runner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Count each matrix along every route, or each CNF with every counter, and compare.",
        footer = "  permsat check examples/c20.mtx --routes gray,ddnnf:ladder")
final class CheckCommand extends Subcommand {
    private static final int DEFAULT_SECONDS = 10;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A matrix or a CNF; - is standard input.")
    private List<String> files;

    @Option(
            names = "--routes",
            split = ",",
            paramLabel = "LIST",
            description = "ENGINE, COUNTER or COUNTER:ENCODING, with commas. Default: all, for 10 s each.")
    private List<String> routes = new ArrayList<>();

    @Option(names = "--gray-limit", paramLabel = "N", description = "The largest order for gray. Default: 25.")
    private int grayLimit = Catalog.GRAY_LIMIT;

    @Option(names = "--json", description = "Print one line of JSON for each input.")
    private boolean json;

    @Mixin
    private InputOptions input;

    @Mixin
    private LimitOptions limits;

    @Override
    Exit run() throws IOException {
        Catalog catalog = catalog();
        return forEach(files, file -> {
            Instance instance = read(file, lines -> Instance.read(lines, input.options(terminal())));
            List<Route> chosen = routes.isEmpty()
                    ? catalog.defaultRoutes(instance, grayLimit)
                    : catalog.routes(routes, instance, grayLimit);
            Comparison comparison =
                    Runner.check(instance, chosen, limits.timeoutOr(DEFAULT_SECONDS), limits.untimed(terminal()));
            print(file, instance, comparison);
            return Exit.of(comparison.verdict());
        });
    }

    private void print(String file, Instance instance, Comparison comparison) throws IOException {
        if (json) {
            terminal().println(ComparisonView.json(file, comparison).toString());
            return;
        }
        terminal()
                .println(file + ": "
                        + (instance instanceof Instance.OfMatrix given
                                ? given.matrix()
                                : ((Instance.OfCnf) instance).cnf()));
        terminal().println(ComparisonView.table(comparison));
        terminal().println(ComparisonView.verdict(comparison, terminal().colour()) + (files.size() > 1 ? "\n" : ""));
    }
}
