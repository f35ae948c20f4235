package dev.permsat.reconciler.internal.fuzz;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Input;
import dev.permsat.core.InvalidCircuitException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.Backstop;
import dev.permsat.core.internal.process.Execution;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.external.Probe;
import dev.permsat.counters.internal.registry.Counters;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * The test oracle: runs one counter on a test case, and decides whether its count, the lines beside the count and its
 * circuit are right. An external counter gets the formula without the workarounds for its known faults. A timeout is no
 * fault, and neither is an answer that is as close as it claims to be.
 */
public final class TestOracle {
    /** permsat's own steps get at least this long, however little the counter under test is given. */
    private static final Duration LEAST_OWN_TIME = Duration.ofSeconds(1);

    private final Counter counter;
    private final Judge judge;
    private final Duration timeout;
    private final Budget budget;

    /** Creates an oracle that gives each call of the counter this timeout, within the budget's own. */
    public TestOracle(Counter counter, Duration timeout, Budget budget) {
        this.counter = counter.as(Counter.Role.ON_TRIAL);
        this.judge = new Judge(this.counter, timeout, budget);
        this.timeout = timeout;
        this.budget = budget;
    }

    static Duration ownTime(Duration timeout) {
        return Collections.max(List.of(timeout, LEAST_OWN_TIME));
    }

    List<List<String>> choices() {
        return counter.choices();
    }

    /** Returns whether the counter takes a type of problem. A class of the user's can tell only by declining one. */
    boolean takes(Probe type) {
        try {
            return Backstop.within(budget.withTimeout(ownTime(timeout)), run -> {
                counter.requireNoObjection(type.cnf(), run);
                if (counter.program().isEmpty()) {
                    counter.answer(type.cnf(), run);
                }
                return true;
            });
        } catch (LimitException limit) {
            return false;
        } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            if (!isCountersFault(crash)) {
                throw crash;
            }
            return true;
        }
    }

    /**
     * Reads a file within the time of one call, and within the memory of {@code limits}.
     *
     * @param copies the number of listings of its size that will be held at once
     */
    public FindingFile read(Input input, int copies, Budget limits) {
        return own(limits, run -> FindingFile.read(input, copies, run));
    }

    /** Does a step of permsat's own. Whichever limit it meets becomes a {@link LimitException}. */
    private <T> T own(Budget limits, Function<Budget, T> step) {
        try {
            return Backstop.within(limits.withTimeout(ownTime(timeout)), step);
        } catch (OutOfMemoryError | StackOverflowError full) {
            throw limits.exhausted();
        }
    }

    /**
     * Returns the true count, which is normally the certified one. {@link ReferenceCounter} takes over if the
     * certifying counter is itself under test, declines the problem, or has its proof rejected.
     *
     * @throws LimitException if it is not found within the limits
     */
    public Complex truth(Cnf cnf) {
        return own(budget, run -> {
            try {
                return counter.certifies() || cnf.isComplex()
                        ? ReferenceCounter.count(cnf, run)
                        : Counters.certified().answer(cnf, run).trusted();
            } catch (ProgramException rejected) {
                return ReferenceCounter.count(cnf, run);
            }
        });
    }

    /**
     * Returns the counter's fault on a test case, if there is one.
     *
     * @param time limits the repetitions of an approximate count
     * @throws LimitException if the counter declines, or cannot be judged within the limits
     */
    Optional<Fault> examine(TestCase test, Complex truth, Budget time) {
        try {
            return circuitFault(test, truth).or(() -> countFault(test, truth, time));
        } catch (LimitException limit) {
            throw limit;
        } catch (OutOfMemoryError full) {
            throw budget.exhausted();
        } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            if (!isCountersFault(crash)) {
                throw crash;
            }
            return Optional.of(new Fault(
                    Fault.Kind.CRASH,
                    test,
                    truth,
                    crash instanceof ProgramException ? String.valueOf(crash.getMessage()) : crash.toString()));
        }
    }

    /** An external program fails by its run or by its circuit. Whatever else is thrown comes from permsat. */
    private boolean isCountersFault(Throwable thrown) {
        return !Execution.isOwnFailure(thrown)
                && (counter.program().isEmpty()
                        || thrown instanceof ProgramException
                        || thrown instanceof InvalidCircuitException);
    }

    /** Returns the counter's first fault on the test cases that a file stands for. */
    Optional<Fault> examine(FindingFile file, Complex truth, Budget time) {
        return file.cases(choices()).stream()
                .flatMap(test -> examine(test, truth, time).stream())
                .findFirst();
    }

    private Optional<Fault> countFault(TestCase test, Complex truth, Budget time) {
        Answer answer = judge.ask(test, Counter.Call.PLAIN.seed());
        boolean posesAsExact = answer.accuracy() instanceof Accuracy.Rounded rounded && rounded.posesAsExact();
        return judge.refutation(test, answer, truth, time)
                .map(actual -> new Fault(Fault.Kind.WRONG_COUNT, test, truth, actual))
                .or(() -> Optional.of(answer.value())
                        .filter(value -> posesAsExact && !value.equals(truth))
                        .map(value -> new Fault(Fault.Kind.ROUNDING, test, truth, value.toString())))
                .or(() -> answer.slips().stream()
                        .findFirst()
                        .map(slip -> new Fault(kindOf(slip), test, truth, "an output that " + slip.description())));
    }

    private Optional<Fault> circuitFault(TestCase test, Complex truth) {
        Cnf cnf = test.listing().cnf();
        if (cnf.isProjected() || cnf.isWeighted() || !counter.compiles()) {
            return Optional.empty();
        }
        return judge.call(test, Counter.Call.PLAIN.seed(), (configured, run) -> configured.circuitFault(cnf, run))
                .map(finding -> new Fault(kindOf(finding), test, truth, "a circuit that is " + finding));
    }

    private static Fault.Kind kindOf(Answer.Slip slip) {
        return switch (slip.kind()) {
            case UNSATISFIABLE, STATUS -> Fault.Kind.WRONG_S_LINE;
            case TYPE -> Fault.Kind.WRONG_TYPE_LINE;
            case ESTIMATE -> Fault.Kind.WRONG_ESTIMATE;
        };
    }

    /** Reads the kind of fault from the circuit verifier's message, which begins like {@code not decomposable:}. */
    private static Fault.Kind kindOf(String finding) {
        return Fault.Kind.valueOf(finding.substring(0, finding.indexOf(':'))
                .toUpperCase(Locale.ROOT)
                .replace(' ', '_'));
    }
}
