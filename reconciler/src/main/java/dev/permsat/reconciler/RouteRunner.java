package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Backstop;
import dev.permsat.counters.internal.Answer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Runs one route in isolation: a timeout, a full heap or a crash becomes its status, and does not affect other routes.
 */
final class RouteRunner {
    private RouteRunner() {}

    /** Runs a route that nothing but its budget will stop. */
    static Run run(Route route, Instance instance, Budget budget) {
        Function<Budget, Answer> work = own -> route.work().apply(instance, own);
        return run(route, instance, budget, new CompletableFuture<>(), work);
    }

    /** Does a route's work. If {@code stop} is completed first, the route ends as skipped, with that reason as its note. */
    static Run run(
            Route route,
            Instance instance,
            Budget budget,
            CompletableFuture<String> stop,
            Function<Budget, Answer> work) {
        // A route that overruns its limit is abandoned on its thread, from where it may still add measures.
        Map<String, Long> measures = Collections.synchronizedMap(new LinkedHashMap<>());
        long start = System.nanoTime();
        Status status = Status.OK;
        Complex count = null;
        Rational tolerance = Rational.ZERO;
        String note = null;
        try {
            if (stop.isDone()) {
                throw new LimitException(LimitException.Kind.REFUSED, stop.join());
            }
            Answer answer = Backstop.within(route.name().threads(budget).withMeasures(measures::put), stop, work);
            status = answer.isExact() ? Status.OK : Status.ROUNDED;
            count = answer.value();
            tolerance = answer.accuracy().tolerance().orElse(count.real());
            note = answer.note().orElse(null);
        } catch (LimitException e) {
            status = Status.of(e);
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
                    note == null ? route.witness(instance) : Optional.empty(),
                    status,
                    Optional.ofNullable(count),
                    tolerance,
                    seconds,
                    Optional.ofNullable(note),
                    measures);
        }
    }
}
