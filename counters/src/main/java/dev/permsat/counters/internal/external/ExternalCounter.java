package dev.permsat.counters.internal.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.Method;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.process.Execution;
import dev.permsat.core.internal.process.Scratch;
import dev.permsat.core.internal.text.IoFailures;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.internal.circuit.CircuitFiles;
import dev.permsat.counters.internal.circuit.CompilingCounter;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.counters.internal.circuit.Nnf;
import dev.permsat.counters.internal.circuit.NnfBuilder;
import dev.permsat.counters.internal.circuit.StructureCheck;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A counter that is another program. Each run has a private folder, and limits that are enforced from outside. */
public final class ExternalCounter implements CompilingCounter, Method {
    /** By the SAT solvers' convention, these mean satisfiable and unsatisfiable. */
    private static final Set<Integer> NORMAL_EXITS = Set.of(0, 10, 20);

    private enum Mode {
        VERBATIM,
        SOUND_CIRCUITS_ONLY
    }

    private final Installation installation;
    private final Set<Mode> modes;
    private final Optional<Archive> archive;

    ExternalCounter(Installation installation) {
        this(installation, Set.of(), Optional.empty());
    }

    private ExternalCounter(Installation installation, Set<Mode> modes, Optional<Archive> archive) {
        this.installation = installation;
        this.modes = modes;
        this.archive = archive;
    }

    /** Returns this counter without the workarounds for known faults, so that it gets each formula as it is. */
    public ExternalCounter verbatim() {
        return new ExternalCounter(installation, Set.of(Mode.VERBATIM), archive);
    }

    /** Returns this counter failing on a circuit that is no d-DNNF, rather than offering what that seems to count. */
    public ExternalCounter soundCircuitsOnly() {
        return new ExternalCounter(installation, Set.of(Mode.SOUND_CIRCUITS_ONLY), archive);
    }

    /** Returns this counter saving each run's formula, command and output under a folder. */
    public ExternalCounter keepingIn(Path folder) {
        return new ExternalCounter(installation, modes, Optional.of(new Archive(folder, name())));
    }

    /** Returns this counter saving its runs under another name than its own. */
    public ExternalCounter labelled(String label) {
        return new ExternalCounter(installation, modes, archive.map(kept -> new Archive(kept.folder(), label)));
    }

    @Override
    public String name() {
        return installation.name;
    }

    @Override
    public String basis() {
        return "the program " + installation.identity;
    }

    public Optional<Path> program() {
        return installation.program;
    }

    /** Returns whether the program is there, or at least the user has said where it should be. */
    public boolean isWanted() {
        return installation.program.isPresent() || installation.configured;
    }

    public String adviceIfMissing() {
        return installation.adviceIfMissing;
    }

    @Override
    public Rational count(Cnf cnf, Budget budget) {
        Dialect dialect = installation.dialect();
        objection(cnf, budget).ifPresent(reason -> {
            throw new LimitException(LimitException.Kind.REFUSED, reason);
        });
        if (dialect.countsByCircuit()) {
            return countCircuit(compile(cnf, budget), budget);
        }
        Answer answer = ask(cnf, budget);
        if (!answer.isExact()) {
            throw new DoubtfulCount(
                    answer,
                    "the answer is good only to within "
                            + answer.tolerance().round(1).toString().replace('E', 'e'));
        }
        return answer.value();
    }

    @Override
    public boolean compiles() {
        return !installation.dialect().disownsCircuits()
                && installation.dialect().compile(Budget.standard()).isPresent();
    }

