package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Backstop;
import dev.permsat.core.internal.problem.Problem;
import dev.permsat.counters.internal.Accuracy;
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

    /** Does ahead of time what a benchmark should not be charged for. */
    static void prepare(Route route, Problem problem, Budget budget) {
        try {
            route.work().prepare(problem, budget);
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The run meets the same failure or has more time, and reports which.
        }
    }

    /** Runs a route that nothing but its budget will stop. */
    static Run run(Route route, Problem problem, Budget budget) {
        return run(
                route,
                problem,
                budget,
                new CompletableFuture<>(),
                own -> Optional.of(route.work().answer(problem, own)));
    }

    /**
     * Does a route's work, or a part of it that gives no answer. If {@code stop} is completed first, the route ends as
     * skipped, with that reason as its note.
     */
    static Run run(
            Route route,
            Problem problem,
            Budget budget,
            CompletableFuture<String> stop,
            Function<Budget, Optional<Answer>> work) {
        // A route that overruns its limit is abandoned on its thread, from where it may still add measures.
        Map<String, Long> measures = Collections.synchronizedMap(new LinkedHashMap<>());
        long start = System.nanoTime();
        Status status = Status.OK;
        Complex count = null;
        Optional<Rational> tolerance = Optional.empty();
        boolean evidence = false;
        String note = null;
        try {
            if (stop.isDone()) {
                throw new LimitException(LimitException.Kind.REFUSED, stop.join());
            }
            Optional<Answer> given =
                    Backstop.within(route.name().threads(budget).withMeasures(measures::put), stop, work);
            if (given.isPresent()) {
                Answer answer = given.get();
                boolean satisfiable = answer.accuracy() instanceof Accuracy.Sign;
                status = answer.isExact() || satisfiable ? Status.OK : Status.ROUNDED;
                count = satisfiable ? null : answer.value();
                tolerance = answer.accuracy().tolerance();
                evidence = answer.isEvidence();
                note = satisfiable ? Run.SATISFIABLE : answer.note().orElse(null);
            }
        } catch (FormulaWork.IncorrectEncoding e) {
            status = Status.ERROR;
            count = e.answer.map(Answer::value).orElse(null);
            tolerance = Optional.of(Rational.ZERO);
            note = e.getMessage();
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
                    evidence ? route.witness(problem) : Optional.empty(),
                    status,
                    Optional.ofNullable(count),
                    tolerance,
                    seconds,
                    Optional.ofNullable(note),
                    measures);
        }
    }
}
