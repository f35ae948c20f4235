package dev.permsat.encoders;

import dev.permsat.core.Cardinality;
import org.logicng.solvers.maxsat.algorithms.MaxSATConfig.CardinalityEncoding;
import org.logicng.solvers.maxsat.encodings.Encoder;

/**
 * The ladder encoding (Gent and Nightingale, ModRef 2004), as LogicNG's MaxSAT encoder builds it. The auxiliary
 * variables form a chain of implications, and channelling clauses make an input true exactly where the chain changes
 * value. That already says Exactly-One, so there is no at-least-one clause.
 */
final class LadderEncoding extends LogicNgEncoding {
    LadderEncoding() {
        super("ladder");
    }

    @Override
    void build(Cardinality constraint, boolean repaired, ClauseRecorder clauses) {
        // The constructor's argument concerns other bounds only; encodeAMO always builds the ladder.
        new Encoder(CardinalityEncoding.TOTALIZER).encodeAMO(clauses, clauses.inputs());
    }
}
