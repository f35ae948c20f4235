package dev.permsat.reconciler.internal;

import dev.permsat.core.Budget;
import dev.permsat.core.Cnf;
import dev.permsat.core.Matrix;
import dev.permsat.core.Rational;
import dev.permsat.counters.internal.Circuits;
import dev.permsat.counters.internal.circuit.Evaluation;
import dev.permsat.encoders.Encodings;
import dev.permsat.encoders.MatchingFormula;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions about the matchings of a matrix, answered on a circuit of its formula. Each weighs its entries' product. */
final class Matchings {
    private final Matrix matrix;
    private final Evaluation evaluation;

    Matchings(Matrix matrix, Budget budget) {
        this.matrix = matrix;
        Cnf cnf =
                MatchingFormula.of(matrix, Encodings.standard().get(0), budget).toCnf(budget);
        this.evaluation = Circuits.evaluate(cnf, budget);
    }

    /** Returns for each entry, in the matrix's order, the count of the matchings through it. */
    List<Rational> throughEntries() {
        return List.copyOf(evaluation.marginals().headMap(matrix.entries() + 1).values());
    }

    /** Returns random matchings, each as the column of every row, or -1 for a row left out of a tall matrix. */
    Stream<int[]> samples(long seed) {
        return evaluation
                .samples(seed)
                .map(model -> IntStream.range(0, matrix.rows())
                        .map(i -> IntStream.range(matrix.rowStart(i), matrix.rowStart(i + 1))
                                .filter(entry -> model[entry] > 0)
                                .map(matrix::column)
                                .findFirst()
                                .orElse(-1))
                        .toArray());
    }
}
