package dev.permsat.reconciler.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.reconciler.Trial.Coverage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counters here are simulated, on a clock of their own. */
class SteeringTest {
    private static final Kind KIND = new Kind("kind", "kind", Kind.Group.SEARCH, true, order -> null);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final long SECOND = 1_000_000_000;

    private static Coverage run(Steering.Size size, double nanos) {
        long limit = size.limit().toNanos();
        Duration time = Duration.ofNanos((long) Math.min(nanos, (double) limit));
        return new Coverage(
                KIND.name(), 1, nanos > limit ? 1 : 0, 0, 0, time, time, nanos > limit ? Duration.ZERO : time);
    }

    /** After a minute the target is a second, so the hardest level is about the logarithm of the decisions in a second. */
    @ParameterizedTest
    @CsvSource({"1000000, 2000000, 10", "1000, 2000000, 20", "10, 2000000, 26.5", "1000, 300000000, 20"})
    void theHardestCasesFitTheCountersSpeed(long nanosPerDecision, long startUp, double level) {
        AtomicLong clock = new AtomicLong();
        Steering steering = new TimedSteering(TIMEOUT, clock::get);
        List<Double> answered = new ArrayList<>();
        long lost = 0;
        for (long index = 0; clock.get() < 60 * SECOND; index++) {
            Steering.Size size = steering.size(KIND, index);
            Coverage spent = run(size, startUp + nanosPerDecision * Math.pow(2, size.level()));
            clock.addAndGet(spent.time().toNanos());
            steering.record(KIND, size, spent);
            lost += spent.unanswered() * spent.time().toNanos();
            answered.add(spent.unanswered() > 0 ? Steering.LEAST : size.level());
        }
        assertThat(answered.stream().mapToDouble(Double::doubleValue).max().orElseThrow())
                .isBetween(level - 1, level + 1.5);
        assertThat(answered.subList(answered.size() / 2, answered.size())).anyMatch(low -> low < Steering.LEAST + 2);
        assertThat(lost).isLessThan(6 * SECOND);
    }

    @Test
    void withoutAClockTheLevelsAreFixedAndHopelessCasesAreSkipped() {
        Steering fresh = new FixedSteering(TIMEOUT);
        Steering used = new FixedSteering(TIMEOUT);
        List<Steering.Size> sizes = LongStream.range(0, 200)
                .mapToObj(index -> {
                    Steering.Size size = used.size(KIND, index);
                    assertThat(size.level()).isEqualTo(fresh.size(KIND, index).level());
                    used.record(KIND, size, run(size, size.level() > 10 ? Double.POSITIVE_INFINITY : 1));
                    return size;
                })
                .toList();
        assertThat(sizes)
                .filteredOn(size -> size.level() <= 10)
                .allMatch(size -> size.limit().equals(TIMEOUT));
        assertThat(sizes)
                .filteredOn(size -> size.level() > 10 && !size.limit().isZero())
                .hasSizeBetween(2, 12);
    }
}
