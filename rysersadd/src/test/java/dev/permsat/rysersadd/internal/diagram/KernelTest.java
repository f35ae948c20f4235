package dev.permsat.rysersadd.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.rysersadd.internal.diagram.Kernel.Diagram;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    private static final int LEVELS = 11;

    /** A product of random linear forms, whose leaves run from small ones past the range of a long. */
    private static Diagram random(Kernel kernel, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Diagram product = kernel.constant(BigInteger.ONE);
        for (int factor = 0; factor < 2; factor++) {
            Diagram sum = kernel.constant(BigInteger.valueOf(random.nextInt(-2, 3)));
            for (int level = 0; level < LEVELS; level++) {
                sum = kernel.add(
                        sum,
                        kernel.variable(
                                level,
                                BigInteger.ZERO,
                                BigInteger.valueOf(
                                        random.nextInt(4) == 0 ? 0 : random.nextLong() >> random.nextInt(28, 64))));
            }
            product = kernel.multiply(product, sum);
        }
        return product;
    }

    private static void assertSame(Kernel kernel, Diagram first, Diagram second) {
        assertThat(kernel.ref(first)).isEqualTo(kernel.ref(second));
        Diagram zero = kernel.constant(BigInteger.ZERO);
        assertThat(kernel.value(kernel.multiply(kernel.add(first, second), zero)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    @Tag("full")
    void equalFunctionsAreTheSameNodeThroughCollectionsAndThreads(int threads) {
        Kernel k = new Kernel(Budget.standard().withThreads(threads).withEffort(usual -> Math.min(usual, 64)));
        for (long seed = 0; seed < 90; seed += 3) {
            long base = seed;
            Supplier<Diagram> f = () -> random(k, base);
            Supplier<Diagram> g = () -> random(k, base + 1);
            Supplier<Diagram> h = () -> random(k, base + 2);
            assertSame(k, k.add(f.get(), g.get()), k.add(g.get(), f.get()));
            assertSame(
                    k,
                    k.multiply(k.multiply(f.get(), g.get()), h.get()),
                    k.multiply(k.multiply(h.get(), f.get()), g.get()));
            assertSame(
                    k,
                    k.multiply(f.get(), k.add(g.get(), h.get())),
                    k.add(k.multiply(f.get(), g.get()), k.multiply(f.get(), h.get())));
            assertSame(
                    k,
                    k.add(k.add(f.get(), g.get()), k.multiply(g.get(), k.constant(BigInteger.ONE.negate()))),
                    f.get());
            assertSame(
                    k,
                    k.sumOutProduct(f.get(), g.get(), new int[] {0, 4, 10}),
                    k.sumOutProduct(
                            k.sumOutProduct(k.multiply(f.get(), g.get()), k.constant(BigInteger.ONE), new int[] {4}),
                            k.constant(BigInteger.ONE),
                            new int[] {10, 0}));
        }
        assertThat(k.usage().collections()).isGreaterThan(20);
    }

    @Test
    void summingOutAVariableThatIsAbsentDoubles() {
        Kernel k = new Kernel(Budget.standard());
        for (int levels = 1; levels < 70; levels++) {
            Diagram sum = k.sumOutProduct(
                    k.variable(levels - 1, BigInteger.TWO, BigInteger.ONE),
                    k.constant(BigInteger.valueOf(5)),
                    IntStream.range(0, levels).toArray());
            assertThat(k.value(sum)).isEqualTo(BigInteger.valueOf(15).shiftLeft(levels - 1));
        }
    }

    @Test
    void leavesCrossEveryWordBoundaryExactly() {
        List<BigInteger> edges = Stream.of(30, 31, 32, 62, 63, 64)
                .map(BigInteger.ONE::shiftLeft)
                .flatMap(power -> Stream.of(
                        power, power.negate(), power.not(), power.subtract(BigInteger.ONE), BigInteger.ONE.negate()))
                .toList();
        Kernel k = new Kernel(Budget.standard());
        for (BigInteger a : edges) {
            for (BigInteger b : edges) {
                assertThat(k.value(k.add(k.constant(a), k.constant(b)))).isEqualTo(a.add(b));
                assertThat(k.value(k.multiply(k.constant(a), k.constant(b)))).isEqualTo(a.multiply(b));
            }
        }
    }
}
