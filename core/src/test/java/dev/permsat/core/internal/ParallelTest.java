package dev.permsat.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelTest {
    @Test
    @Timeout(60)
    void aSharedLoopTakesAHelperOnlyOnceAThreadIsIdle() {
        Semaphore idle = new Semaphore(0);
        CountDownLatch together = new CountDownLatch(2);
        Set<Thread> early = ConcurrentHashMap.newKeySet();
        Parallel.sharing(idle, () -> {
            Parallel.forEach(1002, 4, task -> {
                if (task < 1000) {
                    early.add(Thread.currentThread());
                    idle.release(task == 999 ? 1 : 0);
                } else {
                    together.countDown();
                    assertThatCode(together::await).doesNotThrowAnyException();
                }
            });
            return 0;
        });
        assertThat(early).containsExactly(Thread.currentThread());
        assertThat(idle.availablePermits()).isOne();
    }
}
