package dev.permsat.sylvan.internal;

import dev.permsat.rysersadd.internal.diagram.Diagrams;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Implements {@link Diagrams} by Sylvan's multi-terminal BDDs. A diagram is Sylvan's 64-bit handle, and leaf values
 * cross the bridge as hexadecimal text. Sylvan's state is global, so a process may create only one instance.
 */
final class SylvanDiagrams implements Diagrams<Long> {
    private static final int RADIX = 16;

    SylvanDiagrams(int workers, long bytes) {
        Bridge.start(workers, bytes);
    }

    /** Makes a computation on one of Sylvan's workers, where an operation costs no change of thread. */
    <T> T onWorker(Supplier<T> computation) {
        return CompletableFuture.supplyAsync(computation, body -> {
                    try (Bridge.Work work = new Bridge.Work(body)) {
                        Bridge.onWorker(work);
                    }
                })
                .join();
    }

    @Override
    public Long constant(BigInteger value) {
        return Bridge.leaf(value.toString(RADIX));
    }

    @Override
    public Long variable(int level, BigInteger low, BigInteger high) {
        return Bridge.node(level, constant(low), constant(high));
    }

    @Override
    public Long add(Long first, Long second) {
        return Bridge.plus(first, second);
    }

    @Override
    public Long multiply(Long first, Long second) {
        return Bridge.times(first, second);
    }

    @Override
    public Long sumOutProduct(Long first, Long second, int[] levels) {
        return levels.length == 0
                ? multiply(first, second)
                : Bridge.sumOutProduct(
                        first, second, Arrays.stream(levels).sorted().toArray(), levels.length);
    }

    @Override
    public BigInteger value(Long diagram) {
        return new BigInteger(Bridge.value(diagram), RADIX);
    }
}
