package dev.permsat.cli;

import dev.permsat.core.Budget;
import dev.permsat.counters.internal.Circuits;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check that a circuit is decomposable, deterministic and equivalent to a CNF.",
        footer = "  permsat verify c20.nnf --cnf c20.cnf")
final class VerifyCommand extends TimedCommand {
    @Parameters(paramLabel = "NNF", description = "A circuit in the format of c2d or D4; - is standard input.")
    private String file;

    @Option(
            names = "--cnf",
            paramLabel = "CNF",
            description = "The formula. Without it, only the structure is checked.")
    private @Nullable String cnfFile;

    @Option(
            names = "--variables",
            paramLabel = "N",
            description = "Without --cnf: how many variables the circuit is over.")
    private @Nullable Integer variables;

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    @Override
    Exit run(Budget budget) throws IOException {
        Optional<String> fault = Circuits.fault(
                source(file),
                Optional.ofNullable(cnfFile).map(name -> source(name).cnf()),
                variables == null ? OptionalInt.empty() : OptionalInt.of(variables),
                budget);
        String right = cnfFile == null
                ? "ok: decomposable and deterministic; equivalence needs --cnf"
                : "ok: decomposable, deterministic and equivalent to " + cnfFile;
        terminal()
                .println(
                        json
                                ? new Json()
                                        .put("input", file)
                                        .put("valid", fault.isEmpty())
                                        .put("fault", fault)
                                        .toString()
                                : fault.orElse(right));
        return fault.isEmpty() ? Exit.OK : Exit.DISAGREE;
    }
}
