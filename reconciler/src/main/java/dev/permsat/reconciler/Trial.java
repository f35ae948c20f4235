package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Input;
import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.Counter;
import dev.permsat.encoders.Encoding;
import dev.permsat.reconciler.internal.fuzz.DefinedGenerator;
import dev.permsat.reconciler.internal.fuzz.Fault;
import dev.permsat.reconciler.internal.fuzz.FindingFile;
import dev.permsat.reconciler.internal.fuzz.Findings;
import dev.permsat.reconciler.internal.fuzz.Fuzzer;
import dev.permsat.reconciler.internal.fuzz.Replay;
import dev.permsat.reconciler.internal.fuzz.Sources;
import dev.permsat.reconciler.internal.fuzz.TestOracle;
import dev.permsat.reconciler.internal.fuzz.Triage;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Tests one model counter: fuzzes it, replays a formula, shrinks a failing formula
 * by delta debugging, and saves the findings. An external counter gets each formula as it is, without the workarounds
 * that permsat otherwise applies for its known faults.
 */
public final class Trial {
    /**
     * The totals of one fuzzing session.
     *
     * @param answered the number of test cases on which the counter could be judged
     * @param unanswered the number that it declined or did not finish
     * @param repeats the number of faults of each sort, such as {@code wrong-count-on-empty-clause}, in order of
     *     discovery
     * @param untested the types of problem that the counter does not take, and the kinds of input that it never
     *     answered
     */
    public record Summary(long answered, long unanswered, Map<String, Long> repeats, List<String> untested) {}

    /**
     * What one kind of case has exercised.
     *
     * @param kind its name, such as {@code layout} or {@code tilings}
     * @param cases the number of its cases
     * @param unanswered those that the counter declined or did not finish
     * @param byRelation those whose true count was out of reach, and on which the counter's answers were compared instead
     * @param faults those that showed a fault
     * @param time the time for all of them, without that for shrinking
     * @param counterTime the part of that in which the counter was running
     * @param hardest the longest run of the counter that ended with an answer
     */
    public record Coverage(
            String kind,
            long cases,
            long unanswered,
            long byRelation,
            long faults,
            Duration time,
            Duration counterTime,
            Duration hardest) {
        /** Returns the coverage of a kind that has had no case. */
        public static Coverage none(String kind) {
            return new Coverage(kind, 0, 0, 0, 0, Duration.ZERO, Duration.ZERO, Duration.ZERO);
        }

        /** Returns the sum with another coverage, under this one's name. */
        public Coverage plus(Coverage other) {
            return new Coverage(
                    kind,
                    cases + other.cases,
                    unanswered + other.unanswered,
                    byRelation + other.byRelation,
                    faults + other.faults,
                    time.plus(other.time),
                    counterTime.plus(other.counterTime),
                    Collections.max(List.of(hardest, other.hardest)));
        }
    }

    /** Takes what a trial reports as it goes. */
    private record Listeners(Consumer<Optional<Finding>> unfinished, Consumer<List<Coverage>> coverage) {}

    /** A fault may come and go, so {@link #shrink} runs the counter up to this many times to see one. */
    private static final int TRIES = 20;

    private final String name;
    private final TestOracle oracle;
    private final Sources sources;
    private final Listeners listeners;

    /**
     * Prepares to test a counter.
     *
     * @param counter the counter under test, which several threads may call at once
     * @param timeout the time limit for each call of the counter
     * @param budget each call gets one of its threads, and that thread's share of its memory
     */
    public Trial(ModelCounter counter, Duration timeout, Budget budget) {
        this(
                counter.name(),
                new TestOracle(
                        Counter.of(counter),
                        timeout,
                        budget.withThreads(1).withMemory(Math.max(1, budget.memory() / budget.threads()))),
                Sources.BUILT_IN,
                new Listeners(finding -> {}, coverage -> {}));
    }

    private Trial(String name, TestOracle oracle, Sources sources, Listeners listeners) {
        this.name = name;
        this.oracle = oracle;
        this.sources = sources;
        this.listeners = listeners;
    }

    /** Returns this trial with formulas of your own, of which a hunt draws mutants as a further kind of case. */
    public Trial withCorpus(List<Cnf> formulas) {
        return new Trial(
                name, oracle, new Sources(List.copyOf(formulas), sources.generators(), sources.only()), listeners);
    }

    /**
     * Returns this trial with programs of your own, each of which gives a hunt a further kind of case.
     *
     * @param definitions <code>NAME=PROGRAM ARGS {seed}</code> for each program, which prints a DIMACS file
     * @param environment the variables, such as {@code PATH}, by which the programs are found
     * @throws IllegalArgumentException if a definition is malformed
     * @throws dev.permsat.core.ProgramException if a program is not there
     */
    public Trial withGenerators(List<String> definitions, Map<String, String> environment) {
        List<DefinedGenerator> generators = definitions.stream()
                .map(definition -> new DefinedGenerator(definition, environment))
                .toList();
        return new Trial(name, oracle, new Sources(sources.corpus(), generators, sources.only()), listeners);
    }

