package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cardinality;
import dev.permsat.core.Cnf;
import dev.permsat.core.internal.Rewrites;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The base of the encodings that the library LogicNG builds. Most of those leave auxiliary variables free, which is
 * harmless for SAT solving but multiplies the model count. A subclass then repairs its encoding to be parsimonious.
 */
abstract class LogicNgEncoding implements Encoding {
    private final String name;

    LogicNgEncoding(String name) {
        this.name = name;
    }

    /** Returns whether {@link #build} takes a constraint. */
    boolean has(Cardinality constraint, boolean repaired) {
        return constraint.least() == 1 && constraint.most() == 1;
    }

    /** Has LogicNG write a constraint over the recorder's inputs, and if asked makes the inputs determine the rest. */
    abstract void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses);

    @Override
    public final String name() {
        return name;
    }

    /** Returns what {@link #encode} does, but without holding the clauses in memory. */
    final Optional<LogicNgClauses> stream(Cardinality constraint, boolean unrepaired, Budget budget) {
        return has(constraint, !unrepaired)
                ? Optional.of(new LogicNgClauses(
                        constraint.inputs(), clauses -> build(constraint, !unrepaired, clauses), budget))
                : Optional.empty();
    }

    @Override
    public final Optional<Cnf> encode(Cardinality constraint, boolean unrepaired, Budget budget) {
        return stream(constraint, unrepaired, budget).map(clauses -> {
            Cnf.Builder cnf = Cnf.builder(clauses.variables());
            Rewrites.clauses(clauses.toCnf(budget)).forEach(cnf::clause);
            return (clauses.projected
                            ? cnf.show(IntStream.rangeClosed(1, constraint.inputs())
                                    .toArray())
                            : cnf)
                    .build();
        });
    }

    @Override
    public final Cnf exactlyOne(int inputs, Budget budget) {
        return Template.required(this, Cardinality.exactly(inputs, 1), false, budget)
                .toCnf(budget);
    }

    @Override
    public final Cnf unrepaired(int inputs, Budget budget) {
        return Template.required(this, Cardinality.exactly(inputs, 1), true, budget)
                .toCnf(budget);
    }

    @Override
    public final String toString() {
        return name;
    }
}
