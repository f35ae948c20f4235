package dev.permsat.rysersadd.internal.digits;

import dev.permsat.core.Budget;
import dev.permsat.core.Complex;
import dev.permsat.core.ComplexMatrix;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.core.Rounded;
import dev.permsat.rysersadd.internal.Algorithm;
import dev.permsat.rysersadd.internal.auto.PlanningEngine;
import dev.permsat.rysersadd.internal.complex.Lifting;
import dev.permsat.rysersadd.internal.cost.Clearance;
import dev.permsat.rysersadd.internal.gray.GrayEngine;
import dev.permsat.rysersadd.internal.reduce.Reduction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rounds a permanent correctly to a number of significant digits. As in Ziv's strategy for elementary functions (ACM
 * Transactions on Mathematical Software, 1991), it tries ever more precise approximations until an error bound proves
 * the rounding. Each block of the matrix has its own {@link Approximations}, and the least precise is refined next.
 */
public final class Digits {
    private Digits() {}

    /**
     * Returns the permanent with its real and imaginary parts each rounded to {@code digits} significant digits. Only
     * {@code auto} and {@code gray} try approximations, and only {@code auto} splits the matrix; other engines compute
     * the exact value.
     */
    public static Rounded of(Algorithm engine, ComplexMatrix matrix, int digits, Clearance clearance, Budget budget) {
        boolean auto = engine.equals(PlanningEngine.AUTO);
        if (!auto && !engine.equals(new GrayEngine())) {
            return Rounded.of(engine.permanent(matrix, clearance, budget), digits);
        }
        Reduction reduction =
                auto ? Reduction.of(matrix, budget) : new Reduction(Complex.ONE, BigInteger.ONE, List.of(matrix), 0, 0);
        List<Approximations> blocks = reduction.blocks().stream()
                .map(block -> {
                    double floating = Approximations.floatingSeconds(block, digits, budget);
                    return new Approximations(
                            engine,
                            block,
                            auto
                                    ? PlanningEngine.against(floating).planBlock(block, budget)
                                    : engine.plan(block, budget),
                            digits,
                            clearance,
                            budget);
                })
                .toList();
        List<Enclosure> enclosures =
                new ArrayList<>(blocks.stream().map(Approximations::next).toList());
        boolean real = isReal(matrix);
        while (true) {
            List<Integer> inexact = IntStream.range(0, blocks.size())
                    .filter(k -> !enclosures.get(k).isExact())
                    .boxed()
                    .toList();
            Complex exact = reduction.combine(enclosures.stream()
                    .filter(Enclosure::isExact)
                    .map(Enclosure::centre)
                    .toList());
            if (inexact.isEmpty()) {
                return Rounded.of(exact, digits);
            }
            Optional<Rounded> proved = inexact.stream()
                    .map(enclosures::get)
                    .reduce(Enclosure.exact(exact), Enclosure::times)
                    .rounded(digits, real);
            if (proved.isPresent()) {
                return proved.get();
            }
            int worst = Collections.min(
                    inexact, Comparator.comparing(k -> enclosures.get(k).precision()));
            enclosures.set(worst, blocks.get(worst).next());
        }
    }

    /**
     * The permanent of a Hermitian matrix is real. No approximation could prove that its imaginary part is exactly 0.
     */
    static boolean isReal(ComplexMatrix matrix) {
        Matrix imaginary = matrix.imaginary();
        return matrix.isReal()
                || (matrix.real().equals(matrix.real().transpose())
                        && Lifting.substitute(new ComplexMatrix(imaginary, imaginary.transpose()), Rational.ONE)
                                        .entries()
                                == 0);
    }
}
