package dev.permsat.counters.internal.ddnnf.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.Parallel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComponentCacheTest {
    private static ComponentCache cacheOf(long bytes) {
        return new ComponentCache(new CacheStore(Budget.standard().withMemory(bytes)), Budget.standard());
    }

    private static CacheKey key(int... numbers) {
        CacheKey key = new CacheKey();
        key.clear();
        Arrays.stream(numbers).forEach(place -> key.add(place, 1 + place % 3));
        key.finish();
        return key;
    }

    @Test
    void keysWithOneHashAreToldApart() {
        ComponentCache cache = cacheOf(1 << 20);
        CacheKey other = key(1, 2, 4);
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
            CacheKey key = key(list);
            assertThat(lists.computeIfAbsent(
                            Arrays.toString(Arrays.copyOf(key.words, key.length)), words -> Arrays.toString(list)))
                    .isEqualTo(Arrays.toString(list));
        }
    }

    @Test
    void evictionForgetsButKeepsWhatIsAskedFor() {
        ComponentCache cache = cacheOf(20_000);
        int misses = 0;
        for (int k = 1; k < 5000; k++) {
            cache.put(key(k), value(k));
            if (cache.get(key(0)) == null) {
                cache.put(key(0), value(0));
                misses++;
            }
        }
        assertThat(misses).isLessThan(10);
        assertThat(IntStream.range(0, 5000).filter(k -> cache.get(key(k)) != null))
                .hasSizeBetween(20, 500);
    }

    @Test
    void threadsNeverReadAWrongNumberWhileTheStoreGrowsAndEvicts() {
        CacheStore store = new CacheStore(Budget.standard().withMemory(300_000));
        AtomicInteger hits = new AtomicInteger();
        Parallel.forEach(4, 4, thread -> {
            ComponentCache cache = new ComponentCache(store, Budget.standard());
            new SplittableRandom(thread).ints(200_000, 0, 10_000).forEach(k -> {
                BigInteger found = cache.get(key(k));
                if (found == null) {
                    cache.put(key(k), value(k));
                } else {
                    assertThat(found).isEqualTo(value(k));
                    hits.incrementAndGet();
                }
            });
        });
        assertThat(hits).hasValueBetween(50_000, 700_000);
    }

    /** A thread counts its entries before it takes the store's lock, so their page may be gone by then. */
    @Test
    void entriesOfAnEvictedPageMayStillBeReported() {
        CacheStore store = new CacheStore(Budget.standard().withMemory(1 << 20));
        ComponentCache cache = new ComponentCache(store, Budget.standard());
        cache.put(key(1), BigInteger.ONE);
        store.reserve((1 << 20) - 260);
        assertThat(store.table.pageCount).isZero();
        assertThat(store.newPage(3, 100)).isNotNull();
        assertThat(cache.get(key(1))).isNull();
    }

    private static BigInteger value(int k) {
        return BigInteger.valueOf(-k).shiftLeft(k % 200);
    }

    @Test
    void anEntryLargerThanAPageIsLeftOut() {
        ComponentCache cache = cacheOf(1 << 20);
        cache.put(key(1), BigInteger.ONE.shiftLeft(1 << 22));
        assertThat(cache.get(key(1))).isNull();
    }
}
