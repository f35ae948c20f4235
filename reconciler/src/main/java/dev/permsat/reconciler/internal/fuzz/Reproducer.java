package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a known fault again: on its own test case, on a smaller one, or on the formulas of its relation. */
final class Reproducer {
    /** The time for the true count of each formula of a broken relation. */
    private static final Duration TO_PIN = Duration.ofSeconds(2);

    /** Another test case is tried until an intermittent fault should have shown so many times, but not too often. */
    private static final double SHOWINGS = 2;

    private static final int MOST_TRIES = 20;

    private final TestOracle oracle;

    Reproducer(TestOracle oracle) {
        this.oracle = oracle;
    }

    /**
     * Returns a fault with the same symptom on another test case. It is judged in the same way, by the true count or without
     * it, and tried several times if the fault comes and goes.
     *
     * @throws LimitException if it cannot be judged within the limits
     */
    Optional<Fault> on(TestCase other, Fault fault, Budget time) {
        Supplier<Optional<Complex>> truth = new Once<>(
                () -> fault.truth().map(known -> oracle.truth(other.listing().cnf())));
        return faults(other, truth, fault.rate(), time)
                .filter(found -> found.symptom() == fault.symptom())
                .findFirst();
    }

    private Stream<Fault> faults(TestCase test, Supplier<Optional<Complex>> truth, Rate rate, Budget time) {
        return IntStream.range(0, Math.min(MOST_TRIES, rate.runsFor(SHOWINGS)))
                .takeWhile(done -> done == 0 || hasTime(time))
                .mapToObj(done -> oracle.examine(test, truth, time))
                .flatMap(Optional::stream);
    }

    /** Runs a fault's test case again until its rate rests on so many runs, or the time is up; but on at least one. */
    Fault repeated(Fault fault, int runs, Budget time) {
        Rate rate = fault.rate();
        try {
            while (rate.runs() < runs && (rate.runs() == 0 || hasTime(time))) {
                long start = System.nanoTime();
                boolean failed = oracle.examine(fault.test(), fault::truth, time)
                        .filter(found -> found.symptom() == fault.symptom())
                        .isPresent();
                rate = rate.plus(failed, Duration.ofNanos(System.nanoTime() - start));
            }
        } catch (LimitException undecided) {
            // A run that meets a limit says nothing, and the next would take as long.
        }
        return fault.at(rate);
    }

    /** Returns the fault on one formula behind a fault that has no true count, if that formula's count is soon found. */
    Optional<Fault> pinned(Fault fault, Budget time) {
        Listing listing = fault.test().listing();
        return Stream.concat(
                        Stream.of(listing),
                        fault.test().relation().stream().flatMap(relation -> relation.derive(listing.cnf()).stream()))
                .filter(each -> fault.truth().isEmpty() && hasTime(time))
                .map(each -> alone(new TestCase(each, fault.test().flags()), fault.rate(), time))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Fault> alone(TestCase test, Rate rate, Budget time) {
        try {
            return oracle.truthWithin(test.listing().cnf(), TO_PIN)
                    .flatMap(truth ->
                            faults(test, () -> Optional.of(truth), rate, time).findFirst());
        } catch (LimitException undecided) {
            return Optional.empty();
        }
    }

    /** Returns a fault with its true count, if it lacks that and shrinking has brought it within reach. */
    Fault counted(Fault fault) {
        return fault.truth().isPresent()
                ? fault
                : oracle.truthInReach(fault.test().listing().cnf())
                        .map(fault::counted)
                        .orElse(fault);
    }

    static boolean hasTime(Budget budget) {
        return budget.remaining().filter(Duration::isZero).isEmpty();
    }
}
