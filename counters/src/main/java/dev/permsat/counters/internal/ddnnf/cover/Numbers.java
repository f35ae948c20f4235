package dev.permsat.counters.internal.ddnnf.cover;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import dev.permsat.counters.internal.circuit.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Exact arithmetic on numbers that are mostly small. A {@code long} that is not negative stands for itself. Any other
 * is the complement of an index into a list of the ring's own numbers.
 */
final class Numbers<T> {
    private static final int BYTES_PER_NUMBER = 80;

    private final Ring<T> ring;
    private List<T> large = new ArrayList<>();

    Numbers(Ring<T> ring) {
        this.ring = ring;
    }

    long of(T number) {
        long small = ring.divide(number, BigInteger.ONE).real().numerator().longValue();
        return small >= 0 && number.equals(value(small)) ? small : stored(number);
    }

    T value(long number) {
        return number < 0 ? large.get((int) ~number) : ring.from(Complex.of(Rational.of(number)));
    }

    long add(long a, long b) {
        long sum = a + b;
        return (a | b | sum) >= 0 || a == 0 || b == 0 ? sum : stored(ring.add(value(a), value(b)));
    }

    long multiply(long a, long b) {
        long product = a * b;
        return (a | b | product) >= 0 && Math.multiplyHigh(a, b) == 0
                ? product
                : stored(ring.multiply(value(a), value(b)));
    }

    /** Forgets all numbers but the first {@code count} of an array, which it renumbers. */
    void keepOnly(long[] numbers, int count) {
        List<T> old = large;
        large = new ArrayList<>();
        for (int k = 0; k < count && !old.isEmpty(); k++) {
            numbers[k] = numbers[k] < 0 ? stored(old.get((int) ~numbers[k])) : numbers[k];
        }
    }

    /** Returns the memory of the list, as if all its numbers were as long as the last. */
    long bytes() {
        return large.isEmpty()
                ? 0
                : large.size()
                        * (BYTES_PER_NUMBER
                                + ring.pack(large.get(large.size() - 1)).bitLength() / 8L);
    }

    private long stored(T number) {
        large.add(number);
        return -large.size();
    }
}
