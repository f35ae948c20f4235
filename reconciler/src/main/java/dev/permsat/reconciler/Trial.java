package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Input;
import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.Rational;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.Counter;
import dev.permsat.encoders.Encoding;
import dev.permsat.reconciler.internal.fuzz.Fault;
import dev.permsat.reconciler.internal.fuzz.Feature;
import dev.permsat.reconciler.internal.fuzz.FindingFile;
import dev.permsat.reconciler.internal.fuzz.Fuzzer;
import dev.permsat.reconciler.internal.fuzz.Replay;
import dev.permsat.reconciler.internal.fuzz.TestOracle;
import dev.permsat.reconciler.internal.fuzz.Triage;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Tests one model counter: fuzzes it with formulas whose counts are known, replays a formula, shrinks a failing formula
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

    /** Presents a fault as a {@link Finding}. */
    private record Found(Fault fault) implements Finding {
        @Override
        public Cnf cnf() {
            return fault.test().listing().cnf();
        }

        @Override
        public Rational expected() {
            return fault.expected().real();
        }

        @Override
        public Complex expectedValue() {
            return fault.expected();
        }

        @Override
        public String actual() {
            return fault.actual();
        }

        @Override
        public List<String> needs() {
            return fault.needs().stream().map(Feature::toString).toList();
        }

        @Override
        public String sort() {
            return fault.sort();
        }

        @Override
        public String toString() {
            return fault.toString();
        }
    }

    private final String name;
    private final TestOracle oracle;
    private final Consumer<Optional<Finding>> watcher;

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
                        Counter.behind(counter, counter.name(), counter::countComplex),
                        timeout,
                        budget.withThreads(1).withMemory(Math.max(1, budget.memory() / budget.threads()))),
                finding -> {});
    }

    private Trial(String name, TestOracle oracle, Consumer<Optional<Finding>> watcher) {
        this.name = name;
        this.oracle = oracle;
        this.watcher = watcher;
    }

    /**
     * Returns this trial with a listener for the finding that would be lost if {@link #hunt} or {@link #shrink} were cut
     * short. It is given each smaller form of that finding. A hunt gives it nothing once the finding is dealt with.
     */
    public Trial watchedBy(Consumer<Optional<Finding>> listener) {
        return new Trial(name, oracle, listener);
    }

    /**
     * Fuzzes the counter until the test cases or the budget's time run out.
     *
     * @param seed determines the test cases
     * @param runs the number of test cases
     * @param encodings your own encodings, under each of which matrices are drawn as a further kind of input
     * @param listener is given the name of each new sort of fault and its first example, shrunk
     * @param budget the threads and the time for the whole session
     */
    public Summary hunt(
            long seed, long runs, List<Encoding> encodings, BiConsumer<String, Finding> listener, Budget budget) {
        Fuzzer.Tally tally = new Fuzzer(
                        oracle,
                        budget,
                        (sort, fault) -> listener.accept(sort, new Found(fault)),
                        unfinished -> watcher.accept(unfinished.map(Found::new)))
                .run(seed, runs, encodings);
        return new Summary(tally.answered(), tally.unanswered(), tally.repeats(), tally.untested());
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
        return replay.fault().map(Found::new);
    }

    /** Tests the counter as {@link #replay} does, and makes a failing file as small as the budget's time allows. */
    public Optional<Finding> shrink(Input input, Budget budget) {
        Consumer<Fault> soFar = fault -> watcher.accept(Optional.of(new Found(fault)));
        Triage triage = new Triage(oracle, soFar);
        Optional<Fault> found = Replay.counting(oracle.read(input, Triage.COPIES, budget), oracle, budget)
                .fault();
        found.ifPresent(soFar);
        return found.map(fault -> new Found(triage.shrink(triage.strip(fault), budget)));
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
        if (!(finding instanceof Found found)) {
            throw new IllegalArgumentException("only a finding that a trial returned can be written");
        }
        List<String> replay = new ArrayList<>(List.of("permsat", "fuzz", "--counter", name));
        definitions.stream()
                .filter(definition -> definition.startsWith(name + "="))
                .forEach(definition -> replay.addAll(List.of("--define-counter", definition)));
        replay.addAll(List.of(
                "--replay", file.map(path -> path.toAbsolutePath().toString()).orElse("FILE")));
        FindingFile.write(found.fault, name, replay, out);
    }
}
