package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import org.logicng.collections.LNGIntVector;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.CardinalityEncoding;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.IncrementalStrategy;
import org.logicng.solvers.maxsat.encodings.Encoder;

/**
 * The totalizer (Bailleux and Boufkhad, CP 2003), a tree of adders that counts the true inputs in unary. This is the
 * iterative version from incremental MaxSAT (Martins, Joshi, Manquinho and Lynce, CP 2014), which builds only the
 * outputs that the current bound needs. Here the bound is 1, and is asserted by a unit clause instead of an assumption.
 */
final class IterativeTotalizerEncoding extends LogicNgEncoding {
    IterativeTotalizerEncoding() {
        super("iterative-totalizer");
    }

    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        Encoder encoder = new Encoder(CardinalityEncoding.TOTALIZER);
        encoder.setIncremental(IncrementalStrategy.ITERATIVE);
        encoder.buildCardinality(clauses, clauses.inputs(), 1);
        LNGIntVector bound = new LNGIntVector();
        encoder.incUpdateCardinality(clauses, new LNGIntVector(), clauses.inputs(), 1, bound);
        // LogicNG returns the bound as the assumptions "not at least two", "not at least three" and so on. Only the
        // first one's variable occurs in a clause.
        clauses.addClause(bound.get(0), null);
        clauses.addAtLeastOne();
    }
}
