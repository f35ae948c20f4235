package dev.permsat.rysersadd.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Matrix;
import dev.permsat.core.internal.Seeds;
import dev.permsat.rysersadd.Engine;
import dev.permsat.rysersadd.internal.add.AddOptions;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final Budget BUDGET = Budget.standard().withThreads(2);

    /** Wide enough for many blocks, with entries from signs to several words, under list and tree plans and in slices. */
    @Test
    @Tag("full")
    void everyPlanAndAnyMemoryMatchTheGrayCode() {
        List<String> clusterings = AddOptions.CHOICES.get(AddOptions.CLUSTERING);
        for (int seed = 0; seed < 72; seed++) {
            Random random = Seeds.random(seed);
            int shift = List.of(62, 62, 59, 40, 14, 0).get(random.nextInt(6));
            double density = 0.12 + 0.3 * random.nextDouble();
            int order = 15 + random.nextInt(4);
            Matrix matrix = Matrix.of(IntStream.range(0, order)
                    .mapToObj(i -> IntStream.range(0, order)
                            .mapToLong(
                                    j -> i == j || random.nextDouble() < density ? random.nextLong() >> shift | 1 : 0)
                            .toArray())
                    .toArray(long[][]::new));
            AddOptions options =
                    new AddOptions(seed % 6 == 5 ? Map.of() : Map.of(AddOptions.CLUSTERING, clusterings.get(seed % 6)));
            assertThat(new TablesEngine(options)
                            .permanent(matrix, seed % 5 == 0 ? BUDGET.withMemory(32 << 10) : BUDGET))
                    .as("seed %d", seed)
                    .isEqualTo(Engine.gray().permanent(matrix, BUDGET));
        }
    }

    @Test
    void resultsAreCongruentAndInRangeWithOrWithoutFma() {
        Random random = Seeds.random(1);
        Prime prime = new Prime(
                BigInteger.ONE.shiftLeft(Prime.BITS).nextProbablePrime().longValueExact());
        Supplier<double[]> extremes = () -> random.doubles(20_000)
                .map(x -> (x < 0.5 ? 1 : -1) * Math.rint(Prime.LARGEST * Math.min(1, 1.2 * random.nextDouble())))
                .toArray();
        double[] a = extremes.get();
        double[] b = extremes.get();
        double[] c = extremes.get();
        double[][] results = new double[2][a.length];
        prime.multiplyAdd(a, b, c, results[0]);
        prime.inLongs(a, b, c, results[1]);
        for (int t = 0; t < a.length; t++) {
            long exact = prime.reduce(BigInteger.valueOf((long) a[t])
                    .multiply(BigInteger.valueOf((long) b[t]))
                    .add(BigInteger.valueOf((long) c[t])));
            for (double[] result : results) {
                assertThat(Math.abs(result[t])).isLessThanOrEqualTo(Prime.LARGEST);
                assertThat(((long) result[t] - exact) % prime.value()).isZero();
            }
        }
    }
}
