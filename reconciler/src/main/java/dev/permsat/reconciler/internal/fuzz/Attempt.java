package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.InputException;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.Seeds;
import dev.permsat.reconciler.Trial.Coverage;
import dev.permsat.reconciler.internal.generate.Draws;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** One turn of a fuzzing session: draws a test case, and judges the counter by the true count or else by a relation. */
final class Attempt {
    /** The time for a true count when permsat has had its share, and the least time otherwise. */
    private static final Duration A_MOMENT = Duration.ofMillis(10);

    private static final Duration A_WHILE = Duration.ofMillis(400);

    /** How an attempt ended. */
    record Outcome(Kind kind, Optional<Fault> fault, Coverage spent) {}

    private final Schedule.Turn turn;
    private final Kind kind;
    private final TestOracle oracle;
    private final Budget budget;
    private boolean related;

    Attempt(Schedule.Turn turn, TestOracle oracle, Budget budget) {
        this.turn = turn;
        this.kind = turn.kind();
        this.oracle = oracle.within(turn.size().limit());
        this.budget = budget;
    }

    /** Tests the case that follows from the session's seed, the kind, the index and the size. A timeout is no fault. */
    Outcome run(long seed) {
        long start = System.nanoTime();
        long ofKind = Seeds.scramble(Seeds.scramble(seed) + kind.name().hashCode());
        try {
            return turn.size().limit().isZero()
                    ? outcome(Optional.empty(), false, start)
                    : outcome(examine(Seeds.random(ofKind + turn.index())), true, start);
        } catch (LimitException limit) {
            return outcome(Optional.empty(), false, start);
        }
    }

    private Outcome outcome(Optional<Fault> fault, boolean judged, long start) {
        return new Outcome(
                kind,
                fault,
                new Coverage(
                        kind.family(),
                        1,
                        judged ? 0 : 1,
                        judged && related ? 1 : 0,
                        fault.isPresent() ? 1 : 0,
                        Duration.ofNanos(System.nanoTime() - start),
                        Duration.ofNanos(oracle.meter().total),
                        Duration.ofNanos(oracle.meter().longest)));
    }

    private Optional<Fault> examine(Random random) {
        Kind.Drawn drawn = oracle.own(
                budget.withThreads(1).withProgress(fraction -> {}),
                run -> kind.source().apply(new Kind.Order(random, turn.index(), turn.size(), run)));
        List<String> flags = oracle.choices().stream()
                .map(alternatives -> Draws.oneOf(random, alternatives))
                .toList();
        if (drawn.stated()) {
            Replay replay = Replay.trusting(new FindingFile(drawn.listing(), flags, drawn.count()), oracle, budget);
            if (replay.fault().isEmpty() && replay.misstatement().isPresent()) {
                throw new InputException(kind.name(), replay.misstatement().get());
            }
            return replay.fault();
        }
        TestCase test = new TestCase(drawn.listing(), flags, Optional.of(Relation.draw(random)));
        return oracle.examine(test, new Once<>(() -> drawn.count().or(() -> truth(test))), budget);
    }

    /** Under a time limit, a true count may take about as long as the counter did. */
    private Optional<Complex> truth(TestCase test) {
        Optional<Complex> truth = budget.remaining().isEmpty() || kind.group() == Kind.Group.PREPROCESSING
                ? oracle.truthInReach(test.listing().cnf())
                : oracle.truthWithin(
                        test.listing().cnf(), turn.frugal() ? A_MOMENT : A_WHILE.plusNanos(oracle.meter().longest));
        related = truth.isEmpty();
        return truth;
    }
}
