package dev.permsat.rysersadd.internal.cost;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.base.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A computation of one permanent that has been planned, and has an estimated time, but has not been run.
 *
 * @param <T> the type of the permanent, rational or complex
 */
public interface Computation<T> {
    /** A week: nobody is expected to wait for longer. */
    double HOPELESS_SECONDS = 7 * 24 * 3600;

    /** Estimates are good to about this factor. */
    int ERROR_FACTOR = 10;

    /**
     * Returns how many seconds to search for a better plan than one of {@code estimate} seconds. That is {@code most},
     * or less if the estimate is so far over a week that a search is unlikely to save it.
     */
    static double planningAllowance(double estimate, double most) {
        return most * Math.min(1, Math.sqrt(HOPELESS_SECONDS / estimate));
    }

    /** Returns a computation that is explained in one line. */
    static <T> Computation<T> of(String engine, double seconds, String work, Function<Budget, T> task) {
        return new Of<>(engine, seconds, work, Optional.empty(), task);
    }

    /** Runs computations in turn. Each has a share of the progress by its estimate. */
    static <T> List<T> runAll(List<Computation<T>> computations, Budget budget) {
        List<T> results = new ArrayList<>();
        double total = computations.stream().mapToDouble(Computation::seconds).sum();
        double done = 0;
        for (Computation<T> computation : computations) {
            results.add(computation.run(budget.forPart(done / total, (done + computation.seconds()) / total)));
            done += computation.seconds();
        }
        return results;
    }

    /** Returns the name of the engine that does the work. */
    String engine();

    /** Returns the estimated time on the budget that it was planned for, good to about a factor of ten. */
    double seconds();

    /** Describes the work in the engine's own units. */
    String work();

    T run(Budget budget);

    /** Returns the lines that {@code perm --explain} prints. */
    default List<String> explanation() {
        return List.of(engine() + ": " + work() + ", about " + Messages.duration(seconds()));
    }

    /** Returns this computation of a permanent, or throws a refusal if its estimate is over a week. */
    default Computation<T> unlessHopeless() {
        return unlessHopeless(
                "; 'perm --force' tries anyway, and 'perm --estimate 0.1' estimates it if no entry is negative");
    }

    /** As {@link #unlessHopeless()}, with other advice at the end of the message. */
    default Computation<T> unlessHopeless(String advice) {
        if (seconds() > HOPELESS_SECONDS) {
            throw new LimitException(
                    LimitException.Kind.REFUSED,
                    "hopeless: the estimate is " + Messages.duration(seconds()) + " (" + work() + ")" + advice);
        }
        return this;
    }

    /** Returns this computation with its result converted. */
    default <U> Computation<U> map(Function<T, U> convert) {
        return new Of<>(
                engine(), seconds(), work(), Optional.of(this::explanation), budget -> convert.apply(run(budget)));
    }

    default Computation<T> orCheaper(Computation<T> other) {
        return other.seconds() < seconds() ? other : this;
    }

    /** A computation given by its components. If present, {@code lines} replace the one-line explanation. */
    record Of<T>(
            @Override String engine,
            @Override double seconds,
            @Override String work,
            Optional<Supplier<List<String>>> lines,
            Function<Budget, T> task)
            implements Computation<T> {
        @Override
        public T run(Budget budget) {
            return task.apply(budget);
        }

        @Override
        public List<String> explanation() {
            return lines.map(Supplier::get).orElseGet(Computation.super::explanation);
        }
    }
}
