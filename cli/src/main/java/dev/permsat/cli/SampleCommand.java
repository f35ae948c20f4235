package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import java.io.IOException;
import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        description = "Print uniformly random models as literals, or matchings as each row's column.",
        footer = "  permsat sample examples/c20.mtx -n 5 --seed 7")
final class SampleCommand extends QueryCommand {
    @Option(
            names = {"-n", "--samples", "--count"},
            paramLabel = "N",
            converter = LimitOptions.Positive.class,
            description = "How many. Default: 1.")
    private int samples = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Override
    Exit run(Budget budget) throws IOException {
        Iterator<IntStream> each = query().samples(seed, budget).limit(samples).iterator();
        if (!each.hasNext()) {
            throw new LimitException(
                    LimitException.Kind.REFUSED, file + ": the count is 0, so there is nothing to sample");
        }
        while (each.hasNext()) {
            terminal().out().write(each.next().mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n")));
        }
        return Exit.OK;
    }
}
