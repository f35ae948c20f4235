package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Backstop;
import dev.permsat.core.internal.Parallel;
import dev.permsat.counters.internal.Answer;
import dev.permsat.reconciler.Status;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Runs routes so that whatever befalls one becomes its status, and leaves the others alone. */
public final class Runner {
    private Runner() {}

    /** Runs as many routes at once as the budget has threads, each with its share of the memory and its own clock. */
    static Comparison check(Instance instance, List<Route> routes, Duration timeout, Budget budget) {
        int abreast = Math.max(1, Math.min(budget.threads(), routes.size()));
        Budget share = budget.withThreads(budget.threads() / abreast)
                .withMemory(Math.max(1, budget.memory() / abreast))
                .withProgress(fraction -> {});
        Run[] runs = new Run[routes.size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(runs.length, abreast, index -> {
            runs[index] = run(routes.get(index), instance, share.withTimeout(timeout));
            budget.report((double) done.incrementAndGet() / runs.length);
        });
        Optional<Rational> claim = instance instanceof Instance.OfCnf formula ? formula.claim() : Optional.empty();
        return new Comparison(Stream.concat(claim.map(Run::claim).stream(), Arrays.stream(runs))
                .toList());
    }

    public static Run run(Route route, Instance instance, Budget budget) {
        // A route that is left behind may still report.
        Map<String, Long> measures = Collections.synchronizedMap(new LinkedHashMap<>());
        long start = System.nanoTime();
        Status status = Status.OK;
        Rational count = null;
        Rational tolerance = Rational.ZERO;
        String note = null;
        try {
            Answer answer = Backstop.within(
                    route.name().threads(budget).withMeasures(measures::put),
                    own -> route.work().apply(instance, own));
            status = answer.isExact() ? Status.OK : Status.ROUNDED;
            count = answer.value();
            tolerance = answer.tolerance();
            note = answer.doubt().orElse(null);
        } catch (LimitException e) {
            status = statusOf(e);
            note = e.getMessage();
        } catch (ProgramException e) {
            status = Status.ERROR;
            note = e.getMessage();
        } catch (OutOfMemoryError e) {
            status = Status.MEMOUT;
            note = "the Java heap is full";
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            status = Status.ERROR;
            note = e.toString();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        synchronized (measures) {
            return new Run(
                    route.name().toString(),
                    note == null ? route.witness() : Optional.empty(),
                    status,
                    Optional.ofNullable(count),
                    tolerance,
                    seconds,
                    Optional.ofNullable(note),
                    new LinkedHashMap<>(measures));
        }
    }

    public static Status statusOf(LimitException limit) {
        return switch (limit.kind()) {
            case TIME -> Status.TIMEOUT;
            case MEMORY -> Status.MEMOUT;
            case REFUSED -> Status.SKIPPED;
        };
    }
}
