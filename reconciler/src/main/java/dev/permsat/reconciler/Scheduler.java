package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Backstop;
import dev.permsat.core.internal.Method;
import dev.permsat.core.internal.Parallel;
import dev.permsat.core.internal.problem.Problem;
import dev.permsat.counters.internal.Answer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs the routes of one check in parallel, as many at once as the budget has threads. Each gets an equal share of the
 * memory and a time limit of its own. Those likeliest to finish start first, and once none is waiting, those still
 * running may use the idle threads. After each run, {@link SkipRules} may stop or skip the others.
 */
final class Scheduler {

    private final Problem problem;
    private final List<Route> routes;
    private final Function<List<Run>, Comparison> comparing;
    private final SkipRules rules;
    private final Consumer<Run> listener;

    /** The finished runs by the index of their route. A count that the input file claims has the index -1. */
    private final SortedMap<Integer, Run> finished = new TreeMap<>();

    private final Map<Integer, Answer> answers = new ConcurrentHashMap<>();

    /** For each route, a future that is completed with a reason in order to skip or stop the route. */
    private final List<CompletableFuture<String>> stops = new ArrayList<>();

    /** Prepares a check whose verdict {@code comparing} forms. The listener is given each run as it ends. */
    Scheduler(
            Problem problem,
            List<Route> routes,
            Function<List<Run>, Comparison> comparing,
            SkipRules rules,
            Consumer<Run> listener) {
        this.problem = problem;
        this.routes = routes;
        this.comparing = comparing;
        this.rules = rules;
        this.listener = listener;
        routes.forEach(route -> stops.add(new CompletableFuture<>()));
        problem.claim().ifPresent(claim -> finished.put(-1, Run.claim(claim)));
    }

    /** Returns the comparison of all routes, in their given order. */
    Comparison run(Duration timeout, Budget budget) {
        int workers = Math.max(1, Math.min(budget.threads(), routes.size()));
        Budget share = budget.withMemory(Math.max(1, budget.memory() / workers)).withProgress(fraction -> {});
        Semaphore idle = new Semaphore(budget.threads() - workers);
        Queue<Integer> waiting = IntStream.range(0, routes.size())
                .boxed()
                .sorted(Comparator.comparingInt(this::priority))
                .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
        Parallel.forEach(workers, workers, worker -> {
            for (Integer index; (index = waiting.poll()) != null; ) {
                record(index, run(index, share.withTimeout(timeout), idle), budget);
            }
            idle.release();
        });
        Comparison first = comparing.apply(List.copyOf(finished.values()));
        finished.replaceAll((index, run) -> first.referenceFor(run)
                .map(reference -> reviewed(index, run, reference, share.withTimeout(timeout)))
                .orElse(run));
        return comparing.apply(List.copyOf(finished.values()));
    }

    /**
     * Takes a second look at an answer that misses the exact count but contradicts nothing by itself, such as an
     * approximate one. If the two cannot both be right, it loses its tolerance, and so makes a disagreement.
     */
    private Run reviewed(int index, Run run, Comparison.Reference reference, Budget budget) {
        Answer answer = answers.get(index);
        if (answer == null
                || run.status() != Status.ROUNDED
                || run.tolerance().isPresent()
                || answer.allows(reference.value())) {
            return run;
        }
        Route.Work work = routes.get(index).work();
        String charge = reference.settled()
                ? "wrong"
                : "at odds with " + reference.source().route();
        try {
            return Backstop.within(budget, own -> work.refutation(problem, answer, reference.value(), own))
                    .map(evidence -> run.with(Optional.of(Rational.ZERO), charge + ": " + evidence))
                    .orElse(run);
        } catch (LimitException | ProgramException | OutOfMemoryError undecided) {
            return run.with(
                    Optional.empty(),
                    run.note().orElse("") + "; it is further from "
                            + reference.source().route() + ", but the runs that could tell why did not finish");
        }
    }

    /** Runs one route. Unless its name fixes its threads, it may borrow those of workers that have finished. */
    private Run run(int index, Budget budget, Semaphore idle) {
        Route route = routes.get(index);
        Function<Budget, Optional<Answer>> alone = own -> {
            Answer answer = route.work().answer(problem, own);
            answers.put(index, answer);
            return Optional.of(answer);
        };
        Function<Budget, Optional<Answer>> helped = own -> Parallel.sharing(idle, () -> alone.apply(own));
        return RouteRunner.run(
                route, problem, budget, stops.get(index), route.name().setsThreads() ? alone : helped);
    }

    /**
     * Returns a route's place in the queue, lowest first. Cheaper kinds of method come first, and each method gets one
     * turn before any gets a second under another encoding. Decision diagrams move forward on a dense matrix, where
     * they compress well.
     */
    private int priority(int index) {
        Method method = routes.get(index).method();
        boolean again = routes.subList(0, index).stream()
                .anyMatch(other -> other.method().basis().equals(method.basis())
                        && other.method().cost() == method.cost());
        Method.Cost cost = problem.isDense() && method.cost() == Method.Cost.NODES ? Method.Cost.STATES : method.cost();
        return (again ? Method.Cost.values().length : 0)
                + List.of(Method.Cost.values()).indexOf(cost);
    }

    private synchronized void record(int index, Run run, Budget budget) {
        finished.put(index, run);
        listener.accept(run);
        budget.report((double) finished.tailMap(0).size() / routes.size());
        Comparison soFar = comparing.apply(List.copyOf(finished.values()));
        for (int other = 0; other < routes.size(); other++) {
            if (!finished.containsKey(other) && !stops.get(other).isDone()) {
                rules.reasonToSkip(routes.get(other), soFar).ifPresent(stops.get(other)::complete);
            }
        }
    }
}
