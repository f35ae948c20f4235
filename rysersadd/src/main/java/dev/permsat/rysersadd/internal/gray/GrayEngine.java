package dev.permsat.rysersadd.internal.gray;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Parallel;
import dev.permsat.rysersadd.Engine;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Adds up a {@link GraySum} on the budget's threads. */
public record GrayEngine() implements Engine {
    private static final long STEPS_PER_TASK = 1 << 10;
    private static final int MAX_TASKS = 1 << 24;

    @Override
    public String name() {
        return "gray";
    }

    @Override
    public Rational permanent(Matrix matrix, Budget budget) {
        GraySum sum = GraySum.of(matrix);
        return sum.permanent(partial(sum, 0, sum.steps(), budget));
    }

    /** Returns the partial sum of a range of steps, computed on the budget's threads. */
    public static BigInteger partial(GraySum sum, long from, long to, Budget budget) {
        long size = Math.max(STEPS_PER_TASK, (to - from) / MAX_TASKS);
        int tasks = (int) ((to - from + size - 1) / size);
        AtomicReference<BigInteger> total = new AtomicReference<>(BigInteger.ZERO);
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(tasks, budget.threads(), task -> {
            long start = from + task * size;
            total.accumulateAndGet(sum.partial(start, Math.min(to, start + size), budget), BigInteger::add);
            budget.report((double) done.incrementAndGet() / tasks);
        });
        return requireNonNull(total.get());
    }
}
