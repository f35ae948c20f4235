package dev.permsat.rysersadd.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.fixtures.RandomMatrices;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class PlanningEngineTest {
    /** The limit on the min-fill orders that RysersADD's planner tries. */
    private static final double ELIMINATIONS = 400;

    /** Returns the limits that the searches for a half-full matrix ask for. They are denied any seconds. */
    private static Set<Double> limitsAskedFor(int order) {
        Set<Double> asked = ConcurrentHashMap.newKeySet();
        PlanningEngine.AUTO.plan(
                RandomMatrices.binary(1, order, 0.5),
                Budget.standard().withThreads(1).withEffort(usual -> {
                    asked.add(usual);
                    return usual <= 4 || usual == ELIMINATIONS ? 0 : usual;
                }));
        return asked;
    }

    @Test
    void rysersAddIsNotPlannedAgainstMinutesOfGray() {
        assertThat(limitsAskedFor(36)).doesNotContain(ELIMINATIONS);
        assertThat(limitsAskedFor(50)).contains(ELIMINATIONS);
    }
}
