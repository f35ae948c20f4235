package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Scales a problem's literal weights to integers, so that counting needs no fractions.
 *
 * <p>Both weights of a projection variable are multiplied by their least common denominator, the variable's scale.
 * Every model has exactly one literal of each variable, so the total grows by the product of all scales, which
 * {@link #unscale} divides out. Existential variables weigh 1, whatever the problem says.
 *
 * @param <T> the type of the integers, which are Gaussian integers if a weight is complex
 */
public final class IntegerWeights<T> {
    private final Ring<T> ring;

    /** The integer weight of each literal. Variables whose literals both weigh 1 are absent. */
    private final Map<Integer, T> scaled = new HashMap<>();
    /** The scale of each variable that has weights. */
    private final Map<Integer, BigInteger> scales = new HashMap<>();

    private final BigInteger scale;

    public IntegerWeights(Cnf cnf, Ring<T> ring) {
        this.ring = ring;
        for (int v = 1; cnf.isWeighted() && v <= cnf.variables(); v++) {
            Complex high = cnf.complexWeight(v);
            Complex low = cnf.complexWeight(-v);
            if (cnf.isShown(v) && !(high.equals(Complex.ONE) && low.equals(Complex.ONE))) {
                BigInteger common = Products.lcm(denominator(high), denominator(low));
                Complex factor = Complex.of(Rational.of(common));
                scaled.put(v, ring.from(high.multiply(factor)));
                scaled.put(-v, ring.from(low.multiply(factor)));
                scales.put(v, common);
            }
        }
        scale = Products.of(List.copyOf(scales.values()));
    }

    public Ring<T> ring() {
        return ring;
    }

    /** Returns the product of the scales of some literals' variables. */
    public Rational scaleOf(int[] literals) {
        return Rational.of(Products.of(Arrays.stream(literals)
                .mapToObj(literal -> scales.getOrDefault(Math.abs(literal), BigInteger.ONE))
                .toList()));
    }

    /** Returns the integer weight of a literal. */
    public T of(int literal) {
        return scaled.getOrDefault(literal, ring.one());
    }

    /** Returns the product of the integer weights of some literals. */
    public T product(int[] literals) {
        return scaled.isEmpty()
                ? ring.one()
                : ring.product(Arrays.stream(literals).mapToObj(this::of).toList());
    }

    /** Returns the total integer weight of all assignments to some unconstrained variables. */
    public T ofFree(IntStream variables) {
        List<T> sums = new ArrayList<>();
        int unweighted = 0;
        for (var each = variables.iterator(); each.hasNext(); ) {
            int v = each.nextInt();
            if (!scaled.containsKey(v)) {
                unweighted++;
            } else {
                sums.add(ring.add(of(v), of(-v)));
            }
        }
        return ring.shiftLeft(ring.product(sums), unweighted);
    }

    /** Converts a total of integer weights over all projection variables to the problem's weighted count. */
    public Complex unscale(T total) {
        return ring.divide(total, scale);
    }

    boolean anyMatch(Predicate<T> test) {
        return scaled.values().stream().anyMatch(test);
    }

    private static BigInteger denominator(Complex weight) {
        return Products.lcm(weight.real().denominator(), weight.imaginary().denominator());
    }
}