    /**
     * Returns this trial with its hunts confined to some kinds of case, or to all if the list is empty.
     *
     * @param names those of {@link Coverage#kind()}, or the groups {@code input}, {@code preprocessing}, {@code search} and
     *     {@code own}. A hunt throws an {@code IllegalArgumentException} for any other.
     */
    public Trial onlyKinds(List<String> names) {
        return new Trial(
                name, oracle, new Sources(sources.corpus(), sources.generators(), List.copyOf(names)), listeners);
    }

    /** Returns this trial with a listener that is given, after each case of a hunt, what each kind has exercised so far. */
    public Trial measuredBy(Consumer<List<Coverage>> listener) {
        return new Trial(name, oracle, sources, new Listeners(listeners.unfinished, listener));
    }

    /**
     * Returns this trial with a listener for the finding that would be lost if {@link #hunt} or {@link #shrink} were cut
     * short. It is given each smaller form of that finding. A hunt gives it nothing once the finding is dealt with.
     */
    public Trial watchedBy(Consumer<Optional<Finding>> listener) {
        return new Trial(name, oracle, sources, new Listeners(listener, listeners.coverage));
    }

    /**
     * Makes a {@link #hunt}, and returns the first fault of each sort, shrunk. The counter may decline a formula by
     * throwing a {@code LimitException}.
     *
     * @throws LimitException if it answered no formula at all
     */
    public List<Finding> fuzz(long seed, long runs, Budget budget) {
        List<Finding> findings = new ArrayList<>();
        Summary summary = hunt(seed, runs, List.of(), (sort, found) -> findings.add(found), budget);
        if (summary.answered() == 0) {
            throw new LimitException(LimitException.Kind.REFUSED, "the counter answered none of the problems");
        }
        return findings;
    }

    /**
     * Fuzzes the counter until the test cases or the budget's time run out.
     *
     * @param seed determines the test cases
     * @param runs the number of test cases
     * @param encodings your own encodings, under each of which matrices are drawn as a further kind of input
     * @param listener is given the name of each new sort of fault and its first example, shrunk, on any thread but one
     *     call at a time
     * @param budget the threads and the time for the whole session
     */
    public Summary hunt(
            long seed, long runs, List<Encoding> encodings, BiConsumer<String, Finding> listener, Budget budget) {
        Findings findings = new Findings(
                oracle,
                fault -> listener.accept(fault.sort(), fault),
                unfinished -> listeners.unfinished.accept(unfinished.map(Finding.class::cast)),
                budget);
        return new Fuzzer(oracle, findings, listeners.coverage, budget).run(seed, runs, sources, encodings);
    }

    /**
     * Tests the counter on one file, in its own layout, and returns the fault if there is one. The count that the file
     * claims is used only if permsat cannot find the count itself.
     *
     * @throws LimitException if the true count or the counter's answer is not found within the limits
     * @throws InputException if the counter is right, and the count that the file claims is wrong
     */
    public Optional<Finding> replay(Input input, Budget budget) {
        Replay replay = Replay.counting(oracle.read(input, 1, budget), oracle, budget);
        if (replay.fault().isEmpty() && replay.misstatement().isPresent()) {
            throw new InputException(input.name(), replay.misstatement().get());
        }
        return replay.fault().map(Finding.class::cast);
    }

    /** Tests the counter as {@link #replay} does, and makes a failing file as small as the budget's time allows. */
    public Optional<Finding> shrink(Input input, Budget budget) {
        Consumer<Fault> soFar = fault -> listeners.unfinished.accept(Optional.of(fault));
        Triage triage = new Triage(oracle, soFar);
        FindingFile file = oracle.read(input, Triage.COPIES, budget);
        Optional<Fault> found = Replay.counting(file.tried(Math.max(file.tries(), TRIES)), oracle, budget)
                .fault();
        found.ifPresent(soFar);
        return found.map(fault -> triage.shrink(triage.pin(triage.strip(fault), budget), budget));
    }

    /** Returns the regression suite that tests the counter on files with known counts. */
    public RegressionSuite suite() {
        return new RegressionSuite(name, oracle, false);
    }

    /**
     * Writes a finding as a DIMACS file, whose comments describe the fault and give the command that replays it.
     *
     * @param finding one that this trial returned
     * @param definitions the values of {@code --define-counter}; the command repeats the one that defines this counter
     * @param file the path for the command to name, if it is known where the text will be saved
     * @param out receives the text
     * @throws IllegalArgumentException if the finding does not come from a trial
     */
    public void write(Finding finding, List<String> definitions, Optional<Path> file, Writer out) throws IOException {
        if (!(finding instanceof Fault fault)) {
            throw new IllegalArgumentException("only a finding that a trial returned can be written");
        }
        List<String> replay = new ArrayList<>(List.of("permsat", "fuzz", "--counter", name));
        definitions.stream()
                .filter(definition -> definition.startsWith(name + "="))
                .forEach(definition -> replay.addAll(List.of("--define-counter", definition)));
        replay.addAll(List.of(
                "--replay", file.map(path -> path.toAbsolutePath().toString()).orElse("FILE")));
        FindingFile.write(fault, name, replay, out);
    }
}
