package dev.permsat.counters.internal.ddnnf.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComponentCacheTest {
    private static Key key(int... numbers) {
        Key key = new Key();
        key.clear();
        Arrays.stream(numbers).forEach(key::add);
        key.finish();
        return key;
    }

    @Test
    void keysWithOneHashAreToldApart() {
        ComponentCache cache = new ComponentCache(1 << 20);
        Key other = key(1, 2, 4);
        other.hash = key(1, 2, 3).hash;
        cache.put(key(1, 2, 3), BigInteger.TEN);
        assertThat(cache.get(other)).isNull();
        assertThat(cache.get(key(1, 2, 3))).isEqualTo(BigInteger.TEN);
    }

    @Test
    void differentListsNeverPackAlike() {
        Map<String, String> lists = new HashMap<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 50_000; round++) {
            int[] list = random.ints(random.nextInt(40), 0, 1 << random.nextInt(1, 31))
                    .sorted()
                    .distinct()
                    .toArray();
            Key key = key(list);
            assertThat(lists.computeIfAbsent(
                            Arrays.toString(Arrays.copyOf(key.words, key.length)), words -> Arrays.toString(list)))
                    .isEqualTo(Arrays.toString(list));
        }
    }

    @Test
    void evictionForgetsButNeverConfusesAndRollingBackStillFindsItsScope() {
        ComponentCache cache = new ComponentCache(20_000);
        IntFunction<BigInteger> value = k -> BigInteger.valueOf(-k).shiftLeft(k % 200);
        IntStream.range(0, 2000).forEach(k -> cache.put(key(k), value.apply(k)));
        cache.mark();
        int evictions = cache.evictions();
        int end = 2000;
        for (; cache.evictions() == evictions; end++) {
            assertThat(cache.get(key(1999))).isEqualTo(value.apply(1999));
            cache.put(key(end), value.apply(end));
        }
        cache.rollBack();
        assertThat(IntStream.range(0, end).filter(k -> cache.get(key(k)) != null))
                .contains(1999)
                .hasSizeLessThan(400)
                .allMatch(k -> k < 2000 && cache.get(key(k)).equals(value.apply(k)));
    }

    @Test
    void anEntryLargerThanAPageIsLeftOut() {
        ComponentCache cache = new ComponentCache(1 << 20);
        cache.put(key(1), BigInteger.ONE.shiftLeft(1 << 20));
        assertThat(cache.get(key(1))).isNull();
    }
}
