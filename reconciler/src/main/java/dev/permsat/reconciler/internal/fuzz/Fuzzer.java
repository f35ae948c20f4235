package dev.permsat.reconciler.internal.fuzz;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.Parallel;
import dev.permsat.counters.internal.external.Probe;
import dev.permsat.encoders.Encoding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Generation-based fuzzing of a model counter, followed by delta debugging, as Brummayer, Lonsing and Biere do for SAT
 * solvers ("Automated Testing and Debugging of SAT and QBF Solvers", SAT 2010). Here each test case comes with its true
 * count.
 *
 * <p>Under a time limit, the next cases are of the kinds of input that have had the least time so far, and a feature
 * that has caused a fault is kept out of the other kinds. Without one the kinds take turns, and a seed determines all
 * cases.
 *
 * <p>Faults are deduplicated by their <em>sort</em>: the kind of fault and the first feature that it needs, as in
 * {@code wrong-count-on-empty-clause}. The first fault of each sort is shrunk and reported, and the others are only
 * counted.
 */
public final class Fuzzer {
    /**
     * The totals of a session.
     *
     * @param repeats the number of faults of each sort
     * @param untested the types of problem that the counter does not take, and the kinds of input that it never
     *     answered
     */
    public record Tally(long answered, long unanswered, Map<String, Long> repeats, List<String> untested) {}

    private record Attempt(boolean answered, Optional<Fault> fault, long nanos) {}

    /** What has been spent on one kind of input. */
    private static final class Account {
        final CaseGenerator.Kind kind;
        final int number;
        long cases;
        long answered;
        long nanos;

        Account(CaseGenerator.Kind kind, int number) {
            this.kind = kind;
            this.number = number;
        }
    }

    /** One fault is shrunk for a third of the time that is left, but within these bounds. */
    private static final Duration LEAST_SHRINKING = Duration.ofSeconds(2);

    private static final Duration MOST_SHRINKING = Duration.ofSeconds(30);
    private static final int CASES_PER_THREAD = 4;

    private final TestOracle oracle;
    private final Triage triage;
    private final Budget budget;
    private final BiConsumer<String, Fault> listener;
    private final Consumer<Optional<Fault>> unfinished;

    /** Maps the sort of a fault as found to its sort once shrunk, so that each sort is shrunk only once. */
    private final Map<String, String> sortAfterShrinking = new HashMap<>();

    private final Map<String, Long> repeats = new LinkedHashMap<>();
    private final Set<Feature> causes = EnumSet.noneOf(Feature.class);

    /**
     * Creates a fuzzer that stops when the budget's time is up.
     *
     * @param listener is given each new sort with its fault
     * @param unfinished is given the fault that is being worked on, as long as its sort looks new, and then nothing
     */
    public Fuzzer(
            TestOracle oracle,
            Budget budget,
            BiConsumer<String, Fault> listener,
            Consumer<Optional<Fault>> unfinished) {
        this.oracle = oracle;
        this.unfinished = unfinished;
        this.triage = new Triage(oracle, this::show);
        this.budget = budget;
        this.listener = listener;
    }

