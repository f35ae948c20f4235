package dev.permsat.rysersadd.internal.cost;

import dev.permsat.core.Budget;
import dev.permsat.core.LimitException;
import dev.permsat.core.internal.base.Messages;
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

    /** Returns this computation, or throws a refusal if its estimate is over a week. */
    default Computation<T> unlessHopeless() {
        if (seconds() > HOPELESS_SECONDS) {
            throw new LimitException(
                    LimitException.Kind.REFUSED,
                    "hopeless: the estimate is " + Messages.duration(seconds()) + " (" + work()
                            + "); 'perm --force' tries anyway");
        }
        return this;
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
