package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import java.math.BigInteger;

/** The ring of integers. */
final class Integers implements Ring<BigInteger> {
    @Override
    public BigInteger zero() {
        return BigInteger.ZERO;
    }

    @Override
    public BigInteger one() {
        return BigInteger.ONE;
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        return a.add(b);
    }

    @Override
    public BigInteger subtract(BigInteger a, BigInteger b) {
        return a.subtract(b);
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return a.multiply(b);
    }

    @Override
    public BigInteger shiftLeft(BigInteger number, int bits) {
        return number.shiftLeft(bits);
    }

    @Override
    public BigInteger from(Complex number) {
        if (!number.isReal()) {
            throw new IllegalArgumentException("a real weight is needed in place of a complex one");
        }
        return number.real().numerator();
    }

    @Override
    public Complex divide(BigInteger number, BigInteger divisor) {
        return Complex.of(new Rational(number, divisor));
    }

    @Override
    public BigInteger pack(BigInteger number) {
        return number;
    }

    @Override
    public BigInteger unpack(BigInteger packed) {
        return packed;
    }
}
