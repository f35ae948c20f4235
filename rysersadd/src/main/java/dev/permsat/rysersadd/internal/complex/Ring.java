package dev.permsat.rysersadd.internal.complex;

import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Rational;
import java.math.BigInteger;

/**
 * The numbers in which a method adds and multiplies the entries of a scaled matrix: the integers, or the Gaussian
 * integers.
 *
 * @param <T> the type of the numbers
 */
public interface Ring<T> {
    /** Returns the smaller ring that holds a matrix's entries, once their denominators are cleared. */
    static Ring<?> of(ComplexMatrix matrix) {
        return matrix.isReal() ? new Integers() : new GaussianIntegers();
    }

    T zero();

    T one();

    T add(T a, T b);

    T multiply(T a, T b);

    /** Returns an entry, which must lie in this ring. */
    T entry(ComplexMatrix matrix, int row, int column);

    Complex value(T number);

    /** Returns the bit length of the number, or of its longer part. */
    int bits(T number);

    /** Returns about how many operations on integers one in this ring takes. */
    int cost();

    /** The integers. */
    record Integers() implements Ring<BigInteger> {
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
        public BigInteger multiply(BigInteger a, BigInteger b) {
            return a.multiply(b);
        }

        @Override
        public BigInteger entry(ComplexMatrix matrix, int row, int column) {
            return matrix.real().get(row, column).numerator();
        }

        @Override
        public Complex value(BigInteger number) {
            return Complex.of(Rational.of(number));
        }

        @Override
        public int bits(BigInteger number) {
            return number.bitLength();
        }

        @Override
        public int cost() {
            return 1;
        }
    }

    /** The Gaussian integers. */
    record GaussianIntegers() implements Ring<Complex> {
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
        public Complex multiply(Complex a, Complex b) {
            return a.multiply(b);
        }

        @Override
        public Complex entry(ComplexMatrix matrix, int row, int column) {
            return matrix.get(row, column);
        }

        @Override
        public Complex value(Complex number) {
            return number;
        }

        @Override
        public int bits(Complex number) {
            return Math.max(
                    number.real().numerator().bitLength(),
                    number.imaginary().numerator().bitLength());
        }

        @Override
        public int cost() {
            return 6;
        }
    }
}
