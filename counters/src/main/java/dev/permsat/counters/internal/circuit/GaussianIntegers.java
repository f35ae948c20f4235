package dev.permsat.counters.internal.circuit;

import dev.permsat.core.Complex;
import dev.permsat.core.Rational;
import java.math.BigInteger;

/** The ring of complex numbers whose two parts are integers. */
final class GaussianIntegers implements Ring<Complex> {
    @Override
    public Complex zero() {
        return Complex.ZERO;
    }

    @Override
    public Complex one() {
        return Complex.ONE;
    }

    @Override
    public Complex add(Complex a, Complex b) {
        return a.add(b);
    }

    @Override
    public Complex subtract(Complex a, Complex b) {
        return a.subtract(b);
    }

    @Override
    public Complex multiply(Complex a, Complex b) {
        return a.multiply(b);
    }

    @Override
    public Complex shiftLeft(Complex number, int bits) {
        return new Complex(
                Rational.of(number.real().numerator().shiftLeft(bits)),
                Rational.of(number.imaginary().numerator().shiftLeft(bits)));
    }

    @Override
    public Complex from(Complex number) {
        return number;
    }

    @Override
    public Complex divide(Complex number, BigInteger divisor) {
        return number.multiply(Complex.of(new Rational(BigInteger.ONE, divisor)));
    }

    /** From the highest bits down: the real part, the imaginary part in two's complement, and the latter's width. */
    @Override
    public BigInteger pack(Complex number) {
        BigInteger imaginary = number.imaginary().numerator();
        int width = imaginary.bitLength() + 1;
        BigInteger low = imaginary.signum() < 0 ? imaginary.add(BigInteger.ONE.shiftLeft(width)) : imaginary;
        return number.real()
                .numerator()
                .shiftLeft(width)
                .add(low)
                .shiftLeft(Integer.SIZE)
                .add(BigInteger.valueOf(width));
    }

    @Override
    public Complex unpack(BigInteger packed) {
        int width = packed.intValue();
        BigInteger parts = packed.shiftRight(Integer.SIZE);
        BigInteger real = parts.shiftRight(width);
        BigInteger low = parts.subtract(real.shiftLeft(width));
        BigInteger imaginary = low.testBit(width - 1) ? low.subtract(BigInteger.ONE.shiftLeft(width)) : low;
        return new Complex(Rational.of(real), Rational.of(imaginary));
    }
}
