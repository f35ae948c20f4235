package dev.permsat.counters.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.internal.Seeds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VariableSetTest {
    /** Operands are earlier results, so they share subtrees. */
    @Test
    void operationsMatchThoseOfBitSets() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = Seeds.random(seed);
            int range = 4 << seed % 14;
            List<VariableSet> sets = new ArrayList<>(List.of(VariableSet.EMPTY));
            List<BitSet> expected = new ArrayList<>(List.of(new BitSet()));
            for (int step = 0; step < 300; step++) {
                int a = random.nextInt(Math.max(0, sets.size() - 8), sets.size());
                int b = random.nextInt(sets.size());
                BitSet bits = (BitSet) expected.get(a).clone();
                VariableSet set =
                        switch (random.nextInt(16)) {
                            case 0 -> {
                                bits.and(expected.get(b));
                                yield sets.get(a).intersection(sets.get(b));
                            }
                            case 1, 2 -> {
                                bits.andNot(expected.get(b));
                                yield sets.get(a).without(sets.get(b));
                            }
                            case 3, 4, 5, 6, 7 -> {
                                bits.or(expected.get(b));
                                yield sets.get(a).union(sets.get(b));
                            }
                            default -> {
                                int variable = random.nextInt(1, range);
                                bits.set(variable);
                                yield sets.get(a).union(VariableSet.of(variable));
                            }
                        };
                assertThat(set.toArray()).isEqualTo(bits.stream().toArray());
                assertThat(set.isEmpty()).isEqualTo(bits.isEmpty());
                assertThat(set.first()).isEqualTo(Math.max(0, bits.nextSetBit(0)));
                sets.add(set);
                expected.add(bits);
            }
        }
    }
}