    /**
     * Tests batches of cases in parallel, and handles the faults of each batch in order. The encodings are the user's
     * own.
     */
    public Tally run(long seed, long runs, List<Encoding> encodings) {
        Map<Boolean, List<Probe>> taken = Stream.of(Probe.values())
                .collect(Collectors.partitioningBy(type -> type == Probe.PLAIN || (hasTime() && oracle.takes(type))));
        CaseGenerator generator = new CaseGenerator(requireNonNull(taken.get(true)), oracle.choices());
        List<Account> accounts = new ArrayList<>();
        generator.kinds(encodings).forEach(kind -> accounts.add(new Account(kind, accounts.size())));
        Comparator<Account> neediest =
                Comparator.comparingLong(account -> budget.remaining().isPresent() ? account.nanos : account.cases);
        long done = 0;
        while (done < runs && hasTime()) {
            List<Account> batch = accounts.stream()
                    .sorted(neediest)
                    .limit(Math.min(runs - done, Math.min(accounts.size() / 2, CASES_PER_THREAD * budget.threads())))
                    .toList();
            Attempt[] attempts = new Attempt[batch.size()];
            Parallel.forEach(
                    attempts.length,
                    budget.threads(),
                    index -> attempts[index] = attempt(generator, batch.get(index), seed));
            for (int index = 0; index < attempts.length; index++) {
                settle(batch.get(index), attempts[index]);
            }
            causes.stream().filter(cause -> budget.remaining().isPresent()).forEach(generator::avoid);
            done += attempts.length;
            budget.report((double) done / runs);
        }
        long answered = accounts.stream().mapToLong(account -> account.answered).sum();
        return new Tally(
                answered,
                done - answered,
                repeats,
                Stream.concat(
                                requireNonNull(taken.get(false)).stream().map(Probe::demand),
                                accounts.stream()
                                        .filter(account -> account.cases > 0 && account.answered == 0)
                                        .map(account -> account.kind.name()))
                        .toList());
    }

    private Attempt attempt(CaseGenerator generator, Account account, long seed) {
        long start = System.nanoTime();
        try {
            budget.check();
            CaseGenerator.Drawn drawn = generator.draw(
                    account.kind,
                    (seed << 40) + (account.cases << 8) + account.number,
                    account.cases == 0,
                    budget.withThreads(1).withProgress(fraction -> {}));
            return new Attempt(true, oracle.examine(drawn.test(), drawn.count(), budget), System.nanoTime() - start);
        } catch (LimitException limit) {
            return new Attempt(false, Optional.empty(), System.nanoTime() - start);
        }
    }

    /**
     * Counts a fault under its sort, and reports it if the sort is new. Finding the sort is charged to the kind of
     * input.
     */
    private void settle(Account account, Attempt attempt) {
        long start = System.nanoTime();
        attempt.fault.ifPresent(this::show);
        Optional<Fault> stripped = attempt.fault.map(triage::strip);
        account.cases++;
        account.answered += attempt.answered ? 1 : 0;
        account.nanos += attempt.nanos + System.nanoTime() - start;
        stripped.ifPresent(fault -> repeats.merge(
                sortAfterShrinking.computeIfAbsent(fault.sort() + sizes(fault), unseen -> report(fault)),
                1L,
                Long::sum));
        unfinished.accept(Optional.empty());
    }

    /** Until its features are known, a fault's sort is only its kind, with which any sort of that kind begins. */
    private void show(Fault fault) {
        unfinished.accept(Optional.of(fault)
                .filter(each -> each.triaged()
                        ? !repeats.containsKey(each.sort())
                        : repeats.keySet().stream().noneMatch(sort -> sort.startsWith(each.sort()))));
    }

    /** Returns a fault's features of size, which tell it from others only if it needs nothing more specific. */
    private static List<Feature> sizes(Fault fault) {
        return fault.features().stream()
                .filter(feature -> feature.group == Feature.Group.SIZE
                        && fault.needs().stream().allMatch(need -> need.compareTo(feature) > 0))
                .toList();
    }

    /** Shrinks a fault, reports it if its sort is new, and returns that sort. */
    private String report(Fault fault) {
        Duration share = budget.remaining().map(left -> left.dividedBy(3)).orElse(MOST_SHRINKING);
        Fault shrunk = triage.shrink(
                fault,
                Budget.standard()
                        .withTimeout(Collections.min(
                                List.of(MOST_SHRINKING, Collections.max(List.of(LEAST_SHRINKING, share))))));
        shrunk.needs().stream().limit(1).forEach(causes::add);
        if (!repeats.containsKey(shrunk.sort())) {
            listener.accept(shrunk.sort(), shrunk);
        }
        return shrunk.sort();
    }

    private boolean hasTime() {
        return budget.remaining().filter(Duration::isZero).isEmpty();
    }
}
