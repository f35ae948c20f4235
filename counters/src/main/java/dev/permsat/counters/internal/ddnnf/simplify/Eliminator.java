package dev.permsat.counters.internal.ddnnf.simplify;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.IntList;
import dev.permsat.counters.internal.ddnnf.solver.Formula;
import dev.permsat.counters.internal.ddnnf.solver.Propagator;
import dev.permsat.counters.internal.ddnnf.solver.SatSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Resolves variables away where that keeps the count and adds no clauses. It keeps the count if the variable is hidden,
 * or if it has no weight and other shown variables determine it.
 */
public final class Eliminator {
    private static final int MAX_PAIRS = 400;
    private static final int MAX_RESOLVENT = 12;
    private static final int PASSES = 5;
    private static final long DEFINITION_TICKS = 20_000;

    private final List<int[]> clauses = new ArrayList<>();
    private final BitSet removed = new BitSet();
    private final IntList[] occurrences;
    private final int[][] meaning;
    private final BitSet touched = new BitSet();
    private final Budget budget;

    private Eliminator(Formula formula, Budget budget) {
        this.budget = budget;
        meaning = formula.meaning().clone();
        occurrences = new IntList[meaning.length];
        Arrays.setAll(occurrences, literal -> new IntList());
        Arrays.stream(formula.clauses()).forEach(this::add);
    }

    /** The predicate says of a DIMACS literal whether the result may do without it. */
    public static Formula apply(Formula formula, IntPredicate dispensable, Budget budget) {
        Eliminator eliminator = new Eliminator(formula, budget);
        for (int pass = 0; pass < PASSES; pass++) {
            for (int variable : eliminator.takeCandidates()) {
                budget.check();
                if (Arrays.stream(formula.meaning()[2 * variable]).allMatch(dispensable)) {
                    eliminator.tryToEliminate(variable);
                }
            }
        }
        int[][] left = IntStream.range(0, eliminator.clauses.size())
                .filter(id -> !eliminator.removed.get(id))
                .mapToObj(eliminator.clauses::get)
                .toArray(int[][]::new);
        return new Formula(left, eliminator.meaning, formula.settled());
    }

    /** Returns the variables whose clauses have changed, the cheapest first. */
    private int[] takeCandidates() {
        int[] candidates = touched.stream()
                .mapToLong(v ->
                        Math.min(MAX_PAIRS, (long) occurrences[2 * v].size() * occurrences[2 * v + 1].size()) << 32 | v)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        touched.clear();
        return candidates;
    }

    private void tryToEliminate(int variable) {
        boolean shown = meaning[2 * variable].length > 0;
        List<int[]> withPositive = holding(2 * variable);
        List<int[]> withNegative = holding(2 * variable + 1);
        List<int[]> resolvents = new ArrayList<>();
        if (withPositive.isEmpty() || withNegative.isEmpty()) {
            if (shown) {
                return;
            }
        } else {
            if ((long) withPositive.size() * withNegative.size() > MAX_PAIRS
                    || Stream.concat(withPositive.stream(), withNegative.stream())
                            .anyMatch(clause -> clause.length > MAX_RESOLVENT + 1)) {
                return;
            }
            List<int[]> positive = without(withPositive, 2 * variable);
            List<int[]> negative = without(withNegative, 2 * variable + 1);
            if (!resolve(positive, negative, resolvents) || (shown && !isDetermined(positive, negative))) {
                return;
            }
        }
        for (int literal = 2 * variable; literal <= 2 * variable + 1; literal++) {
            meaning[literal] = Formula.HIDDEN;
            while (!occurrences[literal].isEmpty()) {
                int id = occurrences[literal].pop();
                removed.set(id);
                Arrays.stream(clauses.get(id)).forEach(other -> touched.set(other >> 1));
            }
        }
        resolvents.forEach(this::add);
    }

    /** A variable could take both values only where the rests of all its clauses hold at once. */
    private boolean isDetermined(List<int[]> positive, List<int[]> negative) {
        Map<Integer, Integer> local = new HashMap<>();
        int[][] rests = Stream.concat(positive.stream(), negative.stream())
                .filter(rest -> Arrays.stream(rest).allMatch(literal -> meaning[literal].length > 0))
                .map(rest -> Arrays.stream(rest)
                        .map(literal -> 2 * local.computeIfAbsent(literal >> 1, v -> local.size()) + (literal & 1))
                        .toArray())
                .toArray(int[][]::new);
        Propagator propagator = new Propagator(new Formula(rests, new int[2 * local.size()][0], Formula.HIDDEN));
        return new SatSearch(propagator, id -> {}, budget).solve(SatSearch.NO_ASSUMPTION, DEFINITION_TICKS)
                == SatSearch.Answer.UNSATISFIABLE;
    }

    /** Collects the resolvents, and returns false as soon as they are too many or one is too long. */
    private static boolean resolve(List<int[]> positive, List<int[]> negative, List<int[]> resolvents) {
        for (int[] first : positive) {
            for (int[] second : negative) {
                int[] both = Arrays.copyOf(first, first.length + second.length);
                System.arraycopy(second, 0, both, first.length, second.length);
                int[] resolvent = Formula.normalise(both);
                if (resolvent != null) {
                    resolvents.add(resolvent);
                    if (resolvent.length > MAX_RESOLVENT || resolvents.size() > positive.size() + negative.size()) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private List<int[]> holding(int literal) {
        List<int[]> found = new ArrayList<>();
        for (int id : occurrences[literal].toArray()) {
            if (!removed.get(id)) {
                found.add(clauses.get(id));
            }
        }
        return found;
    }

    private static List<int[]> without(List<int[]> clauses, int literal) {
        return clauses.stream()
                .map(clause ->
                        Arrays.stream(clause).filter(other -> other != literal).toArray())
                .toList();
    }

    private void add(int[] clause) {
        for (int literal : clause) {
            occurrences[literal].add(clauses.size());
            touched.set(literal >> 1);
        }
        clauses.add(clause);
    }
}
