package dev.permsat.reconciler.internal.fuzz;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Parallel;
import dev.permsat.counters.internal.external.Probe;
import dev.permsat.encoders.Encoding;
import dev.permsat.reconciler.Trial;
import dev.permsat.reconciler.Trial.Coverage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Generation-based fuzzing of a model counter, followed by delta debugging, as Brummayer, Lonsing and Biere do for SAT
 * solvers ("Automated Testing and Debugging of SAT and QBF Solvers", SAT 2010). Here a test case is judged by its true count,
 * or by a {@link Relation} where that is out of reach.
 *
 * <p>Under a time limit, the counter's times steer the cases, and a feature that has caused a fault is kept out of the other
 * kinds. Without one, a seed determines all cases, and their faults are handled in their order on any number of threads.
 */
public final class Fuzzer {
    private final TestOracle oracle;
    private final Findings findings;
    private final Consumer<List<Coverage>> listener;
    private final Budget budget;

    /** The attempts that have ended before an earlier one, by their numbers. */
    private final Map<Long, Attempt.Outcome> waiting = new HashMap<>();

    private final Map<String, Coverage> families = new LinkedHashMap<>();
    private long settled;

    /**
     * Creates a fuzzer for one session, which stops when the budget's time is up.
     *
     * @param listener is given, after each case, what each family of kinds has exercised
     */
    public Fuzzer(TestOracle oracle, Findings findings, Consumer<List<Coverage>> listener, Budget budget) {
        this.oracle = oracle;
        this.findings = findings;
        this.listener = listener;
        this.budget = budget;
    }

    /** Tests up to so many cases. The encodings are the user's own. */
    public Trial.Summary run(long seed, long runs, Sources sources, List<Encoding> encodings) {
        Map<Boolean, List<Probe>> taken = Stream.of(Probe.values())
                .collect(Collectors.partitioningBy(
                        type -> type == Probe.PLAIN || (Reproducer.hasTime(budget) && oracle.takes(type))));
        Dresser dresser = new Dresser(requireNonNull(taken.get(true)));
        List<Kind> kinds = sources.kinds(dresser, encodings);
        kinds.forEach(kind -> families.put(kind.family(), Coverage.none(kind.family())));
        Schedule schedule = new Schedule(kinds, runs, oracle.timeout(), budget);
        Parallel.forEach(budget.threads(), budget.threads(), worker -> {
            try {
                for (Optional<Schedule.Turn> turn; (turn = schedule.next()).isPresent(); ) {
                    Attempt.Outcome outcome = new Attempt(turn.get(), oracle, budget).run(seed);
                    schedule.record(turn.get(), outcome.spent());
                    settle(turn.get().number(), outcome, schedule, dresser, runs);
                }
            } finally {
                schedule.stop();
            }
        });
        Coverage all = families.values().stream().reduce(Coverage.none("all"), Coverage::plus);
        return new Trial.Summary(
                all.cases() - all.unanswered(),
                all.unanswered(),
                findings.repeats(),
                Stream.concat(
                                requireNonNull(taken.get(false)).stream().map(Probe::demand),
                                schedule.neverAnswered().stream().map(Kind::name))
                        .toList());
    }

    private synchronized void settle(
            long number, Attempt.Outcome ended, Schedule schedule, Dresser dresser, long runs) {
        waiting.put(number, ended);
        for (Attempt.Outcome outcome; (outcome = waiting.remove(settled)) != null; ) {
            settled++;
            families.merge(outcome.kind().family(), outcome.spent(), Coverage::plus);
            listener.accept(List.copyOf(families.values()));
            if (outcome.fault().isPresent()) {
                long start = System.nanoTime();
                Fault stripped = findings.strip(outcome.fault().get());
                schedule.recordTriage(outcome.kind(), System.nanoTime() - start);
                findings.add(stripped, outcome.kind())
                        .filter(cause -> budget.remaining().isPresent())
                        .ifPresent(dresser::avoid);
            }
            budget.report((double) settled / runs);
        }
    }
}
