package dev.permsat.encoders;

import dev.permsat.core.Budget;
import dev.permsat.core.Cardinality;
import dev.permsat.core.Cnf;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cardinality constraint as clauses over the variables 1 to n and auxiliary ones, derived from the forms that an
 * encoding has of its own.
 *
 * @param inputs the number n of inputs
 * @param parts the formulas to conjoin, each with auxiliary variables of its own
 */
record Template(int inputs, List<Part> parts) implements Clauses {
    /**
     * One formula of a template.
     *
     * @param given the constraint for which the encoding gave it; empty if it is a clause or unit clauses
     * @param projected whether the encoding has said that the inputs may not determine the auxiliary variables
     * @param negated whether it is applied to the negated inputs
     */
    record Part(Clauses clauses, Optional<Cardinality> given, boolean projected, boolean negated) {}

    /** Returns the template, or nothing if the encoding cannot state the constraint. */
    static Optional<Template> of(Encoding encoding, Cardinality constraint, boolean unrepaired, Budget budget) {
        return derive(
                        constraint,
                        form -> encoding instanceof LogicNgEncoding builtIn
                                ? builtIn.stream(form, unrepaired, budget)
                                        .map(clauses -> new Part(clauses, Optional.of(form), clauses.projected, false))
                                : encoding.encode(form, unrepaired, budget).map(cnf -> {
                                    if (cnf.variables() < form.inputs()) {
                                        throw new IllegalArgumentException("the encoding '" + encoding.name()
                                                + "' has fewer variables than inputs");
                                    }
                                    return new Part(
                                            new Stored(cnf.plain()), Optional.of(form), cnf.isProjected(), false);
                                }))
                .map(parts -> new Template(constraint.inputs(), parts));
    }

    /** Returns the template, or throws a {@link LimitException} if the encoding cannot state the constraint. */
    static Template required(Encoding encoding, Cardinality constraint, boolean unrepaired, Budget budget) {
        return of(encoding, constraint, unrepaired, budget)
                .orElseThrow(() -> new LimitException(
                        LimitException.Kind.REFUSED,
                        "the encoding '" + encoding.name() + "' has no " + constraint + "; totalizer has"));
    }

    /**
     * Returns the template if the encoding has a part in it. A program that fails has none, since it need not work for
     * constraints that nobody has asked for.
     */
    static Optional<Template> ifGiven(Encoding encoding, Cardinality constraint, boolean unrepaired, Budget budget) {
        try {
            return of(encoding, constraint, unrepaired, budget)
                    .filter(template -> template.given().findAny().isPresent());
        } catch (ProgramException failure) {
            return Optional.empty();
        }
    }

    /** Returns whether a constraint can be derived from Exactly-One. */
    static boolean needsOnlyOne(Cardinality constraint) {
        return derive(
                        constraint,
                        form -> form.least() == 1 && form.most() == 1
                                ? Optional.of(plain(Cnf.builder(0)))
                                : Optional.empty())
                .isPresent();
    }

    /** Returns the constraints for which the encoding gave clauses. */
    Stream<Cardinality> given() {
        return parts.stream().flatMap(part -> part.given.stream());
    }

    boolean isProjected() {
        return parts.stream().anyMatch(Part::projected);
    }

    @Override
    public int variables() {
        return inputs
                + parts.stream()
                        .mapToInt(part -> part.clauses.variables() - inputs)
                        .sum();
    }

    @Override
    public long size() {
        return parts.stream().mapToLong(part -> part.clauses.size()).sum();
    }

    @Override
    public long literals() {
        return parts.stream().mapToLong(part -> part.clauses.literals()).sum();
    }

    @Override
    public void forEach(Consumer<int[]> sink) {
        int next = inputs + 1;
        for (Part part : parts) {
            part.clauses.forEach(renaming(
                    IntStream.rangeClosed(1, inputs)
                            .map(v -> part.negated ? -v : v)
                            .toArray(),
                    next,
                    sink));
            next += part.clauses.variables() - inputs;
        }
    }

    /**
     * Returns a sink that puts literals in place of the inputs, and numbers the other variables from
     * {@code firstAuxiliary}.
     */
    static Consumer<int[]> renaming(int[] inputs, int firstAuxiliary, Consumer<int[]> sink) {
        return clause -> {
            for (int k = 0; k < clause.length; k++) {
                int local = Math.abs(clause[k]) - 1;
                int literal = local < inputs.length ? inputs[local] : firstAuxiliary + local - inputs.length;
                clause[k] = clause[k] < 0 ? -literal : literal;
            }
            sink.accept(clause);
        };
    }

    private static Optional<List<Part>> derive(Cardinality constraint, Function<Cardinality, Optional<Part>> own) {
        int n = constraint.inputs();
        // Exactly-One with one more input is At-Most-One, and that input is a determined auxiliary variable.
        Function<Cardinality, Optional<Part>> direct = form -> trivial(form)
                .or(() -> own.apply(form))
                .or(() -> form.equals(Cardinality.atMost(n, 1))
                        ? own.apply(Cardinality.exactly(n + 1, 1))
                        : Optional.empty());
        return direct.apply(constraint)
                .or(() -> direct.apply(constraint.negated())
                        .map(part -> new Part(part.clauses, part.given, part.projected, true)))
                .map(List::of)
                .or(() -> constraint.least() == 0 || constraint.most() == n
                        ? Optional.empty()
                        : derive(Cardinality.atMost(n, constraint.most()), own)
                                .flatMap(upper -> derive(Cardinality.atLeast(n, constraint.least()), own)
                                        .map(lower -> List.of(upper.get(0), lower.get(0)))));
    }

    /**
     * Returns the clause or the unit clauses that state a constraint, if there are such. One that cannot hold becomes x
     * ∧ ¬x for a new variable, because several counters miscount an empty clause.
     */
    private static Optional<Part> trivial(Cardinality constraint) {
        int n = constraint.inputs();
        boolean impossible = constraint.least() > constraint.most();
        Cnf.Builder cnf = Cnf.builder(impossible ? n + 1 : n);
        if (impossible) {
            cnf.clause(n + 1).clause(-n - 1);
        } else if (constraint.least() == n || constraint.most() == 0) {
            IntStream.rangeClosed(1, n).forEach(v -> cnf.clause(constraint.most() == 0 ? -v : v));
        } else if (constraint.most() < n || constraint.least() > 1) {
            return Optional.empty();
        } else if (constraint.least() == 1) {
            cnf.clause(IntStream.rangeClosed(1, n).toArray());
        }
        return Optional.of(plain(cnf));
    }

    private static Part plain(Cnf.Builder cnf) {
        return new Part(new Stored(cnf.build()), Optional.empty(), false, false);
    }
}
