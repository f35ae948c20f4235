package dev.permsat.counters;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.counters.internal.Counter;

/** Presents an internal {@link Counter} as a public {@link ModelCounter}. */
record BuiltInCounter(@Override Counter counter) implements ModelCounter, Counter.Holder {
    /** Returns the internal counter that a public one wraps. A user's own implementation gets default declarations. */
    static Counter behind(ModelCounter counter) {
        return Counter.behind(counter, counter.name(), counter::countComplex);
    }

    @Override
    public String name() {
        return counter.name();
    }

    @Override
    public Rational count(Cnf cnf, Budget budget) {
        return counter.count(cnf, budget);
    }

    @Override
    public Complex countComplex(Cnf cnf, Budget budget) {
        return counter.answer(cnf, budget).trusted();
    }
}
