package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Cnf;
import dev.permsat.core.Complex;
import java.math.BigInteger;
import java.util.List;

/**
 * The numbers in which weighted models are counted: the integers, or the Gaussian integers if a weight is complex.
 *
 * @param <T> the type of the numbers
 */
public interface Ring<T> {
    static Ring<BigInteger> integers() {
        return new Integers();
    }

    /** Returns the smaller ring that holds a problem's weights, once they are scaled. */
    static Ring<?> of(Cnf cnf) {
        return cnf.isComplex() ? new GaussianIntegers() : integers();
    }

    T zero();

    T one();

    T add(T a, T b);

    T subtract(T a, T b);

    T multiply(T a, T b);

    /** Multiplies a number by a power of two. */
    T shiftLeft(T number, int bits);

    /** Converts a complex number that lies in this ring. */
    T from(Complex number);

    Complex divide(T number, BigInteger divisor);

    /** Encodes a number as one integer, which {@link #unpack} decodes. */
    BigInteger pack(T number);

    T unpack(BigInteger packed);

    /** Multiplies in a balanced tree, because multiplying many factors one by one takes quadratic time. */
    default T product(List<T> factors) {
        int size = factors.size();
        if (size <= 1) {
            return size == 0 ? one() : factors.get(0);
        }
        return size == 2
                ? multiply(factors.get(0), factors.get(1))
                : multiply(product(factors.subList(0, size / 2)), product(factors.subList(size / 2, size)));
    }
}
