package dev.permsat.counters.internal.ddnnf.tensor;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Parallel;
import dev.permsat.core.internal.Products;
import dev.permsat.core.internal.order.Elimination;
import dev.permsat.core.internal.order.Graph;
import dev.permsat.core.internal.order.JoinTree;
import dev.permsat.counters.internal.circuit.IntegerWeights;
import dev.permsat.counters.internal.circuit.Ring;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Scopes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A formula as a tensor network: the truth table of each constraint, and the weights of each variable. It is contracted once for
 * each of enough word-sized moduli, so the count is exact, and the time is known beforehand.
 *
 * @param <T> the type of the count
 */
public final class TensorNetwork<T> {
    private static final long MIN_FILL_STEPS = 25_000_000;

    /** So many products take as long as a tick of the search. */
    private static final double TERMS_PER_TICK = 4;

    /** Choosing and combining the moduli takes this many ticks for each pair of them. */
    private static final double TICKS_PER_PAIR = 10;

    private final Formula formula;
    private final Ring<T> ring;

    /** By literal. */
    private final List<BigInteger> weights;

    /** No count under these weights has a greater magnitude. */
    private final BigInteger bound;

    private final Budget budget;

    private TensorNetwork(Formula formula, Ring<T> ring, List<BigInteger> weights, Budget budget) {
        this.formula = formula;
        this.ring = ring;
        this.weights = weights;
        this.budget = budget;
        bound = Products.of(IntStream.range(0, formula.variables())
                .mapToObj(
                        v -> weights.get(2 * v).abs().add(weights.get(2 * v + 1).abs()))
                .toList());
    }

    /** Returns the network, unless the formula is trivial, or has existential variables, complex weights or too long a clause. */
    public static <T> Optional<TensorNetwork<T>> of(Formula formula, IntegerWeights<T> weights, Budget budget) {
        if (formula.hasExistential()
                || formula.variables() == 0
                || Stream.of(formula.clauses())
                        .anyMatch(clause -> clause.length == 0 || clause.length > ContractionTree.MOST_VARIABLES)) {
            return Optional.empty();
        }
        List<Complex> given = Stream.of(formula.originals())
                .map(literals -> weights.ring().divide(weights.product(literals), BigInteger.ONE))
                .toList();
        return given.stream().allMatch(Complex::isReal)
                ? Optional.of(new TensorNetwork<>(
                        formula,
                        weights.ring(),
                        given.stream().map(weight -> weight.real().numerator()).toList(),
                        budget))
                : Optional.empty();
    }

    /** Estimates the ticks of a count, if the contractions have so many terms in all. */
    public double ticks(double terms) {
        double moduli = Math.ceil((bound.bitLength() + 2.0) / Modulus.BITS);
        return moduli
                * ((terms + 2.0 * ContractionTree.OVERHEAD * formula.variables()) / TERMS_PER_TICK
                        + moduli * TICKS_PER_PAIR);
    }

    /** Anneals an order of contractions for about so many steps. There is none if its tensors do not fit in memory. */
    public Optional<Planned> plan(long steps) {
        Scopes scopes = Scopes.of(formula);
        int[][] holding = Graph.invert(formula.variables(), scopes.variables());
        // A variable in no clause gets a constraint that always holds.
        int[][] constraints = Stream.concat(
                        Stream.of(scopes.variables()),
                        IntStream.range(0, holding.length)
                                .filter(v -> holding[v].length == 0)
                                .mapToObj(v -> new int[] {v}))
                .toArray(int[][]::new);
        return Optional.of(Elimination.minFill(Graph.ofCliques(holding.length, constraints), 0, MIN_FILL_STEPS, budget))
                .filter(greedy -> greedy.core() == 0)
                .map(greedy -> new ContractionTree(
                        holding.length, constraints, JoinTree.of(constraints, greedy, 1, steps, budget), budget))
                .filter(tree -> tree.bytes() <= budget.limit("tensor bytes", budget.memory()))
                .map(tree -> new Planned(new Scopes(constraints, scopes.ofClause()), tree));
    }

    /** The network with an order of contractions. */
    public final class Planned {
        private final Scopes scopes;
        private final ContractionTree tree;

        private Planned(Scopes scopes, ContractionTree tree) {
            this.scopes = scopes;
            this.tree = tree;
        }

        public Formula formula() {
            return formula;
        }

        /** Estimates the ticks of {@link #count}. */
        public double ticks() {
            return TensorNetwork.this.ticks(tree.terms());
        }

        /** Returns the weighted count. The threads divide the moduli, as far as the memory allows. */
        public T count() {
            List<Modulus> moduli = Modulus.enoughFor(bound, budget);
            long[][] inputs = truthTables();
            long[] residues = new long[moduli.size()];
            AtomicInteger next = new AtomicInteger();
            int threads = (int) Math.min(Math.min(budget.threads(), residues.length), budget.memory() / tree.bytes());
            Parallel.forEach(threads, threads, thread -> {
                long[][] tensors = tree.withResults(inputs);
                for (int k; (k = next.getAndIncrement()) < residues.length; ) {
                    Modulus modulus = moduli.get(k);
                    for (int v = 0; v < formula.variables(); v++) {
                        tensors[v] =
                                new long[] {modulus.residue(weights.get(2 * v)), modulus.residue(weights.get(2 * v + 1))
                                };
                    }
                    residues[k] = tree.evaluate(tensors, modulus);
                }
            });
            return ring.from(Complex.of(Rational.of(Modulus.combine(moduli, residues, budget))));
        }

        /** Returns the tensors of the constraints, after a place for those of the variables. */
        private long[][] truthTables() {
            int[][] constraints = scopes.variables();
            long[][] inputs = new long[formula.variables() + constraints.length][];
            for (int c = 0; c < constraints.length; c++) {
                inputs[formula.variables() + c] = new long[1 << constraints[c].length];
                Arrays.fill(inputs[formula.variables() + c], 1);
            }
            for (int c = 0; c < formula.clauses().length; c++) {
                budget.check();
                int own = scopes.ofClause()[c];
                exclude(formula.clauses()[c], constraints[own], inputs[formula.variables() + own]);
            }
            return inputs;
        }
    }

    /** Clears the entries of a truth table that falsify a clause. */
    private static void exclude(int[] clause, int[] variables, long[] table) {
        int others = table.length - 1;
        int falsifying = 0;
        for (int literal : clause) {
            int place = Arrays.binarySearch(variables, literal >> 1);
            others ^= 1 << place;
            falsifying |= (~literal & 1) << place;
        }
        int subset = 0;
        do {
            table[falsifying | subset] = 0;
            subset = (subset - others) & others;
        } while (subset != 0);
    }
}
