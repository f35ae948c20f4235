package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Backstop;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.registry.Counters;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * The test oracle: runs one counter on a formula, and decides whether its count and its circuit are right. An external
 * counter gets the formula without the workarounds for its known faults. A timeout is no fault, and neither is a close
 * answer that admits to being rounded.
 */
public final class TestOracle {
    private final Counter counter;
    private final Duration timeout;
    private final Budget budget;

    /** Creates an oracle that gives each call of the counter this timeout, within the budget's own. */
    public TestOracle(Counter counter, Duration timeout, Budget budget) {
        this.counter = counter.as(Counter.Role.ON_TRIAL);
        this.timeout = timeout;
        this.budget = budget;
    }

    /**
     * Finds the true count of a formula, and returns the counter's fault on it, if there is one.
     *
     * @throws LimitException if the true count or the counter's answer is not found within the limits
     */
    public Optional<Fault> examine(Cnf cnf) {
        return examine(new TestCase(cnf, timed(run -> truth(cnf, run))));
    }

    /**
     * Returns the true count, which is normally the certified one. {@link ReferenceCounter} takes over if the
     * certifying counter is itself under test, or if its proof is rejected.
     */
    private Rational truth(Cnf cnf, Budget run) {
        try {
            return counter.certifies()
                    ? ReferenceCounter.count(cnf, run).real()
                    : Counters.certified().count(cnf, run);
        } catch (ProgramException rejected) {
            return ReferenceCounter.count(cnf, run).real();
        }
    }

    /**
     * Returns the fault that a formula shows, if it is of this kind. A formula that cannot be judged in time shows
     * none.
     */
    Optional<Fault> reproduce(Cnf cnf, Fault.Kind kind) {
        try {
            return examine(cnf).filter(fault -> fault.kind() == kind);
        } catch (LimitException undecided) {
            return Optional.empty();
        }
    }

    Optional<Fault> examine(TestCase known) {
        try {
            return circuitFault(known).or(() -> countFault(known));
        } catch (LimitException limit) {
            throw limit;
        } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            String actual = crash instanceof ProgramException ? String.valueOf(crash.getMessage()) : crash.toString();
            return Optional.of(new Fault(Fault.Kind.CRASH, known.cnf(), known.count(), actual));
        }
    }

    private Optional<Fault> countFault(TestCase known) {
        Answer answer = timed(run -> counter.answer(known.cnf(), run));
        boolean posesAsExact = answer.accuracy() instanceof Accuracy.Rounded rounded && rounded.posesAsExact();
        boolean close = answer.allows(Complex.of(known.count()));
        if (answer.value().equals(Complex.of(known.count())) || (close && !posesAsExact)) {
            return Optional.empty();
        }
        return Optional.of(new Fault(
                close ? Fault.Kind.ROUNDING : Fault.Kind.WRONG_COUNT,
                known.cnf(),
                known.count(),
                answer.value().toString()));
    }

    private Optional<Fault> circuitFault(TestCase known) {
        if (known.cnf().isProjected() || known.cnf().isWeighted() || !counter.compiles()) {
            return Optional.empty();
        }
        return timed(run -> counter.circuitFault(known.cnf(), run))
                .map(finding -> new Fault(kindOf(finding), known.cnf(), known.count(), "a circuit that is " + finding));
    }

    private <T> T timed(Function<Budget, T> work) {
        return Backstop.within(budget.withTimeout(timeout), work);
    }

    /** Reads the kind of fault from the circuit verifier's message, which begins like {@code not decomposable:}. */
    private static Fault.Kind kindOf(String finding) {
        return Fault.Kind.valueOf(finding.substring(0, finding.indexOf(':'))
                .toUpperCase(Locale.ROOT)
                .replace(' ', '_'));
    }
}
