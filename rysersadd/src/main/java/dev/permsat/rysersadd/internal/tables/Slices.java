package dev.permsat.rysersadd.internal.tables;

import static java.util.Objects.requireNonNull;

import dev.permsat.core.Budget;
import dev.permsat.core.internal.order.Nets;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Works out a list of sums, of which the last is a constant. If the tables would pass the memory, some variables are fixed
 * in every way in turn, and the results added.
 */
final class Slices {
    /** Larger tables only wait longer for memory. */
    private static final int MAX_WIDTH = 32;

    private final List<Term.Sum> sums;
    private final BitSet fixed = new BitSet();
    private final Queue<double[]> spareBlocks = new ConcurrentLinkedQueue<>();

    Slices(List<Term.Sum> sums, Budget budget) {
        this.sums = sums;
        while (peakBytes() > 0.9 * budget.memory() || sums.stream().anyMatch(sum -> width(sum) > MAX_WIDTH)) {
            budget.check();
            Term.Sum widest = Collections.max(sums, Comparator.comparingInt(this::width));
            if (width(widest) == 0 || fixed.cardinality() == Long.SIZE - 2) {
                throw budget.exhausted();
            }
            fixed.set(mostUsed(open(widest.variables)));
        }
    }

    long modulo(Prime prime, Budget budget) {
        int[] variables = fixed.stream().toArray();
        long slices = 1L << variables.length;
        double cells =
                sums.stream().mapToDouble(sum -> Nets.subsets(width(sum))).sum();
        double done = 0;
        long total = 0;
        for (long slice = 0; slice < slices; slice++) {
            BitSet ones = new BitSet();
            for (int k = 0; k < variables.length; k++) {
                ones.set(variables[k], (slice >> k & 1) != 0);
            }
            Map<Integer, Table> tables = new HashMap<>();
            for (Term.Sum sum : sums) {
                List<Table> inputs = sum.product.sums().stream()
                        .map(factor -> requireNonNull(tables.remove(factor.number)))
                        .toList();
                List<Term.Linear> linear = sum.product.linear().stream()
                        .map(factor -> substitute(factor, ones))
                        .toList();
                tables.put(
                        sum.number,
                        Pass.sum(linear, inputs, open(sum.variables), open(sum.summed), prime, spareBlocks, budget));
                done += Nets.subsets(width(sum));
                budget.report(done / cells / slices);
            }
            total = (total + (long) requireNonNull(tables.get(sums.size() - 1)).blocks()[0][0]) % prime.value();
        }
        return total;
    }

    private Term.Linear substitute(Term.Linear factor, BitSet ones) {
        if (fixed.isEmpty()) {
            return factor;
        }
        Map<Integer, BigInteger> rest = new HashMap<>(factor.coefficients());
        rest.keySet().removeIf(fixed::get);
        return new Term.Linear(
                factor.coefficients().entrySet().stream()
                        .filter(term -> ones.get(term.getKey()))
                        .map(Map.Entry::getValue)
                        .reduce(factor.constant(), BigInteger::add),
                rest);
    }

    /** Returns the variable whose fixing halves the most cells, so that the least work is done twice. */
    private int mostUsed(int[] candidates) {
        return Arrays.stream(candidates)
                .boxed()
                .max(Comparator.comparingDouble(v -> sums.stream()
                        .filter(sum -> Arrays.binarySearch(sum.variables, v) >= 0)
                        .mapToDouble(sum -> Nets.subsets(width(sum)))
                        .sum()))
                .orElseThrow();
    }

    private double peakBytes() {
        double cells = 0;
        double peak = 0;
        for (Term.Sum sum : sums) {
            cells += Nets.subsets(width(sum));
            peak = Math.max(peak, cells);
            cells -= sum.product.sums().stream()
                    .mapToDouble(factor -> Nets.subsets(width(factor)))
                    .sum();
        }
        return Double.BYTES * peak;
    }

    private int width(Term.Sum sum) {
        return open(sum.variables).length;
    }

    private int[] open(int[] variables) {
        return fixed.isEmpty()
                ? variables
                : Arrays.stream(variables).filter(v -> !fixed.get(v)).toArray();
    }
}
