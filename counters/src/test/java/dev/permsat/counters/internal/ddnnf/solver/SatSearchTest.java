package dev.permsat.counters.internal.ddnnf.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Seeds;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.RandomFormulas;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SatSearchTest {
    /** Some literals stay for a while beneath the questions, as they do in a search. */
    @Test
    void eachOfManyQuestionsGetsTheAnswerOfBruteForce() {
        for (int seed = 0; seed < 400; seed++) {
            Cnf cnf = RandomFormulas.any(seed).plain();
            BitSet all = new BitSet();
            all.set(1, cnf.variables() + 1);
            Formula formula = Formula.of(cnf, all);
            Propagator propagator = new Propagator(formula);
            SatSearch sat = new SatSearch(propagator, 3, v -> {}, id -> {}, Budget.standard());
            Random random = Seeds.random(seed);
            for (int round = 0; round < 5; round++) {
                int[] beneath =
                        random.ints(random.nextInt(3), 0, 2 * cnf.variables()).toArray();
                boolean consistent = propagator.assume(beneath);
                for (int question = 0; question < 4 && consistent; question++) {
                    int[] asked = random.ints(random.nextInt(3), 0, 2 * cnf.variables())
                            .toArray();
                    int[] both = IntStream.concat(Arrays.stream(beneath), Arrays.stream(asked))
                            .toArray();
                    if (sat.solveWith(asked, 1 << 30) == SatSearch.Answer.SATISFIABLE) {
                        IntPredicate holds = literal -> sat.model[literal >> 1] == literal;
                        assertThat(Arrays.stream(both).allMatch(holds))
                                .as("seed %d", seed)
                                .isTrue();
                        assertThat(Arrays.stream(formula.clauses()))
                                .allMatch(clause -> Arrays.stream(clause).anyMatch(holds));
                    } else {
                        int[] names = Arrays.stream(both)
                                .map(literal -> formula.meaning()[literal][0])
                                .toArray();
                        assertThat(BruteForce.models(cnf.assume(names)))
                                .as("seed %d", seed)
                                .isEmpty();
                    }
                }
                propagator.backtrack(0);
            }
        }
    }
}
