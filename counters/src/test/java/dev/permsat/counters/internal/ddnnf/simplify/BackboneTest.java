package dev.permsat.counters.internal.ddnnf.simplify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.counters.internal.ddnnf.solver.CdclSolver;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.fixtures.RandomFormulas;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

class BackboneTest {
    private static final long AMPLE = 1L << 40;

    /** The first thread is slowed down, so that the others get their turn. */
    @Test
    @Tag("full")
    void anyNumberOfThreadsFixesJustTheLiteralsThatSat4jCannotFalsify() throws TimeoutException {
        Thread leader = Thread.currentThread();
        AtomicInteger helped = new AtomicInteger();
        IntConsumer dawdle = literal -> {
            helped.addAndGet(Thread.currentThread() == leader ? 0 : 1);
            LockSupport.parkNanos(Thread.currentThread() == leader ? 1_000_000 : 0);
        };
        for (int seed = 0; seed < 600; seed++) {
            Cnf cnf = seed % 10 == 0 ? RandomFormulas.hard(seed) : RandomFormulas.any(seed);
            assertThat(backbone(cnf, 1 + seed % 3, dawdle)).as("seed %d", seed).isEqualTo(bySat4j(cnf));
        }
        assertThat(helped).hasValueGreaterThan(10);
    }

    @Test
    void aHelperThatFailsEndsTheOthers() {
        Thread leader = Thread.currentThread();
        IntConsumer failing = literal -> {
            if (Thread.currentThread() != leader) {
                throw new IllegalStateException("a helper's fault");
            }
        };
        assertThatThrownBy(
                        () -> IntStream.range(0, 1000).forEach(seed -> backbone(RandomFormulas.hard(seed), 2, failing)))
                .hasMessage("a helper's fault");
    }

    /** Returns the backbone as sorted DIMACS literals. That of an unsatisfiable formula has every literal. */
    private static int[] backbone(Cnf cnf, int threads, IntConsumer onFixed) {
        BitSet all = new BitSet();
        all.set(1, cnf.variables() + 1);
        Formula formula = Formula.of(cnf.plain(), all);
        Budget budget = Budget.standard().withThreads(threads);
        Propagator propagator = new Propagator(formula);
        CdclSolver sat = new CdclSolver(propagator, id -> {}, budget);
        new Backbone(AMPLE, AMPLE, onFixed).fix(formula, propagator, sat, budget);
        assertThat(sat.hasModel()).isNotEqualTo(propagator.isRefuted());
        return IntStream.range(0, 2 * cnf.variables())
                .filter(literal -> propagator.isRefuted() || propagator.value(literal) > 0)
                .map(literal -> formula.originals()[literal][0])
                .sorted()
                .toArray();
    }

    private static int[] bySat4j(Cnf cnf) throws TimeoutException {
        int[] literals = IntStream.rangeClosed(-cnf.variables(), cnf.variables())
                .filter(literal -> literal != 0)
                .toArray();
        ISolver solver = SolverFactory.newDefault();
        solver.newVar(cnf.variables());
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        try {
            for (int c = 0; c < cnf.clauses(); c++) {
                solver.addClause(new VecInt(cnf.clause(c)));
            }
        } catch (ContradictionException noModel) {
            return literals;
        }
        int count = 0;
        for (int literal : literals) {
            if (!solver.isSatisfiable(new VecInt(new int[] {-literal}))) {
                literals[count++] = literal;
            }
        }
        return Arrays.copyOf(literals, count);
    }
}
