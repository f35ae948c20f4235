package dev.permsat.sylvan.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Inputs;
import dev.permsat.core.internal.process.ChildJvm;
import dev.permsat.rysersadd.internal.add.AddOptions;
import dev.permsat.rysersadd.internal.add.Plan;
import dev.permsat.rysersadd.internal.add.RysersAdd;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The child process that runs RysersADD on Sylvan and prints the permanent. Its arguments are a matrix file, the number
 * of workers, the bytes for Sylvan's tables, and any NAME=VALUE settings of the plan.
 */
final class SylvanProcess {
    private SylvanProcess() {}

    public static void main(String[] args) {
        ChildJvm.exitWithParent();
        int workers = Integer.parseInt(args[1]);
        Map<String, String> settings = Arrays.stream(args)
                .skip(3)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Budget budget = Budget.standard().withThreads(workers);
        // Planning comes first, because Sylvan's workers spin from the moment they start.
        Plan plan = Plan.of(Inputs.readMatrix(Path.of(args[0])), new AddOptions(settings), budget);
        SylvanDiagrams diagrams = new SylvanDiagrams(workers, Long.parseLong(args[2]));
        System.out.println(diagrams.onWorker(() -> new RysersAdd<>(plan, diagrams).permanent(budget)));
        Runtime.getRuntime().halt(0);
    }
}
