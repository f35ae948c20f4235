package dev.permsat.counters.internal.ddnnf.schedule;

import dev.permsat.counters.internal.ddnnf.solver.Formula;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of a method.
 *
 * @param formula the preprocessed formula to which the value belongs
 * @param <T> a count or a circuit node
 */
public record Solution<T>(Formula formula, T value) {
    /** Returns the solution, unless there is no value yet. */
    static <T> Optional<Solution<T>> of(Formula formula, @Nullable T value) {
        return value == null ? Optional.empty() : Optional.of(new Solution<>(formula, value));
    }
}
