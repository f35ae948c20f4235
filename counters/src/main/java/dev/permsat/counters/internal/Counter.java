package dev.permsat.counters.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.ProgramException;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Method;
import dev.permsat.counters.ModelCounter;
import dev.permsat.counters.internal.circuit.Nnf;
import java.nio.file.Path;
import java.util.Optional;

/** A counter, with all that it declares. To add one, implement this and list it in {@link Counters}. */
public interface Counter extends ModelCounter, Method {
    /** Unless asked for by name, a counter that lists models gives up here, rather than use its whole time six times over. */
    int ROUTINE_MODELS = 5000;

    /** Why it is run. */
    enum Role {
        /** The user asked for it: it spares no time, and all that it gives is compared. */
        NAMED,
        /** It only helps to find the count, so it may give up early, and offers nothing doubtful. */
        ROUTINE,
        /** It is being tested, so nothing works around its faults. */
        ON_TRIAL
    }

    /** Returns a counter's own declarations; one that makes none is taken for the program that its class is. */
    static Counter of(ModelCounter counter) {
        record Foreign(ModelCounter counter) implements Counter {
            @Override
            public String name() {
                return counter.name();
            }

            @Override
            public Optional<String> basis() {
                return Optional.of("the class " + counter.getClass().getName());
            }

            @Override
            public Rational count(Cnf cnf, Budget budget) {
                return counter.count(cnf, budget);
            }
        }
        return counter instanceof Counter declared ? declared : new Foreign(counter);
    }

    /** As {@link #count}, but an answer that is not to be trusted is returned too, with the reason. */
    default Answer answer(Cnf cnf, Budget budget) {
        return Answer.exact(count(cnf, budget));
    }

    /** Returns why it is not to be given a problem of this kind. */
    default Optional<String> objection(Cnf cnf, Budget budget) {
        return Optional.empty();
    }

    /** Returns whether there are circuits for which it is to answer. */
    default boolean compiles() {
        return false;
    }

    /** Returns a circuit of a formula's clauses. */
    default Nnf compile(Cnf cnf, boolean smooth, Budget budget) {
        throw new IllegalArgumentException("the counter '" + name() + "' writes no circuits");
    }

    default Counter as(Role role) {
        return this;
    }

    /** Returns it saving what it passes to and gets from another program, in folders whose names start with a label. */
    default Counter keepingIn(Path folder, String label) {
        return this;
    }

    /** Returns it, or fails if it is not available. */
    default Counter installed() {
        if (missing().isPresent()) {
            throw new ProgramException(name() + ": " + missing().get());
        }
        return this;
    }
}
