package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cardinality;
import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.format.DimacsReader;
import dev.permsat.core.internal.format.ReadOptions;
import dev.permsat.core.internal.process.CommandTemplate;
import dev.permsat.core.internal.process.Execution;
import dev.permsat.core.internal.process.Scratch;
import dev.permsat.core.internal.text.Lines;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An encoding that is another program, which prints At-Most-One or At-Most-k as DIMACS. It runs once for each number of
 * inputs and each bound, in a private folder and under limits that are enforced from outside.
 */
final class DefinedEncoding implements Encoding {
    private final CommandTemplate command;

    /** For each constraint so far, what gives its clauses or throws the program's failure again. */
    private final Map<Cardinality, Supplier<Cnf>> printed = new HashMap<>();

    DefinedEncoding(CommandTemplate command) {
        this.command = command;
    }

    @Override
    public String name() {
        return command.name();
    }

    @Override
    public Cnf exactlyOne(int inputs, Budget budget) {
        return Template.required(this, Cardinality.exactly(inputs, 1), false, budget)
                .toCnf(budget);
    }

    @Override
    public synchronized Optional<Cnf> encode(Cardinality constraint, boolean unrepaired, Budget budget) {
        if (constraint.least() > 0 || (constraint.most() > 1 && !command.has("k"))) {
            return Optional.empty();
        }
        return Optional.of(printed.computeIfAbsent(constraint, unseen -> {
                    try {
                        Cnf cnf = run(constraint, budget);
                        return () -> cnf;
                    } catch (IOException e) {
                        throw Scratch.failure(e);
                    } catch (InputException | ProgramException e) {
                        if (Execution.isOwnFailure(e)) {
                            throw e;
                        }
                        String cause = e.getMessage();
                        return () -> {
                            throw new ProgramException(
                                    "the encoding '" + name() + "' failed on " + constraint + ": " + cause);
                        };
                    }
                })
                .get());
    }

    private Cnf run(Cardinality constraint, Budget budget) throws IOException {
        budget.check();
        if (command.program().isEmpty()) {
            throw new ProgramException(command.notFound());
        }
        try (Scratch scratch = new Scratch()) {
            Execution execution = Execution.unabridged(
                            command.fill(List.of(), Map.of("n", constraint.inputs(), "k", constraint.most())),
                            scratch.folder(),
                            Optional.empty(),
                            budget)
                    .withinLimits();
            if (execution.exitCode() != 0) {
                throw new ProgramException(execution.ending());
            }
            Cnf cnf = DimacsReader.read(Lines.of("its output", execution.out()), ReadOptions.STRICT)
                    .cnf()
                    .plain();
            // A header need not count inputs that are in no clause.
            return Rewrites.renamed(cnf, Math.max(cnf.variables(), constraint.inputs()), v -> v);
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
