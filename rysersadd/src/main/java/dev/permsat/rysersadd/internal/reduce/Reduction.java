package dev.permsat.rysersadd.internal.reduce;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.internal.Products;
import dev.permsat.rysersadd.internal.complex.Ring;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A matrix after preprocessing: its permanent is {@code factor / divisor} times the product of the blocks' permanents.
 * The blocks have integer or Gaussian integer entries, and no more rows than columns. They result from alternating the
 * {@link DulmageMendelsohn} decomposition with taking out {@link Phases} and with {@link Contraction}, until nothing
 * changes.
 *
 * @param factor the product of what was taken out; zero if there is no perfect matching
 * @param divisor the product of the scales that cleared the denominators
 * @param blocks the matrices whose permanents remain to be computed
 * @param dropped how many entries lay in no matching
 * @param contracted how many lines of one or two entries were removed
 */
public record Reduction(Complex factor, BigInteger divisor, List<ComplexMatrix> blocks, long dropped, long contracted) {
    public static Reduction of(ComplexMatrix matrix, Budget budget) {
        List<Complex> factors = new ArrayList<>();
        List<BigInteger> scales = new ArrayList<>();
        List<ComplexMatrix> blocks = new ArrayList<>();
        long dropped = 0;
        long contracted = 0;
        Deque<ComplexMatrix> open = new ArrayDeque<>(
                List.of(clearDenominators(matrix.rows() > matrix.columns() ? matrix.transpose() : matrix, scales)));
        for (ComplexMatrix next; (next = open.poll()) != null; ) {
            Matrix support = next.support();
            Optional<List<DulmageMendelsohn.Block>> parts = DulmageMendelsohn.of(support);
            if (parts.isEmpty()) {
                return new Reduction(Complex.ZERO, BigInteger.ONE, List.of(), dropped, contracted);
            }
            dropped += support.entries();
            for (DulmageMendelsohn.Block lines : parts.get()) {
                budget.check();
                ComplexMatrix block = new ComplexMatrix(lines.of(next.real()), lines.of(next.imaginary()));
                ComplexMatrix part = Phases.takeOut(block, factors, budget)
                        .map(real -> clearDenominators(ComplexMatrix.of(real), scales))
                        .orElse(block);
                dropped -= part.support().entries();
                ComplexMatrix rest = Contraction.apply(part, Ring.of(part), factors, budget);
                contracted += part.rows() - rest.rows();
                if (rest.rows() > 0) {
                    // Contracted entries may have cancelled, which can split the block again.
                    (rest.rows() == part.rows() ? blocks : open).add(rest);
                }
            }
        }
        return new Reduction(Products.ofComplex(factors), Products.of(scales), blocks, dropped, contracted);
    }

    /** Returns the matrix's permanent, given those of the blocks. */
    public Complex combine(List<Complex> permanents) {
        return factor.multiply(Products.ofComplex(permanents))
                .multiply(Complex.of(new Rational(BigInteger.ONE, divisor)));
    }

    private static ComplexMatrix clearDenominators(ComplexMatrix matrix, List<BigInteger> scales) {
        List<Matrix> parts = List.of(matrix.real(), matrix.imaginary());
        if (parts.stream()
                .allMatch(part -> IntStream.range(0, part.entries())
                        .allMatch(entry -> part.value(entry).isInteger()))) {
            return matrix;
        }
        List<Matrix.Builder> scaled = parts.stream()
                .map(part -> Matrix.builder(part.rows(), part.columns()))
                .toList();
        for (int i = 0; i < matrix.rows(); i++) {
            int row = i;
            BigInteger scale = parts.stream()
                    .flatMap(part -> IntStream.range(part.rowStart(row), part.rowStart(row + 1))
                            .mapToObj(part::value))
                    .map(Rational::denominator)
                    .reduce(BigInteger.ONE, Products::lcm);
            for (int k = 0; k < parts.size(); k++) {
                Matrix part = parts.get(k);
                for (int entry = part.rowStart(i); entry < part.rowStart(i + 1); entry++) {
                    scaled.get(k).set(i, part.column(entry), part.value(entry).multiply(Rational.of(scale)));
                }
            }
            scales.add(scale);
        }
        return new ComplexMatrix(scaled.get(0).build(), scaled.get(1).build());
    }
}
