package dev.permsat.counters.internal.external;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.Method;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.output.OutputParser;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A SAT solver that is an external program, and prints what the SAT Competition asks for: an {@code s} line, and a
 * model on {@code v} lines. It runs with the limits and the workarounds that a counter gets.
 */
public final class ExternalSolver implements Method {
    private final Installation installation;
    private final Optional<RunArchive> archive;

    ExternalSolver(Installation installation, Optional<RunArchive> archive) {
        this.installation = installation;
        this.archive = archive;
    }

    /** Returns this solver configured to save its runs, as {@link Counter#keepingIn} does. */
    public ExternalSolver keepingIn(Path folder, String label) {
        return new ExternalSolver(installation, Optional.of(new RunArchive(folder, label)));
    }

    @Override
    public String name() {
        return installation.name;
    }

    @Override
    public Optional<String> basis() {
        return Optional.of("the program " + installation.identity);
    }

    @Override
    public Optional<Path> program() {
        return installation.program;
    }

    @Override
    public Optional<String> missing() {
        return installation.missing();
    }

    /**
     * Returns a model of a formula's clauses, as the set of its true variables, or nothing if the solver says that
     * there is none. The seed is for a command that takes one.
     *
     * @throws ProgramException if the solver says neither, or its model falsifies a clause
     */
    public Optional<BitSet> solve(Cnf cnf, int seed, Budget budget) {
        Counter.Call call = Counter.Call.seeded(seed);
        Cnf given = Workarounds.apply(cnf.plain());
        List<String> lines;
        try (ProgramRun run = new ProgramRun(call, archive, true)) {
            lines = OutputParser.lines(run.count(installation.dialect().calling(call), given, budget));
        }
        Set<String> verdicts = lines.stream()
                .filter(line -> line.matches("(s )?(UN)?SATISFIABLE"))
                .map(line -> line.replace("s ", ""))
                .collect(Collectors.toSet());
        if (verdicts.size() != 1) {
            throw new ProgramException(
                    "printed " + (verdicts.isEmpty() ? "neither 's SATISFIABLE' nor" : "both 's SATISFIABLE' and")
                            + " 's UNSATISFIABLE'");
        }
        return verdicts.contains("SATISFIABLE") ? Optional.of(model(lines, given)) : Optional.empty();
    }

    /** Reads and checks a model. A variable that it leaves out is taken to be false. */
    private static BitSet model(List<String> lines, Cnf cnf) {
        List<String> values =
                lines.stream().filter(line -> line.startsWith("v ")).toList();
        if (values.isEmpty()) {
            throw new ProgramException("printed 's SATISFIABLE' but no model on 'v' lines");
        }
        BitSet model = new BitSet();
        for (String line : values) {
            for (String literal : line.substring(2).split(" ", -1)) {
                if (!literal.matches("[-+]?\\d{1,9}")) {
                    throw new ProgramException("printed " + Messages.quote(literal) + " in place of a literal");
                }
                if (!literal.startsWith("-") && Integer.parseInt(literal) <= cnf.variables()) {
                    model.set(Integer.parseInt(literal));
                }
            }
        }
        OptionalInt falsified = Rewrites.falsified(cnf, model);
        if (falsified.isPresent()) {
            throw new ProgramException("its model falsifies clause " + (falsified.getAsInt() + 1));
        }
        return model;
    }
}
