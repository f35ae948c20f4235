package dev.permsat.counters.internal.ddnnf.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.MixedFormula;
import dev.permsat.core.internal.Parallel;
import dev.permsat.core.internal.Rewrites;
import dev.permsat.core.internal.Seeds;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.fixtures.BruteForce;
import dev.permsat.fixtures.NamedEffort;
import dev.permsat.fixtures.RandomEffort;
import dev.permsat.fixtures.RandomFormulas;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The count may depend neither on how the search branches nor on what it has learnt. Here both are arbitrary. */
class SearchTest {
    @AutoClose
    private final NamedEffort effort = new NamedEffort();

    private record RandomBranching(Formula formula, Random random, boolean learns, Runnable onChoice)
            implements Branching {
        @Override
        public int choose(Components components, int component, Propagator propagator) {
            onChoice.run();
            int[] all = components.variables(component);
            int[] projected = Arrays.stream(all).filter(formula::isProjected).toArray();
            int[] choices = projected.length > 0 ? projected : all;
            return 2 * choices[random.nextInt(Math.min(2, choices.length))] + random.nextInt(2);
        }

        @Override
        public int followUp(int decided, Propagator propagator) {
            int v = random.nextInt(formula.variables());
            return random.nextInt(4) == 0 && propagator.value(2 * v) == 0 && formula.isProjected(v) ? 2 * v : NONE;
        }

        @Override
        public boolean splitsAfter(int decided) {
            return random.nextInt(4) > 0;
        }

        @Override
        public void bump(int variable) {}

        @Override
        public Branching fresh() {
            return this;
        }
    }

    /**
     * Adds a variable 1 that switches on an unsatisfiable set of clauses, so every clause with -1 follows from the
     * formula. One clause ties it to the other variables, and either of its values satisfies that clause. The search
     * therefore meets the original formula as a component twice, once beside an unsatisfiable sibling.
     */
    private static Cnf besideATrap(Cnf cnf) {
        int twin = cnf.variables() + 2;
        Cnf wider = Rewrites.renamed(cnf, twin + 7, v -> v + 1);
        List<int[]> clauses = new ArrayList<>(Rewrites.clauses(wider));
        clauses.addAll(List.of(new int[] {1, -twin}, new int[] {-1, twin}));
        clauses.add(IntStream.rangeClosed(1, twin).map(v -> v == twin ? -v : v).toArray());
        for (int signs = 0; signs < 128; signs++) {
            int mask = signs;
            clauses.add(IntStream.range(0, 8)
                    .map(k -> k == 7 ? -1 : (twin + 1 + k) * ((mask >> k & 1) == 0 ? 1 : -1))
                    .toArray());
        }
        return Rewrites.withClauses(wider, clauses);
    }

    @Test
    void anyBranchingAndAnyImpliedClausesGiveTheCount() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = Seeds.random(seed);
            Cnf cnf = besideATrap(MixedFormula.draw(random, random.nextInt(3, 8), seed % 4 == 0, seed % 3 == 0, true));
            BitSet all = new BitSet();
            all.set(1, cnf.variables() + 1);
            Formula formula = Formula.of(cnf, all);
            IntegerWeights<BigInteger> weights = new IntegerWeights<>(cnf, Ring.integers());
            Search<BigInteger> search = new Search<>(
                    formula,
                    propagator -> {
                        attachImpliedClauses(propagator, random);
                        return new CountingAlgebra<>(formula, weights);
                    },
                    new RandomBranching(formula, random, false, () -> {}),
                    RandomEffort.of(seed, Budget.standard().withThreads(1)));
            assertThat(weights.unscale(search.run()).real()).as("seed %d", seed).isEqualTo(BruteForce.count(cnf));
        }
    }

    /** Adds, as if they were learnt, clauses that hold the literal -1, and therefore follow from the trap. */
    private static void attachImpliedClauses(Propagator propagator, Random random) {
        for (int k = 0; k < 4; k++) {
            int[] others = random.ints(1, propagator.variables() - 6)
                    .distinct()
                    .limit(2)
                    .map(v -> 2 * v + random.nextInt(2))
                    .toArray();
            propagator.attach(propagator.firstLearnt() + k, new int[] {others[0], others[1], 1});
        }
    }

    /** Each decision is slowed down, so that the other threads get their turn. If they get few, more formulas follow. */
    @Test
    void threadsShareTheWorkAndGiveTheCount() {
        Thread leader = Thread.currentThread();
        AtomicInteger helped = new AtomicInteger();
        Runnable dawdle = () -> {
            helped.addAndGet(Thread.currentThread() == leader ? 0 : 1);
            LockSupport.parkNanos(1);
        };
        for (int seed = 0; seed < 600 || (helped.get() <= 100 && seed < 100_000); seed++) {
            Cnf cnf = seed % 3 == 0 ? RandomFormulas.any(seed) : besideATrap(RandomFormulas.any(seed));
            if (seed % 3 == 0 || cnf.variables() < 21) {
                assertThat(count(cnf, seed, dawdle)).as("seed %d", seed).isEqualTo(BruteForce.count(cnf));
            }
        }
        assertThat(helped).hasValueGreaterThan(100);
    }

    /** The second thread leaves for good in the middle of its work, which the first must then take over. */
    @Test
    void aThreadMayLeaveAtAnyTime() {
        for (int seed = 0; seed < 300; seed++) {
            Cnf cnf = RandomFormulas.any(seed);
            Search<BigInteger> search = search(cnf, seed, () -> LockSupport.parkNanos(1));
            int turns = seed % 5;
            Parallel.forEach(2, 2, thread -> {
                for (int turn = 0; (thread == 0 || turn <= turns) && search.work(1) == null; turn++) {
                    Thread.onSpinWait();
                }
            });
            assertThat(new IntegerWeights<>(cnf, Ring.integers())
                            .unscale(search.work(1))
                            .real())
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.count(cnf));
        }
    }

    private Rational count(Cnf cnf, int seed, Runnable onChoice) {
        Search<BigInteger> search = search(cnf, seed, onChoice);
        Parallel.forEach(3, 3, thread -> {
            while (search.work(seed % 7 * 40L) == null) {
                Thread.onSpinWait();
            }
        });
        return new IntegerWeights<>(cnf, Ring.integers())
                .unscale(search.work(1))
                .real();
    }

    private Search<BigInteger> search(Cnf cnf, int seed, Runnable onChoice) {
        BitSet all = new BitSet();
        all.set(1, cnf.variables() + 1);
        Formula formula = Formula.of(cnf, all);
        return new Search<>(
                formula,
                propagator -> new CountingAlgebra<>(formula, new IntegerWeights<>(cnf, Ring.integers())),
                new RandomBranching(formula, Seeds.random(seed), seed % 5 > 0, onChoice),
                effort.set(Budget.standard(), seed % 4, "search poll mask"));
    }
}