    @Override
    public Nnf compile(Cnf cnf, Budget budget) {
        Dialect dialect = installation.dialect();
        List<String> command = dialect.compile(budget)
                .orElseThrow(() -> new IllegalArgumentException("the counter '" + name() + "' writes no circuits"));
        Cnf given = modes.contains(Mode.VERBATIM) ? cnf.plain() : Workarounds.apply(cnf.plain());
        dialect.objection(given).ifPresent(reason -> {
            throw new LimitException(LimitException.Kind.REFUSED, reason);
        });
        try (Scratch scratch = new Scratch()) {
            dialect.checkCompiled(run(command, given, scratch.folder(), budget));
            try (Lines lines = Lines.open(
                    "its circuit", Files.newInputStream(scratch.folder().resolve(Dialect.CIRCUIT)))) {
                Nnf nnf = CircuitFiles.read(lines, OptionalInt.of(given.variables()));
                // Only a formula without variables was given one.
                return given.variables() == cnf.variables()
                        ? nnf
                        : new NnfBuilder(0)
                                .build(
                                        new Evaluation(nnf, budget).total().signum() == 0
                                                ? NnfBuilder.FALSE
                                                : NnfBuilder.TRUE);
            }
        } catch (NoSuchFileException e) {
            throw new ProgramException("wrote no circuit");
        } catch (InputException e) {
            throw new ProgramException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new ProgramException("could not be run: " + IoFailures.describe(e));
        }
    }

    /** Returns why this counter is not to be given a problem of this kind. */
    public Optional<String> objection(Cnf cnf, Budget budget) {
        Dialect dialect = installation.dialect();
        if (dialect instanceof DefinedDialect && (cnf.isProjected() || cnf.isWeighted())) {
            Probe probe = Probe.like(cnf);
            boolean obeys =
                    installation.obeys.computeIfAbsent(DimacsWriter.problemType(cnf), type -> passes(probe, budget));
            return obeys
                    ? Optional.empty()
                    : Optional.of("in a trial it did not obey "
                            + (!cnf.isWeighted()
                                    ? "a projection"
                                    : cnf.isProjected() ? "a projection with weights" : "weights"));
        }
        return dialect.objection(cnf);
    }

    private boolean passes(Probe probe, Budget budget) {
        try {
            return new ExternalCounter(installation).ask(probe.cnf(), budget).allows(probe.count());
        } catch (ProgramException e) {
            return false;
        }
    }

    private Answer ask(Cnf cnf, Budget budget) {
        Dialect dialect = installation.dialect();
        try (Scratch scratch = new Scratch()) {
            return dialect.answer(run(
                    dialect.count(cnf, scratch.folder(), budget),
                    modes.contains(Mode.VERBATIM) ? cnf : Workarounds.apply(cnf),
                    scratch.folder(),
                    budget));
        } catch (IOException e) {
            throw new ProgramException("could not be run: " + IoFailures.describe(e));
        }
    }

    private String run(List<String> command, Cnf cnf, Path folder, Budget budget) throws IOException {
        Path formula = folder.resolve(Dialect.FORMULA);
        try (Writer out = Files.newBufferedWriter(formula, UTF_8)) {
            new DimacsWriter(out).write(cnf);
        }
        Optional<Path> input = installation.dialect().readsStandardInput() ? Optional.of(formula) : Optional.empty();
        Execution execution = Execution.of(command, folder, input, budget);
        budget.measure(Measures.PROGRAM_BYTES, execution.peakBytes());
        if (archive.isPresent()) {
            archive.get().save(command, input.isPresent(), folder, execution);
        }
        if (!NORMAL_EXITS.contains(execution.withinLimits().exitCode())) {
            throw new ProgramException(execution.ending());
        }
        return execution.out();
    }

    private Rational countCircuit(Nnf nnf, Budget budget) {
        budget.measure(Measures.NODES, nnf.nodes());
        Optional<String> fault = StructureCheck.fault(nnf, budget);
        Rational count = new Evaluation(nnf, budget).total();
        if (fault.isPresent()) {
            String reason = "its circuit is " + fault.get();
            throw modes.contains(Mode.SOUND_CIRCUITS_ONLY)
                    ? new ProgramException(reason)
                    : new DoubtfulCount(Answer.exact(count), reason);
        }
        return count;
    }
}
