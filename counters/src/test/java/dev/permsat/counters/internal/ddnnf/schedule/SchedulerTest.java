package dev.permsat.counters.internal.ddnnf.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The strategies here are simulated. A fault of the scheduler would mostly make a test hang. */
@Timeout(60)
class SchedulerTest {
    private static final Solution<BigInteger> SOLUTION = new Solution<>(Formula.unsatisfiable(), BigInteger.ZERO);
    private static final long LATE = 30_000_000;

    /** Is due when a function says so, and has the solution when another does. */
    private record Rival(Threads threads, LongSupplier time, BooleanSupplier solves) implements Strategy<BigInteger> {
        Rival(LongSupplier time, BooleanSupplier solves) {
            this(Threads.ONE, time, solves);
        }

        @Override
        public long due() {
            return time.getAsLong();
        }

        @Override
        public Optional<Solution<BigInteger>> work(long ticks) {
            return solves.getAsBoolean() ? Optional.of(SOLUTION) : Optional.empty();
        }
    }

    /** Uses each turn to the full, as the search does. */
    private record Clock(Task<BigInteger> task, BooleanSupplier solves) implements Strategy<BigInteger> {
        @Override
        public long due() {
            return 0;
        }

        @Override
        public Optional<Solution<BigInteger>> work(long ticks) {
            task.advanceTo(task.searched() + ticks);
            return solves.getAsBoolean() ? Optional.of(SOLUTION) : Optional.empty();
        }

        @Override
        public Threads threads() {
            return Threads.SPARE;
        }
    }

    private static Task<BigInteger> task(int threads) {
        return Task.count(
                Formula.unsatisfiable(),
                new IntegerWeights<>(Cnf.builder(0).build(), Ring.integers()),
                Budget.standard().withThreads(threads));
    }

    @Test
    void eachStrategyHasItsTurnWhenItIsDueAndTheEarlierInTheListFirst() {
        Task<BigInteger> task = task(1);
        List<String> often = new ArrayList<>();
        List<String> all = new ArrayList<>();
        Rival every300 = new Rival(
                () -> 300L * (often.size() + 1), () -> !(often.add("") && all.add("often " + task.searched())));
        Rival at900 = new Rival(() -> 900, () -> all.add("once " + task.searched()));
        Rival never = new Rival(() -> Strategy.NEVER, () -> all.add("never"));
        assertThat(new Scheduler<>(task, List.of(never, every300, at900, new Clock(task, () -> false))).run())
                .isSameAs(SOLUTION);
        assertThat(all).containsExactly("often 300", "often 600", "often 900", "once 900");
    }

    /** The rival's turn never ends by itself, and the search ends only once that turn has begun. */
    @Test
    void theSearchGoesOnBesideALongTurnAndItsSolutionEndsThat() {
        Task<BigInteger> task = task(2);
        Thread caller = Thread.currentThread();
        CountDownLatch helped = new CountDownLatch(1);
        CountDownLatch begun = new CountDownLatch(1);
        Rival endless = new Rival(() -> helped.getCount() == 0 ? 0 : Strategy.NEVER, () -> {
            begun.countDown();
            while (true) {
                task.searching.check();
                LockSupport.parkNanos(1000);
            }
        });
        Clock search = new Clock(task, () -> {
            if (Thread.currentThread() != caller) {
                helped.countDown();
            }
            return begun.getCount() == 0;
        });
        assertThat(new Scheduler<>(task, List.of(endless, search)).run()).isSameAs(SOLUTION);
    }

    @Test
    void allThreadsPauseForATurnThatWantsThemAndThenGoOn() {
        Task<BigInteger> task = task(3);
        Thread caller = Thread.currentThread();
        AtomicInteger searching = new AtomicInteger();
        List<Integer> beside = new ArrayList<>();
        Rival review = new Rival(
                Strategy.Threads.ALL,
                () -> beside.size() < 20 ? LATE * (beside.size() + 1) : Strategy.NEVER,
                () -> !beside.add(searching.get()));
        Clock search = new Clock(task, () -> {
            searching.incrementAndGet();
            LockSupport.parkNanos(100_000);
            searching.decrementAndGet();
            return beside.size() == 20 && Thread.currentThread() != caller;
        });
        new Scheduler<>(task, List.of(review, search)).run();
        assertThat(beside).hasSize(20).containsOnly(0);
    }

    @Test
    void aRivalsSolutionEndsTheSearchOnAllThreads() {
        Task<BigInteger> task = task(3);
        assertThat(new Scheduler<>(task, List.of(new Rival(() -> LATE, () -> true), new Clock(task, () -> false)))
                        .run())
                .isSameAs(SOLUTION);
        assertThat(task.searched()).isGreaterThanOrEqualTo(LATE);
    }

    @Test
    void aHelperThatFailsEndsTheCount() {
        Task<BigInteger> task = task(3);
        Thread caller = Thread.currentThread();
        Clock search = new Clock(task, () -> {
            if (Thread.currentThread() != caller) {
                throw new OutOfMemoryError("a helper's fault");
            }
            return false;
        });
        assertThatThrownBy(new Scheduler<>(task, List.of(search))::run).hasMessage("a helper's fault");
    }
}
