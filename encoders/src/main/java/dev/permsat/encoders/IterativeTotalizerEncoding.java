package dev.permsat.encoders;

import org.logicng.collections.LNGIntVector;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.CardinalityEncoding;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.IncrementalStrategy;
import org.logicng.solvers.maxsat.encodings.Encoder;

/** A tree of unary adders, built only as far as the count of two. */
final class IterativeTotalizerEncoding extends LogicNgEncoding {
    IterativeTotalizerEncoding() {
        super("iterative-totalizer");
    }

    @Override
    void build(ClauseRecorder clauses) {
        Encoder encoder = new Encoder(CardinalityEncoding.TOTALIZER);
        encoder.setIncremental(IncrementalStrategy.ITERATIVE);
        encoder.buildCardinality(clauses, clauses.inputs(), 1);
        LNGIntVector bound = new LNGIntVector();
        encoder.incUpdateCardinality(clauses, new LNGIntVector(), clauses.inputs(), 1, bound);
        // The bound comes as assumptions "not two", "not three" and so on. Only the first is over a variable in use.
        clauses.addClause(bound.get(0), null);
        clauses.addAtLeastOne();
    }
}
