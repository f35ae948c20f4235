package dev.permsat.reconciler.internal.fuzz;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.reconciler.Trial.Coverage;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides which kind of case is next, by stride scheduling (Waldspurger and Weihl, 1995) among the groups, and then among
 * a group's kinds. Several threads may use it.
 *
 * <p>Under a time limit a kind is charged its time. Otherwise it is charged for each case, so that no clock has a say.
 */
final class Schedule {
    /**
     * The next case.
     *
     * @param number the number of earlier cases in the session
     * @param index the number of those of its kind
     * @param frugal whether permsat has had its share of this kind's time, so that a true count is worth only a moment
     */
    record Turn(long number, Kind kind, long index, Steering.Size size, boolean frugal) {}

    private static final class Account {
        long issued;
        long charge;
        Coverage spent = Coverage.none("account");
    }

    /**
     * permsat's own time is charged this many times over, so that most of a session goes to the counter even if that is
     * quicker than drawing a case.
     */
    private static final int OWN_TIME_FACTOR = 4;

    /** Without a clock, a case of the search is taken to cost as much as so many others. */
    private static final int STEERED_CASE = 4;

    /**
     * Under a time limit the kinds of input start late, so that the search, whose cases must first grow, is tested at once. They are many,
     * so their first round is then charged only a part of its time, and even a slow counter meets them all.
     */
    private static final Duration INPUT_HANDICAP = Duration.ofSeconds(2);

    private static final int DISCOUNT = 4;

    private final Map<Kind, Account> accounts = new LinkedHashMap<>();
    private final Map<Kind.Group, Long> groups = new EnumMap<>(Kind.Group.class);
    private final Steering steering;
    private final Budget budget;
    private final boolean timed;
    private long runs;
    private long issued;

    /** Schedules up to so many cases, of which each run of the counter has a time limit. */
    Schedule(List<Kind> kinds, long runs, Duration timeout, Budget budget) {
        this.runs = kinds.isEmpty() ? 0 : runs;
        this.budget = budget;
        timed = budget.remaining().isPresent();
        steering = timed ? new TimedSteering(timeout, System::nanoTime) : new FixedSteering(timeout);
        for (Kind kind : kinds) {
            accounts.put(kind, new Account());
            groups.put(kind.group(), 0L);
        }
        budget.remaining()
                .map(time -> Collections.min(List.of(INPUT_HANDICAP, time.dividedBy(30))))
                .ifPresent(handicap -> groups.replace(Kind.Group.INPUT, handicap.toNanos()));
    }

    /** Returns the next case, or nothing if the session is over. */
    synchronized Optional<Turn> next() {
        if (issued >= runs
                || !Reproducer.hasTime(budget)
                || Thread.currentThread().isInterrupted()) {
            return Optional.empty();
        }
        Kind.Group group = groups.entrySet().stream()
                .min(Comparator.comparingDouble(entry -> entry.getValue() / entry.getKey().share))
                .orElseThrow()
                .getKey();
        Kind kind = accounts.keySet().stream()
                .filter(each -> each.group() == group)
                .min(Comparator.comparingLong(each -> account(each).charge))
                .orElseThrow();
        Account account = account(kind);
        add(kind, kind.steered() ? STEERED_CASE : 1);
        long index = account.issued++;
        boolean frugal = timed
                && group != Kind.Group.PREPROCESSING
                && ownCharge(account.spent) > account.spent.counterTime().toNanos();
        return Optional.of(new Turn(issued++, kind, index, steering.size(kind, index), frugal));
    }

    synchronized void record(Turn turn, Coverage spent) {
        Account account = account(turn.kind);
        account.spent = account.spent.plus(spent);
        long charge = timed ? spent.counterTime().toNanos() + ownCharge(spent) : 0;
        add(turn.kind, turn.kind.group() == Kind.Group.INPUT && turn.index == 0 ? charge / DISCOUNT : charge);
        steering.record(turn.kind, turn.size, spent);
    }

    /** Returns the charge for the time that permsat took to draw the cases, and to count them. */
    private static long ownCharge(Coverage spent) {
        return OWN_TIME_FACTOR * spent.time().minus(spent.counterTime()).toNanos();
    }

    /** Charges a kind for the time that it took to tell one of its faults from the known ones. */
    synchronized void recordTriage(Kind kind, long nanos) {
        add(kind, timed ? nanos : 0);
    }

    synchronized void stop() {
        runs = 0;
    }

    /** Returns the kinds that have had cases, but no answer. */
    synchronized List<Kind> neverAnswered() {
        return accounts.keySet().stream()
                .filter(kind -> account(kind).issued > 0 && account(kind).spent.unanswered() == account(kind).issued)
                .toList();
    }

    private void add(Kind kind, long charge) {
        account(kind).charge += charge;
        groups.merge(kind.group(), charge, Long::sum);
    }

    private Account account(Kind kind) {
        return requireNonNull(accounts.get(kind));
    }
}
