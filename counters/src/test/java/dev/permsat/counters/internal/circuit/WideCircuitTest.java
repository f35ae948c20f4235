package dev.permsat.counters.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Rational;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A pass over a wide circuit must fit in memory that grows with the circuit, and not with its square. */
class WideCircuitTest {
    private static final int WIDTH = 100_000;
    private static final Budget SMALL = Budget.standard().withMemory(32 << 20);

    @Test
    void aConjunctionOfManyLiteralsIsSmoothedAndWeighed() {
        NnfBuilder builder = new NnfBuilder(WIDTH + 1);
        Nnf nnf = builder.build(builder.literals(IntStream.rangeClosed(1, WIDTH).toArray()));
        Cnf weights = Cnf.builder(WIDTH + 1)
                .weight(1, Rational.of(3))
                .weight(WIDTH + 1, Rational.of(6))
                .build();
        assertThat(new Evaluation(Reshaping.smooth(nnf, v -> true, SMALL), weights, SMALL).count())
                .isEqualTo(Rational.of(3 * (6 + 1)));
    }

    @Test
    void aConjunctionOfManyGatesIsCheckedAndHasItsBackbone() {
        NnfBuilder builder = new NnfBuilder(WIDTH);
        // Each gate says that an even variable is false, whatever the one before it is.
        Nnf nnf = builder.build(builder.and(IntStream.rangeClosed(1, WIDTH / 2)
                .map(k -> builder.decision(
                        2 * k - 1,
                        builder.literals(new int[] {2 * k - 1, -2 * k}),
                        builder.literals(new int[] {1 - 2 * k, -2 * k})))
                .toArray()));
        assertThat(StructureCheck.fault(nnf, SMALL)).isEmpty();
        assertThat(ImpliedLiterals.backbone(nnf, SMALL).orElseThrow())
                .isEqualTo(IntStream.rangeClosed(1, WIDTH / 2).map(k -> -2 * k).toArray());
    }
}
