package dev.permsat.counters.internal;

import dev.permsat.core.Complex;
import dev.permsat.core.InvalidCircuitException;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A count or permanent as a counter or engine reported it, together with how far it can be trusted.
 *
 * @param value the reported number
 * @param accuracy how near to the truth it claims to be
 * @param fault what is wrong with the circuit from which the value was computed, if anything is
 * @param slips the lines of the output that do not fit the value or the problem
 */
public record Answer(Complex value, Accuracy accuracy, Optional<String> fault, List<Slip> slips) {
    /** A wrong line beside the count, in the Model Counting Competition's output format. */
    public record Slip(Kind kind, String description) {
        public enum Kind {
            /** The {@code s} line denies that there is a model, though the count is not zero. */
            UNSATISFIABLE,
            /** The {@code s} line is wrong in another way. */
            STATUS,
            TYPE,
            ESTIMATE
        }
    }

    public Answer(Complex value, Accuracy accuracy) {
        this(value, accuracy, Optional.empty(), List.of());
    }

    public static Answer exact(Complex value) {
        return new Answer(value, Accuracy.EXACT);
    }

    public static Answer exact(Rational value) {
        return exact(Complex.of(value));
    }

    public boolean isExact() {
        return accuracy instanceof Accuracy.Exact;
    }

    /** Returns whether this answer is as near to a true count as it claims to be. */
    public boolean allows(Complex truth) {
        return accuracy.allows(value.real(), truth.real()) && accuracy.allows(value.imaginary(), truth.imaginary());
    }

    /**
     * Returns whether the value can be a witness: it is exact, and neither its circuit nor its own estimate belies it.
     */
    public boolean isEvidence() {
        return isExact() && fault.isEmpty() && slip(Slip.Kind.ESTIMATE).isEmpty();
    }

    /** Returns all that a user should know about the value, if there is anything. */
    public Optional<String> note() {
        return Stream.concat(
                        (isExact() ? fault : Optional.of("the answer is " + accuracy)).stream(),
                        slips.stream().map(Slip::description))
                .reduce((first, second) -> first + "; " + second);
    }

    /** Returns the value, or throws if it is inexact, comes from a faulty circuit, or was also said to be zero. */
    public Complex trusted() {
        Optional<Slip> denial = slip(Slip.Kind.UNSATISFIABLE);
        if (denial.isPresent()) {
            throw new ProgramException(denial.get().description());
        }
        if (!isExact()) {
            throw new LimitException(
                    LimitException.Kind.REFUSED, "rounded: about " + value + "; the answer is " + accuracy);
        }
        if (fault.isPresent()) {
            throw new InvalidCircuitException(fault.get());
        }
        return value;
    }

    private Optional<Slip> slip(Slip.Kind kind) {
        return slips.stream().filter(slip -> slip.kind() == kind).findFirst();
    }
}
