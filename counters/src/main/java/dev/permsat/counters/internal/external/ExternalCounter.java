package dev.permsat.counters.internal.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.base.Messages;
import dev.permsat.core.internal.format.DimacsWriter;
import dev.permsat.core.internal.process.Execution;
import dev.permsat.core.internal.process.Scratch;
import dev.permsat.core.internal.text.Lines;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.circuit.CircuitFiles;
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

/**
 * A model counter that is an external program. Each run writes the formula to a private scratch folder, starts the
 * program there under limits on time and memory that are enforced from outside, and reads its count or circuit. All
 * that is particular to one program is in its {@link Dialect}.
 */
public final class ExternalCounter implements Counter {
    /** Besides 0, SAT solvers conventionally exit with 10 for satisfiable and 20 for unsatisfiable. */
    private static final Set<Integer> NORMAL_EXITS = Set.of(0, 10, 20);

    private final Installation installation;
    private final Role role;
    private final Optional<RunArchive> archive;

    ExternalCounter(Installation installation) {
        this(installation, Role.NAMED, Optional.empty());
    }

    private ExternalCounter(Installation installation, Role role, Optional<RunArchive> archive) {
        this.installation = installation;
        this.role = role;
        this.archive = archive;
    }

    @Override
    public Counter as(Role other) {
        return new ExternalCounter(installation, other, archive);
    }

    @Override
    public Counter keepingIn(Path folder, String label) {
        return new ExternalCounter(installation, role, Optional.of(new RunArchive(folder, label)));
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

    /**
     * A counter that the user configured runs by default even if it is missing, so that the check reports its absence.
     */
    @Override
    public boolean isRoutine() {
        return installation.program.isPresent() || installation.configured;
    }

    @Override
    public Optional<String> missing() {
        return Optional.of(installation.adviceIfMissing).filter(advice -> installation.program.isEmpty());
    }

    @Override
    public Rational count(Cnf cnf, Budget budget) {
        return answer(cnf, budget).trusted();
    }

    @Override
    public Answer answer(Cnf cnf, Budget budget) {
        objection(cnf, budget).ifPresent(ExternalCounter::refuse);
        return installation.dialect().countsByCircuit() ? countCircuit(circuit(cnf, budget), budget) : ask(cnf, budget);
    }

    @Override
    public boolean compiles() {
        return !installation.dialect().disownsCircuits()
                && installation.dialect().compile(Budget.standard()).isPresent();
    }

    @Override
    public Nnf compile(Cnf cnf, boolean smooth, Budget budget) {
        if (smooth) {
            throw new IllegalArgumentException("--smooth is for --counter ddnnf");
        }
        Nnf circuit = circuit(cnf, budget);
        return role == Role.ON_TRIAL
                ? circuit
                : StructureCheck.require(circuit, "the circuit from " + name() + " is ", budget);
    }

    /** Has the program compile a formula's clauses, and reads the circuit without checking that it is a d-DNNF. */
    private Nnf circuit(Cnf cnf, Budget budget) {
        Dialect dialect = installation.dialect();
        List<String> command = dialect.compile(budget)
                .orElseThrow(() -> new IllegalArgumentException("the counter '" + name() + "' writes no circuits"));
        Cnf given = role == Role.ON_TRIAL ? cnf.plain() : Workarounds.apply(cnf.plain());
        dialect.objection(given).ifPresent(ExternalCounter::refuse);
        try (Scratch scratch = new Scratch()) {
            dialect.requireFinished(run(command, given, scratch.folder(), budget));
            try (Lines lines = Lines.open(
                    "its circuit", Files.newInputStream(scratch.folder().resolve(Dialect.CIRCUIT)))) {
                Nnf nnf = CircuitFiles.read(lines, OptionalInt.of(given.variables()));
                if (given.variables() == cnf.variables()) {
                    return nnf;
                }
                // The formula has no variables, and the workarounds added one. Its own circuit is a constant.
                boolean satisfiable = new Evaluation(nnf, budget).count().signum() != 0;
                return new NnfBuilder(0).build(satisfiable ? NnfBuilder.TRUE : NnfBuilder.FALSE);
            }
        } catch (NoSuchFileException e) {
            throw new ProgramException("wrote no circuit");
        } catch (InputException e) {
            throw new ProgramException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new ProgramException("could not be run: " + Messages.cause(e));
        }
    }

    /** A user-defined program is tried once on a tiny problem of the same kind. A known program's dialect decides. */
    @Override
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

    private static void refuse(String reason) {
        throw new LimitException(LimitException.Kind.REFUSED, reason);
    }

    private boolean passes(Probe probe, Budget budget) {
        try {
            return new ExternalCounter(installation).ask(probe.cnf(), budget).allows(probe.count());
        } catch (ProgramException e) {
            return false;
        }
    }

    /** Runs the program, and returns the count that it prints. */
    private Answer ask(Cnf cnf, Budget budget) {
        Dialect dialect = installation.dialect();
        try (Scratch scratch = new Scratch()) {
            return dialect.answer(run(
                    dialect.count(cnf, scratch.folder(), budget),
                    role == Role.ON_TRIAL ? cnf : Workarounds.apply(cnf),
                    scratch.folder(),
                    budget));
        } catch (IOException e) {
            throw new ProgramException("could not be run: " + Messages.cause(e));
        }
    }

    /** Writes the formula into a folder, runs a command there, and returns its standard output. */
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

    /**
     * Evaluates the program's circuit. If that is not a d-DNNF, a default run fails. Any other run returns the number
     * together with the fault, so that a wrong count shows up as a disagreement.
     */
    private Answer countCircuit(Nnf nnf, Budget budget) {
        budget.measure(Measures.NODES, nnf.nodes());
        Optional<String> fault = StructureCheck.fault(nnf, budget).map(found -> "its circuit is " + found);
        if (fault.isPresent() && role == Role.ROUTINE) {
            throw new ProgramException(fault.get());
        }
        return new Answer(new Evaluation(nnf, budget).count(), Rational.ZERO, Rational.ZERO, true, fault);
    }
}
