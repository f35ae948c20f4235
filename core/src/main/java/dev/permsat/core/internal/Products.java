package dev.permsat.core.internal;

import dev.permsat.core.Complex;
import dev.permsat.core.internal.base.Gcd;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Products, factorials and least common multiples of big integers. Many factors are multiplied in a balanced product
 * tree (binary splitting), because multiplying them one by one takes quadratic time.
 */
public final class Products {
    private Products() {}

    /** Returns the product of the factors, which is 1 if there are none. */
    public static BigInteger of(List<BigInteger> factors) {
        int size = factors.size();
        if (size <= 1) {
            return size == 0 ? BigInteger.ONE : factors.get(0);
        }
        return of(factors.subList(0, size / 2)).multiply(of(factors.subList(size / 2, size)));
    }

    public static BigInteger factorial(int n) {
        return of(IntStream.rangeClosed(2, n).mapToObj(BigInteger::valueOf).toList());
    }

    /** Returns the least common multiple of two positive integers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return b.equals(BigInteger.ONE) ? a : a.multiply(b.divide(Gcd.of(a, b)));
    }

    /** Multiplies complex numbers in a balanced tree. */
    public static Complex ofComplex(List<Complex> factors) {
        int size = factors.size();
        return size <= 1
                ? (size == 0 ? Complex.ONE : factors.get(0))
                : ofComplex(factors.subList(0, size / 2)).multiply(ofComplex(factors.subList(size / 2, size)));
    }
}
