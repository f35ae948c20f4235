package dev.permsat.reconciler;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.LimitException;
import dev.permsat.core.ProgramException;
import dev.permsat.core.internal.Measures;
import dev.permsat.core.internal.Shuffle;
import dev.permsat.core.internal.problem.Problem;
import dev.permsat.counters.internal.Accuracy;
import dev.permsat.counters.internal.Answer;
import dev.permsat.counters.internal.Counter;
import dev.permsat.counters.internal.external.ExternalSolver;
import dev.permsat.encoders.EncodedFormula;
import dev.permsat.encoders.EncodingPair;
import dev.permsat.encoders.internal.CnfReduction;
import dev.permsat.reconciler.internal.fuzz.Judge;
import dev.permsat.reconciler.internal.fuzz.Listing;
import dev.permsat.reconciler.internal.fuzz.TestCase;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work of a route that turns its input into a formula, and gives that to a counter or to a SAT solver. */
class FormulaWork implements Route.Work {
    /**
     * How a route gets its formula.
     *
     * @param encodings the encodings of a matrix or of a cardinality problem; without them the input is taken as it is
     *     read
     * @param raw whether the encodings are left unrepaired
     * @param seed the seed of a randomised program, and of the shuffle
     * @param shuffle whether the formula is shuffled
     */
    record Recipe(Optional<EncodingPair> encodings, boolean raw, int seed, boolean shuffle) {
        Counter seeding(Counter counter) {
            return counter.calling(Counter.Call.seeded(seed));
        }
    }

    /** The formula for the counter or solver, and a counterexample to its encoding if that is incorrect. */
    private record Prepared(Shuffle formula, Optional<String> fault) {}

    /**
     * Thrown with a count that an incorrect encoding has led to. The count is an error, but can still contradict
     * others.
     */
    static final class IncorrectEncoding extends RuntimeException {
        final transient Optional<Answer> answer;

        IncorrectEncoding(String counterexample, Optional<Answer> answer) {
            super(counterexample);
            this.answer = answer;
        }
    }

    /** What a route does with its formula. */
    @FunctionalInterface
    interface Solving {
        Answer solve(Shuffle formula, Problem problem, Budget budget);
    }

    final Recipe recipe;
    private final BiConsumer<Cnf, Budget> trial;
    private final Solving solving;
    private Optional<Prepared> prepared = Optional.empty();

    /** Creates the work. The trial finds out ahead of time whether the method takes the formula. */
    FormulaWork(Recipe recipe, BiConsumer<Cnf, Budget> trial, Solving solving) {
        this.recipe = recipe;
        this.trial = trial;
        this.solving = solving;
    }

    /** Asking a counter for an objection makes the trial runs of its program, whose results are kept. */
    static FormulaWork counting(Counter counter, Recipe recipe) {
        Solving counting = (formula, problem, budget) -> recipe.seeding(counter).answer(formula.cnf(), budget);
        return new FormulaWork(recipe, counter::requireNoObjection, counting) {
            @Override
            public Optional<String> refutation(Problem problem, Answer answer, Complex truth, Budget budget) {
                TestCase test = new TestCase(Listing.of(formula(problem, encode(problem, budget), budget)), List.of());
                return new Judge(counter, budget.remaining().orElseThrow(), budget)
                        .refutation(test, answer, truth, budget);
            }
        };
    }

    /**
     * No model means the count 0. A model is checked against the input, and shows at most that the count is positive.
     */
    static FormulaWork solving(ExternalSolver solver, Recipe recipe) {
        return new FormulaWork(recipe, (cnf, budget) -> {}, (formula, problem, budget) -> {
            Optional<BitSet> model = solver.solve(formula.cnf(), recipe.seed, budget);
            if (model.isEmpty()) {
                return Answer.exact(Complex.ZERO);
            }
            BitSet unshuffled = new BitSet();
            for (int v = 1; v <= formula.cnf().variables(); v++) {
                unshuffled.set(v, model.get().get(formula.image().applyAsInt(v)));
            }
            problem.violation(unshuffled).ifPresent(violation -> {
                throw new ProgramException(violation);
            });
            if (!problem.isPositive()) {
                throw refusal("satisfiable, but under these weights the count may still be 0");
            }
            return new Answer(Complex.ONE, new Accuracy.Sign());
        });
    }

    final Set<String> encodingNames() {
        return recipe.encodings.stream()
                .flatMap(pair -> Stream.of(pair.rows().name(), pair.columns().name()))
                .collect(Collectors.toSet());
    }

    @Override
    public final void prepare(Problem problem, Budget budget) {
        Prepared ready = build(problem, budget);
        prepared = Optional.of(ready);
        trial.accept(ready.formula.cnf(), budget);
    }

    @Override
    public final Answer answer(Problem problem, Budget budget) {
        Prepared ready = measured(prepared.orElseGet(() -> build(problem, budget)), budget);
        Answer answer = blaming(ready.fault, () -> solving.solve(ready.formula, problem, budget));
        if (ready.fault.isPresent()) {
            throw new IncorrectEncoding(ready.fault.get(), Optional.of(answer).filter(Answer::isExact));
        }
        return answer;
    }

    /** Returns the formula that {@link #answer} will work on. */
    final Cnf preparedFormula(Problem problem, Budget budget) {
        prepared = prepared.or(() -> Optional.of(build(problem, budget)));
        return measured(prepared.orElseThrow(), budget).formula.cnf();
    }

    private static Prepared measured(Prepared ready, Budget budget) {
        budget.measure(Measures.VARIABLES, ready.formula.cnf().variables());
        budget.measure(Measures.CLAUSES, ready.formula.cnf().clauses());
        return ready;
    }

    private Prepared build(Problem problem, Budget budget) {
        Optional<EncodedFormula> encoded = encode(problem, budget);
        Optional<String> fault = encoded.flatMap(EncodedFormula::fault);
        Cnf cnf = blaming(fault, () -> formula(problem, encoded, budget));
        return new Prepared(recipe.shuffle ? Shuffle.of(cnf, recipe.seed) : new Shuffle(cnf, v -> v), fault);
    }

    /** Takes a step. If it fails under an incorrect encoding, the encoding is what is reported. */
    private static <T> T blaming(Optional<String> fault, Supplier<T> step) {
        try {
            return step.get();
        } catch (LimitException | ProgramException failure) {
            throw fault.isPresent() ? new IncorrectEncoding(fault.get(), Optional.empty()) : failure;
        }
    }

    final Optional<EncodedFormula> encode(Problem problem, Budget budget) {
        return recipe.encodings.map(pair -> new CnfReduction(pair, recipe.raw, OptionalInt.empty(), OptionalInt.empty())
                .plan(problem)
                .apply(budget));
    }

    static Cnf formula(Problem problem, Optional<EncodedFormula> encoded, Budget budget) {
        return encoded.map(formula -> formula.toCnf(budget))
                .orElseGet(() -> problem.dimacs().cnf());
    }

    static LimitException refusal(String reason) {
        return new LimitException(LimitException.Kind.REFUSED, reason);
    }
}
