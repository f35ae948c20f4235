package dev.permsat.counters.internal.ddnnf.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EliminatorTest {
    /** Where some clauses hold, variable 1 is free. They have a planted model, which is too hard to find in time. */
    @Test
    void aVariableStaysUnlessItIsProvedDetermined() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = Seeds.random(seed);
            Cnf.Builder cnf = Cnf.builder(92).clause(1, 2);
            for (int clauses = 0; clauses < 390; ) {
                int[] rest = random.ints(3, 93)
                        .distinct()
                        .limit(3)
                        .map(v -> random.nextBoolean() ? v : -v)
                        .toArray();
                long holding = Arrays.stream(rest)
                        .filter(literal -> literal > 0 == (literal % 2 == 0))
                        .count();
                if (holding == 1 || holding == 2) {
                    cnf.clause(-1, rest[0], rest[1], rest[2]);
                    clauses++;
                }
            }
            BitSet all = new BitSet();
            all.set(1, 93);
            assertThat(Eliminator.apply(Formula.of(cnf.build(), all), literal -> literal == 1, Budget.standard())
                            .isShown(0))
                    .isTrue();
        }
    }
}
